package dev.runoff.model.regression;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.problem.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Mack's (1991, section 4) check of a gamma fit: at the largest shape that the chi-square test accepts, nearly all cells
 * must be close to normal.
 *
 * @param degreesOfFreedom those of the test, N − q − 1
 * @param nonNormalCells the cells whose exposure times that shape is below 10
 */
public record GammaCheck(
        int degreesOfFreedom, double smallestCellShape, List<Integer> nonNormalCells, boolean confirmed) {
    public static final String CONFIRMED =
            "Whether at most 5% of the cells are listed, which confirms the gamma model.";

    private static final double NORMAL_SHAPE = 10;
    /** Mack accepts a fit with 2 such cells of 126, and doubts one with 9 of 105. */
    private static final double MOST_NON_NORMAL = 0.05;

    /**
     * The check, which is absent without two degrees of freedom.
     *
     * @param listedIn the field of the answer that lists the cells
     */
    public static Optional<GammaCheck> of(RegressionFit fit, GammaShape shape, Warnings warnings, String listedIn) {
        Double largest = shape.largestAccepted();
        if (largest == null) {
            return Optional.empty();
        }
        List<RegressionFit.Fitted> cells = fit.observations();
        List<Integer> failing = cells.stream()
                .filter(cell -> cell.exposure() * largest < NORMAL_SHAPE)
                .map(RegressionFit.Fitted::cell)
                .toList();
        boolean confirmed = failing.size() <= MOST_NON_NORMAL * cells.size();
        if (!confirmed) {
            warnings.add(
                    ModelCode.GAMMA_FIT_DOUBTFUL,
                    failing.size() + " of " + cells.size() + " cells are too skewed for the chi-square test,"
                            + " so it neither confirms nor rejects the gamma model; " + listedIn
                            + " lists them.");
        }
        double smallest =
                cells.stream().mapToDouble(RegressionFit.Fitted::exposure).min().orElseThrow();
        return Optional.of(new GammaCheck(fit.degreesOfFreedom() - 1, largest * smallest, failing, confirmed));
    }

    /** Refuses the setting shape under any criterion but gamma. */
    public static void requireGamma(@Nullable ShapeEstimate shape, Criterion criterion) {
        if (shape != null && criterion != Criterion.GAMMA) {
            throw Refusal.invalid(
                    "/model/shape", "shape applies only to the criterion gamma, not to " + criterion.label());
        }
    }
}
