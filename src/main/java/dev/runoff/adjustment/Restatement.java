package dev.runoff.adjustment;

import dev.runoff.findings.Parameter;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;

/**
 * What one adjustment made of a triangle.
 *
 * @param used the figures by which it restated
 */
public record Restatement(Triangle triangle, List<Parameter> used, Undo undo) {
    /** Turns a model's forecast of the restated triangle into one of real payments. */
    public interface Undo {
        Forecast of(Forecast forecast, ModelSpec model);
    }

    /** One that leaves the latest diagonal, and the money of the future, as they are. */
    static Restatement ofHistory(Triangle real, TriangleSpec restatedSpec, List<Parameter> used) {
        Triangle restated = Triangle.of(restatedSpec);
        return new Restatement(
                restated, used, (forecast, model) -> FinishedOrigins.putBack(real, restated, forecast, model));
    }
}
