package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

@Section("linkRatios")
@Schema(description = "Every link ratio and whether it was used, at the cell where it starts. Left out of a summary.")
public record LinkRatios(
        @Schema(description = "The next cumulative over this one; null where either is unknown or this one is 0.")
        Grid values,

        @Schema(description = "Whether the pair counts in its column's average; null where there is no pair.")
        List<List<@Nullable Boolean>> used,

        @Schema(description = "The product of the factors from each column to ultimate, tail included.")
        List<@Nullable Double> toUltimate,

        @Schema(description = "The factor that is applied in each step.") @Nullable
        List<@Nullable Double> selected,

        @Schema(description = "The usual averages side by side, after exclude, excludeDiagonals and recency.") @Nullable
        List<Candidate> averages,

        @Schema(description = "The tail curve's factor for each step, and for up to ten more beyond the last column.")
        @Nullable
        List<@Nullable Double> curve) {

    private static final int STEPS_BEYOND = 10;

    private static final List<Candidate> USUAL = List.of(
            usual("volume", Average.VOLUME, null, 0),
            usual("volume-last-5", Average.VOLUME, 5, 0),
            usual("volume-last-3", Average.VOLUME, 3, 0),
            usual("simple", Average.SIMPLE, null, 0),
            usual("simple-last-5", Average.SIMPLE, 5, 0),
            usual("simple-last-3", Average.SIMPLE, 3, 0),
            usual("geometric", Average.GEOMETRIC, null, 0),
            usual("simple-without-high-low", Average.SIMPLE, null, 1));

    @Schema(
            name = "LinkRatioAverage",
            description = "One way to average the link ratios, with the settings that select it for a step.")
    public record Candidate(
            @Schema(description = "Its name, such as volume-last-5.")
            String name,

            @Schema(description = "The kind of average.") Average average,

            @Schema(description = "The number of latest link ratios; absent for all.") @Nullable
            Integer lastPeriods,

            @Schema(description = "The number of highest ratios dropped.")
            int dropHigh,

            @Schema(description = "The number of lowest ratios dropped.")
            int dropLow,

            @Schema(description = "Its factor for each step; null where it has none.")
            List<@Nullable Double> factors) {

        private Candidate on(LinkPairs pairs, int steps) {
            StepRule rule = new StepRule(
                    average,
                    lastPeriods,
                    dropHigh,
                    dropLow,
                    Double.POSITIVE_INFINITY,
                    Double.NEGATIVE_INFINITY,
                    null,
                    null);
            return new Candidate(name, average, lastPeriods, dropHigh, dropLow, figures(steps, age -> {
                DevelopmentStep step = pairs.select(age, rule);
                return step.volume() == 0 ? Double.NaN : step.estimate();
            }));
        }
    }

    static LinkRatios of(DevelopmentPattern pattern, LinkPairs pairs, @Nullable TailCurve curve) {
        Triangle triangle = pattern.triangle();
        double[][] values = new double[triangle.origins()][triangle.ages() - 1];
        List<List<@Nullable Boolean>> used = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            List<@Nullable Boolean> row = new ArrayList<>();
            for (int age = 0; age < triangle.ages() - 1; age++) {
                values[origin][age] = LinkPairs.ratio(triangle, origin, age);
                row.add(
                        LinkPairs.isPair(triangle, origin, age)
                                ? Boolean.valueOf(
                                        Arrays.binarySearch(pattern.step(age).origins(), origin) >= 0)
                                : null);
            }
            used.add(row);
        }
        int steps = triangle.ages() - 1;
        return new LinkRatios(
                new Grid(values),
                used,
                figures(triangle.ages(), pattern::toUltimate),
                figures(steps, age -> pattern.step(age).factor()),
                USUAL.stream().map(candidate -> candidate.on(pairs, steps)).toList(),
                curve == null ? null : figures(steps + STEPS_BEYOND, age -> 1 + curve.excess(age)));
    }

    private static Candidate usual(String name, Average average, @Nullable Integer lastPeriods, int dropped) {
        return new Candidate(name, average, lastPeriods, dropped, dropped, List.of());
    }

    private static List<@Nullable Double> figures(int count, IntToDoubleFunction figure) {
        List<@Nullable Double> figures = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            figures.add(Figures.orAbsent(figure.applyAsDouble(k)));
        }
        return figures;
    }
}
