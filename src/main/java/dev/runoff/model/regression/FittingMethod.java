package dev.runoff.model.regression;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import org.jspecify.annotations.Nullable;

/**
 * A criterion with its structure and correction.
 *
 * @param power the power of the rate to which the variance is proportional
 */
public record FittingMethod(Criterion criterion, double power, Structure structure, Correction correction) {

    /** Checks that the settings of a request's model belong together. */
    public static FittingMethod of(
            Criterion criterion, @Nullable Double power, Structure structure, Correction correction) {
        Violations violations = Violations.invalidRequest();
        if (criterion == Criterion.TWEEDIE && power == null) {
            violations.add("/model/power", "tweedie needs a power, such as 1.5");
        } else if (criterion != Criterion.TWEEDIE && power != null) {
            violations.add("/model/power", "power applies only to the criterion tweedie, not to " + criterion.label());
        }
        if (structure == Structure.ADDITIVE
                && (criterion == Criterion.INVERSE_GAUSSIAN || criterion == Criterion.LOG_LEAST_SQUARES)) {
            violations.add(
                    "/model/structure",
                    criterion.label()
                            + " is multiplicative only; additive takes least-squares,"
                            + " unweighted-least-squares, poisson, gamma, bailey-simon or tweedie");
        }
        if (correction == Correction.LOGNORMAL && criterion != Criterion.LOG_LEAST_SQUARES) {
            violations.add(
                    "/model/correction",
                    "lognormal applies only to the criterion log-least-squares; calibration applies to all");
        }
        violations.refuseIfAny();
        double variancePower = switch (criterion) {
            case LEAST_SQUARES, UNWEIGHTED_LEAST_SQUARES -> 0;
            case POISSON, BAILEY_SIMON -> 1;
            case GAMMA, INVERSE_GAUSSIAN, LOG_LEAST_SQUARES -> 2;
            case TWEEDIE -> requireNonNull(power);
        };
        return new FittingMethod(criterion, variancePower, structure, correction);
    }

    public static FittingMethod of(Criterion criterion, Structure structure) {
        return of(criterion, null, structure, Correction.NONE);
    }

    public boolean isTweedie() {
        return criterion != Criterion.INVERSE_GAUSSIAN
                && criterion != Criterion.LOG_LEAST_SQUARES
                && criterion != Criterion.BAILEY_SIMON;
    }

    public boolean isNormal() {
        return isTweedie() && power == 0;
    }

    /** Whether every cell has the same variance, whatever its exposure. */
    public boolean isUnweighted() {
        return criterion == Criterion.UNWEIGHTED_LEAST_SQUARES;
    }

    public boolean isPoisson() {
        return isTweedie() && power == 1;
    }

    public boolean isGamma() {
        return isTweedie() && power == 2;
    }

    public boolean isMultiplicative() {
        return structure == Structure.MULTIPLICATIVE;
    }

    /** Whether the criterion's distribution lives on the positive numbers alone, so that zeros get no weight. */
    public boolean needsPositiveAmounts() {
        return power >= 2;
    }

    /** The criterion as messages name it. */
    public String name() {
        return criterion == Criterion.TWEEDIE ? "tweedie with power " + Words.number(power) : criterion.label();
    }

    /** The variance of a cell's amount, before the dispersion. */
    double unitVariance(double exposure, double rate) {
        return isUnweighted() ? 1 : exposure * CellLoss.power(Math.abs(rate), power);
    }

    CellLoss loss() {
        return switch (criterion) {
            case INVERSE_GAUSSIAN -> new CellLoss.InverseGaussian(0);
            case LOG_LEAST_SQUARES -> new CellLoss.LogLeastSquares();
            case BAILEY_SIMON -> new CellLoss.BaileySimon();
            case UNWEIGHTED_LEAST_SQUARES -> new CellLoss.Unweighted();
            case LEAST_SQUARES, POISSON, GAMMA, TWEEDIE -> new CellLoss.Tweedie(power);
        };
    }
}
