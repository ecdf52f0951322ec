package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.estimate.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Each criterion's likelihood and process error, from the textbook density at the fitted means. */
class CriterionDensitiesTest {
    private static final double[][] PAID = {{100, 90, 50, 22, 8}, {150, 115, 86, 27}, {90, 95, 41}, {230, 172}, {110}};
    private static final double[] EXPOSURE = {2, 3, 1.5, 4, 2.5};

    private record Cell(double amount, double exposure, double mean) {
        double squaredMiss() {
            return Math.pow(amount - mean, 2);
        }
    }

    @Test
    void leastSquaresHasTheNormalLikelihood() {
        Estimate fit = fit("least-squares");
        double dispersion = average(fit, cell -> cell.squaredMiss() / cell.exposure);

        assertLikelihood(
                fit,
                cell -> NormalDistribution.of(cell.mean, Math.sqrt(dispersion * cell.exposure))
                        .logDensity(cell.amount));
    }

    @Test
    void aFitInLogsHasTheLognormalLikelihood() {
        Estimate fit = fit("log-least-squares");
        double dispersion = average(fit, cell -> cell.exposure * Math.pow(Math.log(cell.amount / cell.mean), 2));

        assertLikelihood(fit, cell -> lognormal(cell, dispersion).logDensity(cell.amount));
    }

    @Test
    void inverseGaussianHasItsOwnLikelihood() {
        Estimate fit = fit("inverse-gaussian");
        double dispersion = average(fit, cell -> cell.exposure * cell.squaredMiss() / (cell.mean * cell.amount));

        assertLikelihood(fit, cell -> {
            double shape = cell.mean * cell.exposure / dispersion;
            return Math.log(shape / (2 * Math.PI * Math.pow(cell.amount, 3))) / 2
                    - shape * cell.squaredMiss() / (2 * cell.mean * cell.mean * cell.amount);
        });
    }

    @Test
    void aFitInLogsHasTheLognormalProcessError() {
        Estimate fit = fit("log-least-squares");
        double variance = cells(fit, false).stream()
                .mapToDouble(
                        cell -> lognormal(cell, fit.diagnostics().dispersion()).getVariance())
                .sum();

        assertThat(Math.pow(fit.total().processError(), 2)).isCloseTo(variance, relative(variance, 1e-9));
    }

    private static LogNormalDistribution lognormal(Cell cell, double dispersion) {
        return LogNormalDistribution.of(Math.log(cell.mean), Math.sqrt(dispersion / cell.exposure));
    }

    private static void assertLikelihood(Estimate fit, ToDoubleFunction<Cell> logDensity) {
        assertThat(fit.diagnostics().logLikelihood())
                .isCloseTo(cells(fit, true).stream().mapToDouble(logDensity).sum(), within(1e-8));
    }

    private static double average(Estimate fit, ToDoubleFunction<Cell> figure) {
        return cells(fit, true).stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Estimate fit(String criterion) {
        return Fixtures.estimate(
                triangle("{'basis':'incremental','values':" + Fixtures.text(PAID) + ",'exposure':"
                        + Fixtures.text(EXPOSURE) + "}"),
                "{'type':'cross-classified','criterion':'" + criterion + "'}");
    }

    private static List<Cell> cells(Estimate fit, boolean known) {
        double[] levels = estimates(fit, "level");
        double[] pattern = estimates(fit, "pattern");
        List<Cell> cells = new ArrayList<>();
        for (int origin = 0; origin < PAID.length; origin++) {
            for (int age = 0; age < pattern.length; age++) {
                if (known == (age < PAID[origin].length)) {
                    cells.add(new Cell(
                            known ? PAID[origin][age] : Double.NaN,
                            EXPOSURE[origin],
                            EXPOSURE[origin] * levels[origin] * pattern[age]));
                }
            }
        }
        return cells;
    }
}
