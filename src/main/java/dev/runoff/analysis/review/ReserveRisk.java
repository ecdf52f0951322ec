package dev.runoff.analysis.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of a segment's or the book's selected reserve.
 *
 * @param yearlyErrors the standard error that runs off in each future year; empty unless capital is charged
 */
record ReserveRisk(Distribution reserve, Distribution presentValue, double standardError, double[] yearlyErrors) {
    /** The normal quantile at 99.5%. */
    private static final double CAPITAL_MULTIPLE = 2.576;

    /** The errors of the years, whose squares share the variance in these proportions. */
    static double[] splitOverYears(double standardError, double[] proportions) {
        double whole = Vectors.sum(proportions);
        return whole > 0
                ? Vectors.of(proportions.length, year -> standardError * Math.sqrt(proportions[year] / whole))
                : new double[] {standardError};
    }

    ReviewFigures.@Nullable RiskAdjustment adjustment(double meanValue, ReviewBasis basis) {
        RiskAdjustmentSpec spec = basis.riskAdjustment();
        if (spec == null) {
            return null;
        }
        if (spec.level() != null) {
            double amount = standardError == 0 ? 0 : presentValue.quantiles(List.of(spec.level()))[0] - meanValue;
            return Double.isFinite(amount) ? new ReviewFigures.RiskAdjustment(amount, spec.level()) : null;
        }
        double capital = 0;
        for (int year = 0; year < yearlyErrors.length; year++) {
            capital += CAPITAL_MULTIPLE * yearlyErrors[year] * basis.discountFactor(year + 1);
        }
        double amount = requireNonNull(spec.costOfCapital()) * capital;
        double level = standardError == 0 ? 1 : presentValue.percentile(meanValue + amount);
        return Double.isFinite(amount + level) ? new ReviewFigures.RiskAdjustment(amount, level) : null;
    }
}
