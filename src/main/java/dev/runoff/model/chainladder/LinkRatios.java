package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Section("linkRatios")
@Schema(description = "Every link ratio and whether it was used, at the cell where it starts. Left out of a summary.")
public record LinkRatios(
        @Schema(description = "The next cumulative over this one; null where either is unknown or this one is 0.")
        Grid values,

        @Schema(description = "Whether the pair counts in its column's average; null where there is no pair.")
        List<List<@Nullable Boolean>> used,

        @Schema(description = "The product of the factors from each column to ultimate, tail included.")
        List<@Nullable Double> toUltimate) {

    static LinkRatios of(DevelopmentPattern pattern) {
        Triangle triangle = pattern.triangle();
        double[][] values = new double[triangle.origins()][triangle.ages() - 1];
        List<List<@Nullable Boolean>> used = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            List<@Nullable Boolean> row = new ArrayList<>();
            for (int age = 0; age < triangle.ages() - 1; age++) {
                values[origin][age] = Selection.ratio(triangle, origin, age);
                row.add(
                        Selection.isPair(triangle, origin, age)
                                ? Boolean.valueOf(
                                        Arrays.binarySearch(pattern.step(age).origins(), origin) >= 0)
                                : null);
            }
            used.add(row);
        }
        List<@Nullable Double> toUltimate = new ArrayList<>();
        for (int age = 0; age < triangle.ages(); age++) {
            toUltimate.add(Figures.orAbsent(pattern.toUltimate(age)));
        }
        return new LinkRatios(new Grid(values), used, toUltimate);
    }
}
