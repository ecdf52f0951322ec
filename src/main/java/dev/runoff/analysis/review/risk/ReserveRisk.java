package dev.runoff.analysis.review.risk;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Vectors;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of a segment's or the book's selected reserve.
 *
 * @param yearlyErrors the standard error that runs off in each future year; empty unless capital is charged
 */
public record ReserveRisk(
        Distribution reserve, Distribution presentValue, double standardError, double[] yearlyErrors) {
    /** The normal quantile at 99.5%. */
    private static final double CAPITAL_MULTIPLE = 2.576;

    /** The errors of the years, whose squares share the variance in these proportions. */
    public static double[] splitOverYears(double standardError, double[] proportions) {
        double whole = Vectors.sum(proportions);
        return whole > 0
                ? Vectors.of(proportions.length, year -> standardError * Math.sqrt(proportions[year] / whole))
                : new double[] {standardError};
    }

    /** The distance from the mean present value to its quantile at this level. */
    public double marginAt(double level, double meanValue) {
        return standardError == 0 ? 0 : presentValue.quantiles(List.of(level))[0] - meanValue;
    }

    /** The chance that the present value is no more than this amount. */
    public double levelOf(double amount) {
        return standardError == 0 ? 1 : presentValue.percentile(amount);
    }

    /** The capital of all future years, each discounted from the end of its year. */
    public double discountedCapital(DoubleUnaryOperator discountFactor) {
        return CAPITAL_MULTIPLE
                * Vectors.dot(
                        yearlyErrors, Vectors.of(yearlyErrors.length, year -> discountFactor.applyAsDouble(year + 1)));
    }
}
