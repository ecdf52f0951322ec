package dev.runoff.model.crossclassified;

import dev.runoff.findings.Findings;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.Section;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Options;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.model.regression.LikelihoodInference;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("gamma")
@Schema(description = "The statistics of Mack's (1991) gamma model, for the criterion gamma.")
public record GammaStatistics(
        @Schema(description = "Three estimates of the shape.")
        GammaShape shape,

        @Schema(description = "Mack's check of the fit; absent without two degrees of freedom.") @Nullable
        GoodnessOfFit goodnessOfFit,

        @Schema(description = "A likelihood-ratio test of each set of effects.")
        List<HypothesisTest> tests,

        @Schema(description = "The fitted rate of every cell; left out of a summary.") @Nullable
        Grid rates,

        @Schema(description = "The estimation error of each rate; left out of a summary.") @Nullable
        Grid rateErrors) {

    /** Mack's condition for a cell to be close enough to normal for the chi-square test. */
    private static final double NORMAL_SHAPE = 10;

    @Schema(
            description =
                    "The fit is acceptable if, at the largest accepted shape, nearly all cells are close to normal.")
    public record GoodnessOfFit(
            @Schema(description = "The chi-square test's degrees of freedom, N − q − 1.")
            int degreesOfFreedom,

            @Schema(description = "The smallest exposure × shape of any cell.")
            double smallestCellShape,

            @Schema(description = "The cells whose exposure × shape is below 10.")
            List<CellLabel> nonNormalCells) {}

    /** Works out the statistics, and sets the fit's dispersion by the chosen shape. */
    static GammaStatistics of(
            ContingencyTable table, RegressionFit fit, ShapeEstimate chosen, Options options, Findings findings) {
        GammaShape shape = GammaShape.of(fit);
        Double driving = switch (chosen) {
            case PEARSON -> null;
            case MAXIMUM_LIKELIHOOD -> shape.maximumLikelihood();
            case MOMENTS -> shape.moments();
            case LARGEST_ACCEPTED -> shape.largestAccepted();
        };
        if (driving != null) {
            fit.useDispersion(1 / driving);
        } else if (chosen != ShapeEstimate.PEARSON) {
            findings.warnings()
                    .notes()
                    .add(
                            "shape-unavailable",
                            "The data give no " + chosen.label() + " shape, so the errors use Pearson's dispersion.");
        }
        List<HypothesisTest> tests = IntStream.range(
                        0, fit.regression().design().terms())
                .mapToObj(term -> LikelihoodInference.testTerm(fit, term))
                .flatMap(Optional::stream)
                .toList();
        tests.forEach(findings.diagnostics()::test);
        Double largest = shape.largestAccepted();
        return new GammaStatistics(
                shape,
                largest == null ? null : goodnessOfFit(table, fit, largest, findings.warnings()),
                tests,
                options.wantsMatrices() ? grid(table, fit::rate) : null,
                options.wantsMatrices() ? grid(table, cell -> Math.sqrt(rateVariance(table, fit, cell))) : null);
    }

    private static GoodnessOfFit goodnessOfFit(
            ContingencyTable table, RegressionFit fit, double shape, Warnings warnings) {
        List<CellLabel> failing = fit.observations().stream()
                .filter(cell -> cell.exposure() * shape < NORMAL_SHAPE)
                .map(cell -> table.label(cell.cell()))
                .toList();
        if (!failing.isEmpty()) {
            warnings.add(
                    "gamma-fit-doubtful",
                    failing.size() + " of " + fit.observations().size()
                            + " cells are too skewed for the chi-square test to confirm the"
                            + " gamma model; gamma.goodnessOfFit lists them.");
        }
        return new GoodnessOfFit(
                fit.degreesOfFreedom() - 1,
                shape
                        * fit.observations().stream()
                                .mapToDouble(RegressionFit.Fitted::exposure)
                                .min()
                                .orElseThrow(),
                failing);
    }

    /** Appendix B: the variance of a product of two normal estimates, with the first origin's level held at 1. */
    private static double rateVariance(ContingencyTable table, RegressionFit fit, int cell) {
        if (table.effects() != Effects.ROW_COLUMN || !fit.regression().method().isMultiplicative()) {
            return fit.rateVariance(cell);
        }
        int base = table.origin(fit.observations().get(0).cell());
        int row = table.origin(cell);
        int column = fit.regression().design().parameterOfCell(ContingencyTable.COLUMNS, cell);
        double ofRow = fit.covariance(row, row) - 2 * fit.covariance(row, base) + fit.covariance(base, base);
        double ofColumn =
                fit.covariance(column, column) + 2 * fit.covariance(column, base) + fit.covariance(base, base);
        double between = fit.covariance(row, column)
                + fit.covariance(row, base)
                - fit.covariance(base, column)
                - fit.covariance(base, base);
        return fit.rateVariance(cell) + fit.rate(cell) * fit.rate(cell) * (ofRow * ofColumn + between * between);
    }

    private static Grid grid(ContingencyTable table, IntToDoubleFunction figure) {
        double[][] rows = new double[table.triangle().origins()][];
        Arrays.setAll(
                rows,
                origin -> Vectors.of(table.triangle().ages(), age -> figure.applyAsDouble(table.index(origin, age))));
        return new Grid(rows);
    }
}
