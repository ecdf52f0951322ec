package dev.runoff.model.growthcurve;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Axes;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;

/** The development factors of a fitted growth curve, for another model's tail. */
public final class GrowthFactors {
    private static final List<ModelCode> ABOUT_THE_TAIL =
            List.of(ModelCode.FALLING_COLUMNS_LEVELLED, ModelCode.CURVE_DEGENERATE, ModelCode.CURVE_OVERSHOOTS);

    private final Axes axes;
    private final CurveFamily family;
    private final double[] point;

    private GrowthFactors(Axes axes, CurveFamily family, double[] point) {
        this.axes = axes;
        this.family = family;
        this.point = point;
    }

    /** Fits the curve to {@code cumulatives} on the triangle's axes, with a level for each origin. */
    public static GrowthFactors fit(Triangle triangle, double[][] cumulatives, CurveFamily family, Warnings warnings) {
        TriangleSpec amounts = TriangleSpec.of(Basis.CUMULATIVE, cumulatives)
                .with(spec -> spec.developments(triangle.developmentLabels())
                        .originMonths(triangle.extent().originMonths())
                        .developmentMonths(triangle.developmentMonths())
                        .firstAgeMonths(triangle.spec().firstAgeMonths())
                        .policyMonths(triangle.spec().policyMonths()));
        Fit fit = new GrowthCurve(family, null, GrowthCurve.Level.PER_ORIGIN, null)
                .fit(Triangle.of(amounts), Options.TOTALS);
        warnings.addAll(
                "The tail's growth curve",
                fit.findings().warnings().list().stream()
                        .filter(warning -> ABOUT_THE_TAIL.stream().anyMatch(warning::is))
                        .toList());
        return new GrowthFactors(triangle, family, ((CurveForecast) fit.forecast()).point());
    }

    /** The factor from this column to the next, less 1. The column may lie beyond the triangle. */
    public double excess(int age) {
        double[] shares = CurveShares.of(
                        family, point, new double[] {axes.ageMonths(age), axes.ageMonths(age + 1)}, axes.earning())
                .shares();
        return shares[1] / shares[0];
    }
}
