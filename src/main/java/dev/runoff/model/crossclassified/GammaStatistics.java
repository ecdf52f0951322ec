package dev.runoff.model.crossclassified;

import dev.runoff.findings.Findings;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.Section;
import dev.runoff.forecast.Options;
import dev.runoff.model.regression.GammaCheck;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.model.regression.LikelihoodInference;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.ShapeEstimate;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Section("gamma")
@Schema(
        description =
                "The statistics of Mack's (1991) gamma model, for the criterion gamma and for the claim sizes of frequency-severity.")
public record GammaStatistics(
        @Schema(description = "Three estimates of the shape.")
        GammaShape shape,

        @Schema(description = "Mack's check of the fit; absent without two degrees of freedom.") @Nullable
        GoodnessOfFit goodnessOfFit,

        @Schema(description = "A likelihood-ratio test of each set of effects; none with random or smoothed effects.")
        List<HypothesisTest> tests,

        @Schema(description = "The fitted rate of every cell; left out of a summary.") @Nullable
        Grid rates,

        @Schema(description = "The estimation error of each rate; left out of a summary.") @Nullable
        Grid rateErrors) {

    @Schema(
            description =
                    "The fit is acceptable if, at the largest accepted shape, nearly all cells are close to normal.")
    public record GoodnessOfFit(
            @Schema(description = "The chi-square test's degrees of freedom, N − q − 1.")
            int degreesOfFreedom,

            @Schema(description = "The smallest exposure × shape of any cell.")
            double smallestCellShape,

            @Schema(description = "The cells whose exposure × shape is below 10.")
            List<CellLabel> nonNormalCells,

            @Schema(description = GammaCheck.CONFIRMED) boolean confirmed) {}

    /** Works out the statistics, and sets the fit's dispersion by the chosen shape. */
    static GammaStatistics of(
            ContingencyTable table, RegressionFit fit, ShapeEstimate chosen, Options options, Findings findings) {
        GammaShape shape = GammaShape.driving(fit, chosen, findings.warnings());
        List<HypothesisTest> tests = options.wantsParts() ? LikelihoodInference.testTerms(fit) : List.of();
        tests.forEach(findings.diagnostics()::test);
        return new GammaStatistics(
                shape,
                GammaCheck.of(fit, shape, findings.warnings(), "gamma.goodnessOfFit")
                        .map(check -> new GoodnessOfFit(
                                check.degreesOfFreedom(),
                                check.smallestCellShape(),
                                check.nonNormalCells().stream()
                                        .map(table::label)
                                        .toList(),
                                check.confirmed()))
                        .orElse(null),
                tests,
                options.wantsMatrices() ? table.grid(fit::rate) : null,
                options.wantsMatrices() ? table.grid(cell -> Math.sqrt(rateVariance(table, fit, cell))) : null);
    }

    /** Appendix B: the variance of a product of two normal estimates, with the first origin's level held at 1. */
    private static double rateVariance(ContingencyTable table, RegressionFit fit, int cell) {
        if (!table.terms().isPlain() || !fit.regression().method().isMultiplicative()) {
            return fit.rateVariance(cell);
        }
        int base = table.origin(fit.observations().get(0).cell());
        int row = table.origin(cell);
        int column = fit.regression().design().parameterOfCell(TableTerms.COLUMNS, cell);
        double ofRow = fit.covariance(row, row) - 2 * fit.covariance(row, base) + fit.covariance(base, base);
        double ofColumn =
                fit.covariance(column, column) + 2 * fit.covariance(column, base) + fit.covariance(base, base);
        double between = fit.covariance(row, column)
                + fit.covariance(row, base)
                - fit.covariance(base, column)
                - fit.covariance(base, base);
        return fit.rateVariance(cell) + fit.rate(cell) * fit.rate(cell) * (ofRow * ofColumn + between * between);
    }
}
