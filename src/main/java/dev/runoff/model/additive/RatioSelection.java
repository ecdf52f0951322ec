package dev.runoff.model.additive;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a column's increments, each over its origin's volume, count in its rate. */
record RatioSelection(
        Exclusions.CellFilter leftOut, @Nullable Integer lastPeriods, int dropHigh, int dropLow) {
    /** For each column, the origins that count, oldest first. */
    int[][] origins(Triangle triangle, double[] volumes, Warnings warnings) {
        Layer amounts = triangle.amounts();
        List<String> undropped = new ArrayList<>();
        int[][] used = new int[triangle.ages()][];
        Arrays.setAll(used, age -> {
            int[] latest = RatioAverage.latest(
                    triangle.origins(),
                    lastPeriods,
                    origin -> volumes[origin] > 0 && amounts.isObserved(origin, age) && !leftOut.picks(origin, age));
            if (!drops()) {
                return latest;
            }
            if (latest.length <= (long) dropHigh + dropLow) {
                undropped.add(triangle.developmentLabels().get(age));
                return latest;
            }
            return Arrays.stream(latest)
                    .boxed()
                    .sorted(Comparator.comparingDouble(origin -> amounts.incremental(origin, age) / volumes[origin]))
                    .limit((long) latest.length - dropHigh)
                    .skip(dropLow)
                    .mapToInt(origin -> origin)
                    .sorted()
                    .toArray();
        });
        warnings.addNames(
                PatternCode.TOO_FEW_TO_DROP,
                undropped,
                "Dropping would leave no ratio at ages {}, so none was dropped there.");
        if (drops()) {
            warnings.add(
                    ErrorCode.EXTREMES_DROPPED,
                    "The errors rest on the ratios that remain. Dropping the extreme ones makes them too low, unless those were true outliers.");
        }
        return used;
    }

    private boolean drops() {
        return dropHigh > 0 || dropLow > 0;
    }
}
