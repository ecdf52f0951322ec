package dev.runoff.bench.consensus;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.backtest.ProbabilityScore;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.model.consensus.AvailableData;
import dev.runoff.model.consensus.Calibration;
import dev.runoff.model.consensus.ConsensusForecast;
import dev.runoff.model.consensus.Member;
import dev.runoff.model.consensus.Members;
import dev.runoff.model.consensus.UsableData;
import dev.runoff.numeric.Gaussian;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The members as they stood at a square's main diagonal, and what was paid afterwards.
 *
 * @param yearLater the members with one more year of diagonals
 * @param sums the total, the next year, and each origin that had a future
 */
record KnownOutcomes(Members members, Members yearLater, List<CellSum> sums, double[] outcomes, double scale) {
    /** The weight of the next year beside the total's 1, and that of all single origins together. */
    private static final double PART_WEIGHT = 0.3;

    /** An outcome counts as an interval of this share of the scale each way, since many are exactly 0. */
    private static final double RESOLUTION = 1e-3;

    /** It keeps one outcome that the distribution rules out from deciding the fit. */
    private static final double LEAST_DENSITY = 1e-5;

    /** Empty if the square lacks those data, or has no payments to forecast from. */
    static Optional<KnownOutcomes> of(TriangleSpec square, AvailableData data) {
        Triangle whole = Triangle.of(square);
        double[][] paid = increments(whole);
        int heldOut = whole.ages() - whole.extent().agesPerOrigin();
        if (heldOut < 1 || whole.valuation() - heldOut < whole.ages() - 1) {
            throw Refusal.invalid("", "a square needs two years of development, and origins for as many years");
        }
        if (12 % whole.developmentMonths() != 0) {
            throw Refusal.invalid(
                    "", "a year must be a whole number of columns, or there is no one-year outcome to fit");
        }
        Triangle known = History.withoutDiagonals(whole, heldOut);
        Members members = membersOf(known, data);
        Members yearLater =
                membersOf(History.withoutDiagonals(whole, Math.max(0, heldOut - 12 / whole.developmentMonths())), data);
        if (members == null || yearLater == null) {
            return Optional.empty();
        }
        List<CellSum> sums = sumsOf(known);
        return Optional.of(new KnownOutcomes(
                members,
                yearLater,
                sums,
                Vectors.of(sums.size(), sum -> sums.get(sum).of(paid)),
                ProbabilityScore.scale(known)));
    }

    /** The weighted log density of the outcomes, in units of the scale. */
    double logScore(Calibration calibration) {
        List<Outcome> forecasts =
                new ConsensusForecast(members, calibration).project(sums).outcomes();
        double score = 0;
        for (int sum = 0; sum < outcomes.length; sum++) {
            Distribution distribution = forecasts.get(sum).distribution();
            double chance = distribution.percentile(outcomes[sum] + RESOLUTION * scale)
                    - distribution.percentile(outcomes[sum] - RESOLUTION * scale);
            double weight = sum == 0 ? 1 : PART_WEIGHT / (sum == 1 ? 1 : outcomes.length - 2);
            score += weight * Math.log(chance / (2 * RESOLUTION) + LEAST_DENSITY);
        }
        return score;
    }

    boolean totalIsInside90(Calibration calibration) {
        double percentile = new ConsensusForecast(members, calibration)
                .project(sums.subList(0, 1))
                .outcomes()
                .get(0)
                .distribution()
                .percentile(outcomes[0]);
        return percentile >= 0.05 && percentile <= 0.95;
    }

    /** Whether the ultimate moved in the next year by no more than a normal 90% interval of the one-year error. */
    boolean yearIsInside90(Calibration calibration) {
        ConsensusForecast forecast = new ConsensusForecast(members, calibration);
        double variance =
                requireNonNull(forecast.runOff(Vectors.filled(members.triangle().origins(), 1)))[0];
        double change = new ConsensusForecast(yearLater, calibration).ultimate() - forecast.ultimate();
        return Math.abs(change) <= Gaussian.quantile(0.95) * Math.sqrt(variance);
    }

    @SuppressWarnings("NullAway") // The generated copies take null, but outside their module nothing says so.
    private static @Nullable Members membersOf(Triangle known, AvailableData data) {
        TriangleSpec spec = known.spec();
        if (!data.members().contains(Member.INCURRED_CHAIN_LADDER)) {
            spec = spec.withIncurred(null);
        }
        if (!data.members().contains(Member.PAID_CAPE_COD)) {
            spec = spec.withExposure(null);
        }
        Triangle triangle = Triangle.of(spec);
        Findings findings = new Findings(triangle);
        UsableData usable = UsableData.of(triangle, findings.warnings());
        return usable.kind() == data && triangle.amounts().size() > 0
                ? new Members(usable, true, Options.TOTALS, findings)
                : null;
    }

    private static double[][] increments(Triangle square) {
        double[][] paid = new double[square.origins()][square.ages()];
        for (int origin = 0; origin < paid.length; origin++) {
            for (int age = 0; age < square.ages(); age++) {
                if (!square.amounts().isObserved(origin, age)) {
                    throw Refusal.invalid("", square.describe(origin, age) + " is unknown: give whole squares");
                }
                paid[origin][age] = square.amounts().incremental(origin, age);
            }
        }
        return paid;
    }

    private static List<CellSum> sumsOf(Triangle triangle) {
        CellSum total = CellSum.withDistribution();
        CellSum nextYear = CellSum.withDistribution();
        List<CellSum> sums = new ArrayList<>(List.of(total, nextYear));
        for (int origin = 0; origin < triangle.origins(); origin++) {
            CellSum ofOrigin = CellSum.withDistribution();
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                total.add(origin, age, 1);
                ofOrigin.add(origin, age, 1);
                if ((triangle.period(origin, age) - triangle.valuation()) * triangle.developmentMonths() <= 12) {
                    nextYear.add(origin, age, 1);
                }
            }
            if (ofOrigin.size() > 0) {
                sums.add(ofOrigin);
            }
        }
        return sums;
    }
}
