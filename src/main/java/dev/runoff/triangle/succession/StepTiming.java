package dev.runoff.triangle.succession;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How development falls inside a previous step. Today's columns lie between the previous ones, so the two triangles
 * together show it: with ages 12, 24 and then 15, the older origins tell what share of the step comes by 15 months.
 */
public record StepTiming(Succession succession, Layer earlier, Layer today) {

    /** How far a smooth curve's share of a step is taken to lie from the true one. */
    private static final double CURVE_ERROR = 0.1;

    /** An outlier lies this many robust standard deviations from the other origins. */
    private static final double OUTLYING = 3;

    /** One previous origin's amounts at the start of a step, at an age inside it, and at its end. */
    private record Passage(int origin, double start, double inside, double end) {}

    /**
     * The share of the step's movement that has come by this age: the observed one, drawn towards a smooth curve's as
     * far as the origins disagree about it.
     */
    public double shareBy(int step, int ageMonths, double smoothShare) {
        List<Passage> passages = passages(step, ageMonths);
        double share = pooledShare(passages);
        if (!(share >= 0 && share <= 1)) {
            return smoothShare;
        }
        double movement = 0;
        double squares = 0;
        for (Passage passage : passages) {
            movement += passage.end - passage.start;
            squares += Math.pow(passage.inside - passage.start - share * (passage.end - passage.start), 2);
        }
        // A few origins may agree by chance, so their variance is taken on the high side.
        double variance = squares / (movement * movement) * Math.pow(passages.size() / (passages.size() - 1.0), 2);
        return smoothShare + (share - smoothShare) / (1 + variance / (CURVE_ERROR * CURVE_ERROR));
    }

    /** The amount at an age before the first previous column, over that column's; NaN if the data do not tell. */
    double shareOfFirstColumn(int ageMonths) {
        double share = pooledShare(passages(-1, ageMonths));
        return share > 0 ? share : Double.NaN;
    }

    /**
     * How far a previous origin's link ratio lies from the other origins' before this age, and after it, in
     * logarithms. A part that is no outlier, or of which the data do not tell, has 0.
     */
    public double[] outlyingParts(int origin, int step, int ageMonths) {
        List<Passage> passages = passages(step, ageMonths).stream()
                .filter(passage -> passage.start > 0 && passage.inside > 0 && passage.end > 0)
                .toList();
        int own = passages.stream().map(Passage::origin).toList().indexOf(origin);
        if (own < 0 || passages.size() < 4) {
            return new double[2];
        }
        return new double[] {
            distance(Vectors.of(passages.size(), k -> Math.log(passages.get(k).inside / passages.get(k).start)), own),
            distance(Vectors.of(passages.size(), k -> Math.log(passages.get(k).end / passages.get(k).inside)), own)
        };
    }

    private static double distance(double[] logRatios, int own) {
        double middle = median(logRatios);
        double spread = 1.4826 * median(Vectors.of(logRatios.length, k -> Math.abs(logRatios[k] - middle)));
        // Ratios within a percent of each other are alike, however closely the rest agree.
        double distance = Math.abs(logRatios[own] - middle);
        return distance > OUTLYING * Math.max(spread, 0.01) ? distance : 0;
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static double pooledShare(List<Passage> passages) {
        double part = 0;
        double whole = 0;
        for (Passage passage : passages) {
            part += passage.inside - passage.start;
            whole += passage.end - passage.start;
        }
        return passages.size() < 2 || whole == 0 ? Double.NaN : part / whole;
    }

    /** Only origins that had completed the step count, so nothing after the previous valuation does. Step −1 starts at 0. */
    private List<Passage> passages(int step, int ageMonths) {
        int column = Succession.columnAt(succession.today(), ageMonths);
        List<Passage> passages = new ArrayList<>();
        if (column < 0 || step < -1 || step + 1 >= succession.before().ages()) {
            return passages;
        }
        for (int origin = 0; origin < succession.before().origins(); origin++) {
            int later = succession.laterOrigin(origin);
            double start = step < 0 ? 0 : earlier.cumulative(origin, step);
            double inside = later < 0 ? Double.NaN : today.cumulative(later, column);
            double end = earlier.cumulative(origin, step + 1);
            if (!Double.isNaN(start + inside + end) && (start != 0 || inside != 0 || end != 0)) {
                passages.add(new Passage(origin, start, inside, end));
            }
        }
        return passages;
    }
}
