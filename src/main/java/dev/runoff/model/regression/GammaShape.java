package dev.runoff.model.regression;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Estimates of the gamma shape α for one unit of exposure (Mack 1991,"
                + " section 4). Each is absent for a perfect fit.")
public record GammaShape(
        @Schema(description = "The maximum-likelihood estimate.") @Nullable
        Double maximumLikelihood,

        @Schema(description = "The method-of-moments estimate.") @Nullable
        Double moments,

        @Schema(description = "The largest shape that the chi-square test accepts at 95%.") @Nullable
        Double largestAccepted) {

    /** From here on the asymptotic series are exact to rounding, and the direct forms lose digits. */
    private static final double LARGE_SHAPE = 1000;

    private static GammaShape of(RegressionFit fit) {
        int freedom = fit.degreesOfFreedom();
        double squares = fit.total(cell -> (cell.amount() - cell.mean()) * (cell.amount() - cell.mean()));
        boolean scattered = freedom > 0 && fit.pearson() > 0;
        return new GammaShape(
                // Under penalties the likelihood would count fitted noise as explained.
                fit.regression().design().isPenalised() ? null : Figures.orAbsent(maximumLikelihood(fit)),
                scattered ? Figures.orAbsent(fit.total(RegressionFit.Fitted::variance) / squares) : null,
                scattered && freedom > 1
                        ? Figures.orAbsent(
                                ChiSquaredDistribution.of(freedom - 1).inverseCumulativeProbability(0.95)
                                        / fit.pearson())
                        : null);
    }

    /** Works out the shapes, and lets the chosen one drive the fit's errors. */
    public static GammaShape driving(RegressionFit fit, ShapeEstimate chosen, Warnings warnings) {
        GammaShape shape = of(fit);
        Double driving = switch (chosen) {
            case PEARSON -> null;
            case MAXIMUM_LIKELIHOOD -> shape.maximumLikelihood();
            case MOMENTS -> shape.moments();
            case LARGEST_ACCEPTED -> shape.largestAccepted();
        };
        if (driving != null) {
            fit.useDispersion(1 / driving);
        } else if (chosen != ShapeEstimate.PEARSON) {
            warnings.add(
                    ModelCode.SHAPE_UNAVAILABLE,
                    "The data give no " + chosen.label() + " shape, so the errors use Pearson's dispersion.");
        }
        return shape;
    }

    /** The log-likelihood at the maximum-likelihood shape. */
    static double logLikelihood(RegressionFit fit) {
        double shape = maximumLikelihood(fit);
        return totalByExposure(fit, exposure -> stirlingGap(shape * exposure))
                - fit.total(cell -> Math.log(cell.amount()))
                - shape * halfDeviance(fit);
    }

    private static double maximumLikelihood(RegressionFit fit) {
        double target = halfDeviance(fit);
        if (fit.degreesOfFreedom() <= 0 || !(fit.pearson() > 0 && target > 0) || Double.isInfinite(target)) {
            return Double.NaN;
        }
        // log x − ψ(x) lies between 1/2x and 1/x, which brackets the root.
        double upper = fit.observations().size() / target;
        DoubleUnaryOperator excess =
                share -> totalByExposure(fit, exposure -> exposure * digammaGap(share * upper * exposure)) / target - 1;
        double below = excess.applyAsDouble(0.49);
        if (!(Double.isFinite(below) && below > 0 && excess.applyAsDouble(1.01) < 0)) {
            // An exposure at the edge of the range of numbers has broken that bound.
            return Double.NaN;
        }
        return upper * new BrentSolver(1e-14, 1e-15, 0).findRoot(excess, 0.49, 1.01);
    }

    /** The cells of an origin mostly share their exposure, so a costly figure of it is worked out once for them. */
    private static double totalByExposure(RegressionFit fit, DoubleUnaryOperator figure) {
        double sum = 0;
        double exposure = Double.NaN;
        double value = 0;
        for (RegressionFit.Fitted cell : fit.observations()) {
            if (cell.exposure() != exposure) {
                exposure = cell.exposure();
                value = figure.applyAsDouble(exposure);
            }
            sum += value;
        }
        return sum;
    }

    private static double halfDeviance(RegressionFit fit) {
        return fit.total(cell -> {
            double excess = cell.amount() / cell.mean() - 1;
            return cell.exposure()
                    * (excess - (Math.abs(excess) < 0.5 ? Math.log1p(excess) : Math.log(cell.amount() / cell.mean())));
        });
    }

    /** log x − ψ(x). */
    private static double digammaGap(double x) {
        return x < LARGE_SHAPE ? Math.log(x) - Digamma.value(x) : (1 + (1 - 0.1 / (x * x)) / (6 * x)) / (2 * x);
    }

    /** x log x − x − log Γ(x). */
    private static double stirlingGap(double x) {
        return x < LARGE_SHAPE
                ? x * Math.log(x) - x - LogGamma.value(x)
                : Math.log(x / (2 * Math.PI)) / 2 - 1 / (12 * x);
    }
}
