package dev.runoff.model.regression;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.problem.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Warns where a bias, or its correction, is too large to be trusted. Triangles and tariffs share these. */
public final class CorrectionWarnings {
    /** A factor beyond this, or its reciprocal, comes from the model's assumption more than from the amounts. */
    private static final double EXTREME_FACTOR = 1.5;
    /** Ter Berg asks for a second look when the calibration factor "differs firmly from 1". */
    private static final double CALIBRATION_TOLERANCE = 0.1;

    private CorrectionWarnings() {}

    /** Adds a caution about some cells, in the way that the caller's answer names cells. */
    public interface CellWarning {
        void add(WarningCode code, List<Integer> cells, String message);
    }

    /** Checks the fit, and the forecasts of the given cells. */
    public static void addTo(Warnings warnings, RegressionFit fit, IntStream forecast, CellWarning ofCells) {
        FittingMethod method = fit.regression().method();
        double calibration = fit.calibrationFactor();
        if (method.correction() == Correction.NONE && Math.abs(calibration - 1) > CALIBRATION_TOLERANCE) {
            warnings.add(
                    ModelCode.POOR_CALIBRATION,
                    "The observed total is " + Words.rough(calibration) + " times the fitted total, so the forecast may"
                            + " be biased. Look at the residuals, or compare with "
                            + (method.isPoisson()
                                    ? "the correction calibration."
                                    : fit.regression().naming().criterionAdvice(Criterion.POISSON) + "."));
        } else if (method.correction() == Correction.CALIBRATION
                && Math.max(calibration, 1 / calibration) > EXTREME_FACTOR) {
            warnings.add(
                    ModelCode.EXTREME_CORRECTION,
                    "The calibration multiplies every forecast by " + Words.rough(calibration) + ", so the fit is far"
                            + " from the amounts. Look at the residuals, or compare with another criterion.");
        }
        if (method.criterion() == Criterion.LOG_LEAST_SQUARES) {
            addSkewedCells(fit, forecast, ofCells);
        }
    }

    private static void addSkewedCells(RegressionFit fit, IntStream forecast, CellWarning ofCells) {
        double[] exposures = fit.regression().data().exposures();
        List<Integer> skewed = forecast.filter(
                        cell -> fit.rate(cell) != 0 && fit.meanOverMedian(exposures[cell]) > EXTREME_FACTOR)
                .boxed()
                .toList();
        if (skewed.isEmpty()) {
            return;
        }
        double largest = skewed.stream()
                .mapToDouble(cell -> fit.meanOverMedian(exposures[cell]))
                .max()
                .orElseThrow();
        String factor = Double.isFinite(largest) ? "up to " + Words.rough(largest) : "more than any number";
        String advice = " The criterion gamma estimates the means directly, with the correction none.";
        if (fit.regression().method().correction() == Correction.LOGNORMAL) {
            ofCells.add(
                    ModelCode.EXTREME_CORRECTION,
                    skewed,
                    "The lognormal correction multiplies these cells by " + factor + ", because their volume is small"
                            + " for the scatter of the logs. Their figures may be far too high." + advice);
        } else {
            ofCells.add(
                    ModelCode.EXTREME_SKEW,
                    skewed,
                    "A fit in logs gives medians, and the lognormal means of these cells exceed them by a factor of "
                            + factor + ". Their figures and errors may be far off." + advice);
        }
    }
}
