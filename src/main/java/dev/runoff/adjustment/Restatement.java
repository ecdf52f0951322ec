package dev.runoff.adjustment;

import dev.runoff.findings.Parameter;
import dev.runoff.forecast.Forecast;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What one adjustment made of a triangle.
 *
 * @param used the figures by which it restated
 * @param undo turns a forecast of the restated triangle into one of real payments
 */
public record Restatement(Triangle triangle, List<Parameter> used, UnaryOperator<Forecast> undo) {
    /** One that leaves every origin's latest amount, and the money of the future, as they are. */
    Restatement(TriangleSpec restated, List<Parameter> used) {
        this(Triangle.of(restated), used, UnaryOperator.identity());
    }
}
