package dev.runoff.model.consensus;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ConsensusCode;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The consensus speaks for its members, whose own warnings advise settings that it does not have. */
final class ConsensusWarnings {
    // The smallest and the longest of the books on which the intervals were tested.
    private static final int FEWEST_ORIGINS = 5;
    private static final int FEWEST_TESTS = 2;
    private static final int MOST_YEARS = 20;

    /** The paid chain ladder has less, and goes wild at many a quarter-end to no effect. */
    private static final double LITTLE_WEIGHT = 0.05;

    /** Growth over the last columns beyond which the lack of a tail matters. */
    private static final double STILL_DEVELOPING = 0.02;

    private ConsensusWarnings() {}

    static void ofUnlikeData(Warnings warnings, Triangle triangle, TrackRecord record) {
        if (triangle.amounts().size() == 0) {
            return;
        }
        List<String> differences = new ArrayList<>();
        if (triangle.extent().originMonths() > 12) {
            differences.add("periods longer than a year");
        }
        if (triangle.originsWhere(origin -> triangle.amounts().latest(origin) > 0)
                        .size()
                < FEWEST_ORIGINS) {
            differences.add("fewer than " + FEWEST_ORIGINS + " origins with positive payments");
        } else if (record.tests() < FEWEST_TESTS) {
            differences.add("too few recent payments for " + FEWEST_TESTS + " back-tests");
        }
        if (triangle.ages() * triangle.developmentMonths() > 12 * MOST_YEARS) {
            differences.add("more than " + MOST_YEARS + " years of development");
        }
        warnings.addNames(
                ErrorCode.UNLIKE_CALIBRATION,
                differences,
                "The intervals were not tested on a triangle like this one, which has {}. They may be too narrow or too"
                        + " wide: compare other methods, or back-test the model on a longer history.");
    }

    static void ofWildMembers(Warnings warnings, Members members, MemberWeights weights) {
        List<Member> names = members.data().members();
        warnings.notesIf(weights.lost() < LITTLE_WEIGHT)
                .addNames(
                        ConsensusCode.MEMBERS_DISAGREE,
                        IntStream.range(0, names.size())
                                .filter(member -> weights.kept()[member] < 1)
                                .mapToObj(member -> names.get(member).label() + " ("
                                        + Words.rough(weights.reserves()[member]) + ")")
                                .toList(),
                        "Against the reserve of " + Words.rough(weights.reserves()[weights.heaviest()]) + " from "
                                + names.get(weights.heaviest()).label()
                                + ", these members lie so far off that they lost weight:"
                                + " {}. If they are right, the reserve and its error are not: find out why they differ.");
    }

    /** {@code patterns} holds the paid one, and then the incurred one if that is used. */
    static void ofPatterns(Warnings warnings, List<DevelopmentPattern> patterns, boolean hasPremiums) {
        Triangle triangle = patterns.get(0).triangle();
        List<Triangle> layers =
                patterns.stream().map(DevelopmentPattern::triangle).toList();
        IntPredicate hasBusiness =
                origin -> layers.stream().anyMatch(layer -> layer.amounts().hasAmount(origin));
        if (IntStream.range(0, triangle.origins()).noneMatch(hasBusiness)) {
            warnings.add(
                    DataCode.NO_AMOUNTS,
                    "Every amount is 0, so the forecast of 0 says nothing of the real risk. If there is business,"
                            + " expected-loss reserves it from the premium.");
            return;
        }
        warnings.addNames(
                PatternCode.NO_VOLUME,
                steps(
                        triangle,
                        age -> patterns.stream()
                                .allMatch(pattern -> pattern.step(age).volume() == 0)),
                "There is no volume to estimate the factors from ages {}, so they are taken as 1. If claims develop then,"
                        + " the reserve is too low: use chain-ladder with factors of your own.");
        warnings.addNames(
                ConsensusCode.FACTORS_BOUNDED,
                steps(
                        triangle,
                        age -> patterns.stream()
                                .anyMatch(pattern -> pattern.step(age).factor() == MemberPatterns.LOWEST_FACTOR)),
                "The amounts collapse or change sign from ages {}, so those factors were raised to "
                        + MemberPatterns.LOWEST_FACTOR + ". Check the cells.");
        warnings.addNames(
                DataCode.HOLES_RECONSTRUCTED,
                origins(triangle, origin -> layers.stream().anyMatch(layer -> layer.hasUncountedPast(origin))),
                "Origins {} have unknown past increments, which the members fill by their patterns. The errors treat those as known.");
        warnings.addCells(
                DataCode.GAP_LEFT_OUT,
                layers.stream()
                        .flatMap(layer -> layer.amounts().spans().stream())
                        .map(span -> triangle.label(span.origin(), span.to()))
                        .distinct()
                        .toList(),
                "The movement across a gap counts in the latest amount, but the members leave it out of their factors.");
        if (!hasPremiums) {
            int oldest = IntStream.range(0, triangle.origins())
                    .filter(hasBusiness)
                    .findFirst()
                    .orElseThrow();
            warnings.addNames(
                    DataCode.ZERO_LATEST,
                    origins(
                            triangle,
                            origin -> origin > oldest
                                    && triangle.firstFuture(origin) < triangle.ages()
                                    && !hasBusiness.test(origin)),
                    "Origins {} stand at 0, so they have no reserve. If they have business, give the premiums as exposure.");
        }
        ofMissingTail(warnings, patterns.get(patterns.size() - 1), patterns.size() > 1);
    }

    private static void ofMissingTail(Warnings warnings, DevelopmentPattern pattern, boolean incurred) {
        Triangle triangle = pattern.triangle();
        // In a triangle of a year or two, the last year would hold the first columns, which always grow.
        int steps = Math.max(1, Math.min(12 / triangle.developmentMonths(), triangle.ages() / 4));
        int from = Math.max(0, triangle.ages() - 1 - steps);
        double growth = pattern.toUltimate(from) - 1;
        if (growth > STILL_DEVELOPING) {
            warnings.add(
                    ConsensusCode.STILL_DEVELOPING,
                    "The " + (incurred ? "incurred" : "paid") + " amounts still grow by " + Words.rough(100 * growth)
                            + "% from " + triangle.describeAge(from)
                            + " on, and the consensus adds no growth beyond the last column."
                            + " The reserve may be too low: compare chain-ladder with a tail.");
        }
    }

    private static List<String> steps(Triangle triangle, IntPredicate test) {
        return IntStream.range(0, triangle.ages() - 1)
                .filter(test)
                .mapToObj(triangle.developmentLabels()::get)
                .toList();
    }

    private static List<String> origins(Triangle triangle, IntPredicate test) {
        return IntStream.range(0, triangle.origins())
                .filter(test)
                .mapToObj(triangle.originLabels()::get)
                .toList();
    }
}
