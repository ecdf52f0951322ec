package dev.runoff.model.consensus;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ConsensusCode;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ImpliedPremiums;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data that can carry members. The consensus does without premiums or incurred amounts that cannot.
 *
 * @param paid the observed pattern of the payments, on the triangle with its odd premiums replaced
 * @param incurred that of the incurred amounts; null if there are none that can be developed
 */
public record UsableData(
        Triangle triangle,
        boolean hasPremiums,
        DevelopmentPattern paid,
        @Nullable DevelopmentPattern incurred) {
    private static final ChainLadder ON_INCURRED = ChainLadder.PLAIN.withLayer(FittedLayer.INCURRED);

    public static UsableData of(Triangle triangle, Warnings warnings) {
        boolean hasPremiums = hasPremiums(triangle, warnings);
        Triangle priced = hasPremiums ? ImpliedPremiums.putIn(triangle, warnings) : triangle;
        DevelopmentPattern paid = MemberPatterns.observed(priced);
        return new UsableData(triangle, hasPremiums, paid, incurredPattern(priced, paid, warnings));
    }

    public AvailableData kind() {
        return AvailableData.of(incurred != null, hasPremiums);
    }

    private static boolean hasPremiums(Triangle triangle, Warnings warnings) {
        List<Double> exposure = triangle.spec().exposure();
        if (exposure != null && exposure.stream().anyMatch(premium -> premium > 0)) {
            return true;
        }
        if (exposure != null) {
            warnings.add(
                    ConsensusCode.EXPOSURE_UNUSED,
                    "No origin has a positive exposure, so the consensus has no Cape Cod members.");
        } else if (triangle.spec().cellExposure() != null) {
            warnings.notes()
                    .add(
                            ConsensusCode.EXPOSURE_UNUSED,
                            "The consensus does not use cellExposure. For its Cape Cod members, give each origin's"
                                    + " premium as exposure instead.");
        }
        return false;
    }

    private static @Nullable DevelopmentPattern incurredPattern(
            Triangle triangle, DevelopmentPattern paid, Warnings warnings) {
        if (!triangle.has(Measure.INCURRED)) {
            return null;
        }
        String fault;
        try {
            DevelopmentPattern incurred = MemberPatterns.observed(Fitting.fittedLayer(triangle, ON_INCURRED));
            fault = faultOf(incurred, paid);
            if (fault == null) {
                ProjectedOrigins.of(MemberPatterns.forPaid(incurred), new Warnings());
                return incurred;
            }
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            fault = "too many of them are unknown for the chain ladder to develop every origin";
        }
        if (triangle.amounts().size() > 0) {
            warnings.add(
                    ConsensusCode.INCURRED_UNUSED,
                    "The consensus leaves out the incurred amounts, because " + fault
                            + ". Its reserve rests on the payments, and has no tail.");
        }
        return null;
    }

    private static @Nullable String faultOf(DevelopmentPattern incurred, DevelopmentPattern paid) {
        Triangle triangle = paid.triangle();
        Layer reported = incurred.triangle().amounts();
        for (int age = 0; age < triangle.ages() - 1; age++) {
            if (incurred.step(age).origins().length == 0 && paid.step(age).volume() != 0) {
                return "they give no link ratio from " + triangle.describeAge(age);
            }
        }
        double paidToDate = Vectors.sum(Vectors.of(triangle.origins(), triangle.amounts()::latest));
        if (paidToDate > 0 && Vectors.sum(Vectors.of(triangle.origins(), reported::latest)) < paidToDate / 2) {
            return "they are less than half of the paid amounts, which they should include";
        }
        boolean holdsCaseReserves = IntStream.range(0, triangle.origins())
                .anyMatch(origin -> IntStream.range(0, triangle.ages())
                        .anyMatch(age -> Math.abs(reported.given(origin, age)
                                        - triangle.amounts().given(origin, age))
                                > 0));
        return holdsCaseReserves ? null : "they equal the paid amounts in every cell";
    }
}
