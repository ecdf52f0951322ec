package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The pairs of cells from which each factor is estimated. A pair is named by the cell at which it starts. */
final class Selection {
    private Selection() {}

    static Exclusions.Rule excludable(Triangle triangle) {
        return (origin, age) -> isPair(triangle, origin, age)
                ? null
                : "starts no link ratio; name a known cumulative whose next cell is known too";
    }

    static boolean isPair(Triangle triangle, int origin, int age) {
        Layer amounts = triangle.amounts();
        return age + 1 < triangle.ages()
                && !Double.isNaN(amounts.cumulative(origin, age) + amounts.cumulative(origin, age + 1));
    }

    /** The link ratio that starts at the cell; NaN if there is none, as for a pair that starts at 0. */
    static double ratio(Triangle triangle, int origin, int age) {
        double start = triangle.amounts().cumulative(origin, age);
        return start == 0 ? Double.NaN : triangle.amounts().cumulative(origin, age + 1) / start;
    }

    /** For each column but the last, the origins whose pairs are used, oldest first. */
    static int[][] of(Triangle triangle, ChainLadder spec, String pointer, Warnings warnings) {
        Exclusions exclusions = Exclusions.of(triangle, spec.exclude(), pointer + "/exclude", excludable(triangle));
        int[][] selected = new int[triangle.ages() - 1][];
        List<String> undropped = new ArrayList<>();
        int[] candidates = new int[triangle.origins()];
        for (int age = 0; age < selected.length; age++) {
            int count = 0;
            for (int origin = 0; origin < triangle.origins(); origin++) {
                if (isPair(triangle, origin, age) && !exclusions.contains(origin, age)) {
                    candidates[count++] = origin;
                }
            }
            int[] latest = Arrays.copyOfRange(
                    candidates, Math.max(0, count - requireNonNullElse(spec.lastPeriods(), count)), count);
            selected[age] = spec.dropHigh() == 0 && spec.dropLow() == 0
                    ? latest
                    : withoutExtremes(triangle, spec, age, latest, undropped);
            if (spec.average() != Average.VOLUME) {
                int column = age;
                selected[age] = Arrays.stream(selected[age])
                        .filter(origin -> !Double.isNaN(ratio(triangle, origin, column)))
                        .toArray();
            }
        }
        warnings.notes()
                .addNames(
                        "too-few-to-drop",
                        undropped,
                        "Dropping would leave no link ratio at ages {}, so none was dropped there.");
        return selected;
    }

    /** A pair without a ratio has no rank, so it is never dropped. Among equal ratios the oldest ranks lowest. */
    private static int[] withoutExtremes(
            Triangle triangle, ChainLadder spec, int age, int[] origins, List<String> undropped) {
        List<Integer> ranked = Arrays.stream(origins)
                .filter(origin -> !Double.isNaN(ratio(triangle, origin, age)))
                .boxed()
                .sorted(Comparator.comparingDouble(origin -> ratio(triangle, origin, age)))
                .toList();
        if (ranked.size() <= (long) spec.dropLow() + spec.dropHigh()) {
            undropped.add(triangle.developmentLabels().get(age));
            return origins;
        }
        Set<Integer> dropped = new HashSet<>(ranked.subList(0, spec.dropLow()));
        dropped.addAll(ranked.subList(ranked.size() - spec.dropHigh(), ranked.size()));
        return Arrays.stream(origins)
                .filter(origin -> !dropped.contains(origin))
                .toArray();
    }
}
