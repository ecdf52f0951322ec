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
    private static final int FEWEST_YEARS = 7;
    private static final int MOST_YEARS = 15;
    private static final String FIRST_AGE = "a first age of ";

    /** Growth over the last year of development beyond which the lack of a tail matters. */
    private static final double STILL_DEVELOPING = 0.02;

    private ConsensusWarnings() {}

    static void ofUnlikeData(Warnings warnings, Triangle triangle) {
        if (triangle.amounts().size() == 0) {
            return;
        }
        List<String> differences = new ArrayList<>();
        int originMonths = triangle.extent().originMonths();
        if (originMonths != 12 || triangle.developmentMonths() != 12) {
            differences.add("periods other than years");
        } else if (triangle.ageMonths(0) != 12) {
            differences.add(FIRST_AGE + triangle.ageMonths(0) + " months");
        }
        long paying = IntStream.range(0, triangle.origins())
                .filter(origin -> triangle.amounts().latest(origin) > 0)
                .count();
        if (paying * originMonths < 12 * FEWEST_YEARS) {
            differences.add("fewer than " + FEWEST_YEARS + " years of origins with positive payments");
        }
        int months = triangle.ages() * triangle.developmentMonths();
        if (months < 12 * FEWEST_YEARS || months > 12 * MOST_YEARS) {
            differences.add(months + " months of development");
        }
        // A yearly triangle has a short first age at three quarter-ends of four, and is otherwise like those fitted on.
        boolean onlyFirstAge = differences.size() == 1 && differences.get(0).startsWith(FIRST_AGE);
        warnings.notesIf(onlyFirstAge)
                .addNames(
                        ErrorCode.UNLIKE_CALIBRATION,
                        differences,
                        "The constants were fitted on US triangles of ten accident years by ten development years, and this one"
                                + " has {}. Its intervals may be too narrow or too wide: back-test the model on your own history.");
    }

    static void ofWildMembers(Warnings warnings, Members members, MemberWeights weights) {
        List<Member> names = members.data().members();
        warnings.addNames(
                ConsensusCode.MEMBERS_DISAGREE,
                IntStream.range(0, names.size())
                        .filter(member -> weights.kept()[member] < 1)
                        .mapToObj(member ->
                                names.get(member).label() + " (" + Words.rough(weights.reserves()[member]) + ")")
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
        int yearBeforeLast = Math.max(0, triangle.ages() - 1 - Math.max(1, 12 / triangle.developmentMonths()));
        double growth = pattern.toUltimate(yearBeforeLast) - 1;
        if (growth > STILL_DEVELOPING) {
            warnings.add(
                    ConsensusCode.STILL_DEVELOPING,
                    "The " + (incurred ? "incurred" : "paid") + " amounts still grow by " + Words.rough(100 * growth)
                            + "% in the last year of development, and the consensus adds no growth beyond the last column."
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
