package dev.runoff.forecast;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.triangle.Triangle;
import java.util.List;

/** The forecast of a triangle that holds nothing but zeros. */
record NoAmounts(double[][] means) implements AnalyticForecast {

    static Fit fit(Triangle triangle) {
        Findings findings = new Findings(triangle);
        warn(findings.warnings());
        return new Fit(new NoAmounts(new double[triangle.origins()][triangle.ages() + 1]), findings);
    }

    static void warn(Warnings warnings) {
        warnings.add(
                DataCode.NO_AMOUNTS,
                "Every amount is 0, so the model has nothing to fit, and its forecast of 0 says nothing of the real risk."
                        + " If there is business, bornhuetter-ferguson or expected-loss reserves it from the premium.");
    }

    @Override
    public Variance variance(CellSum sum) {
        return new Variance(0, 0);
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        return List.of();
    }
}
