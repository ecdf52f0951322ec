package dev.runoff.findings;

import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Span;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;

@Schema(description = "The completed square, without the tail: known cells as given, the others estimated.")
public record Completion(
        @Schema(description = "The label of each column.") List<String> developments,
        @Schema(description = "The amount of each period.") Grid incremental,
        @Schema(description = "The amount to date.") Grid cumulative,

        @Schema(
                description = "For each origin, one letter a column: k for a cell known in the"
                        + " request, r for a reconstructed gap, f for a forecast.")
        List<String> kinds) {

    /** Fills a layer's unknown cells with their means. The sum across a gap is shared out by the sizes of the means. */
    public static Completion of(Triangle triangle, Layer layer, double[][] means) {
        double[][] incremental = new double[triangle.origins()][triangle.ages()];
        List<String> kinds = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            StringBuilder letters = new StringBuilder();
            for (int age = 0; age < triangle.ages(); age++) {
                incremental[origin][age] =
                        layer.isObserved(origin, age) ? layer.incremental(origin, age) : means[origin][age];
                char estimated = triangle.isFuture(origin, age) ? 'f' : 'r';
                letters.append(Double.isNaN(layer.given(origin, age)) ? estimated : 'k');
            }
            kinds.add(letters.toString());
        }
        layer.spans().forEach(span -> shareOut(span, incremental[span.origin()]));
        return new Completion(
                triangle.developmentLabels(), new Grid(incremental), new Grid(accumulate(layer, incremental)), kinds);
    }

    private static void shareOut(Span span, double[] row) {
        double missing = span.amount();
        double size = 0;
        for (int age = span.from(); age <= span.to(); age++) {
            missing -= row[age];
            size += Math.abs(row[age]);
        }
        for (int age = span.from(); age <= span.to(); age++) {
            row[age] += missing * (size > 0 ? Math.abs(row[age]) / size : 1.0 / (span.to() - span.from() + 1));
        }
    }

    private static double[][] accumulate(Layer layer, double[][] incremental) {
        double[][] cumulative = new double[incremental.length][incremental[0].length];
        for (int origin = 0; origin < incremental.length; origin++) {
            double running = 0;
            for (int age = 0; age < incremental[origin].length; age++) {
                double known = layer.cumulative(origin, age);
                running = Double.isNaN(known) ? running + incremental[origin][age] : known;
                cumulative[origin][age] = running;
            }
        }
        return cumulative;
    }
}
