package dev.runoff.model.expectedloss;

import dev.runoff.model.chainladder.Average;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.triangle.Layer;
import java.util.Arrays;

/** How each known cumulative moves the two factors beside it: that which starts at its age, and that which ends there. */
final class FactorSlopes {
    private final double[][] asStart;
    private final double[][] asEnd;

    FactorSlopes(DevelopmentPattern pattern) {
        Layer amounts = pattern.triangle().amounts();
        this.asStart = new double[pattern.triangle().origins()][];
        this.asEnd = new double[asStart.length][];
        Arrays.setAll(asStart, origin -> new double[amounts.lastKnown(origin) + 1]);
        Arrays.setAll(asEnd, origin -> new double[asStart[origin].length]);
        for (int age = 0; age < pattern.triangle().ages(); age++) {
            DevelopmentStep step = pattern.step(age);
            Average average = step.average();
            for (int k = 0; step.volume() != 0 && k < step.origins().length; k++) {
                int origin = step.origins()[k];
                double weight = step.recencies()[k] / step.volume();
                double start = amounts.cumulative(origin, age);
                double end = amounts.cumulative(origin, age + 1);
                asStart[origin][age] = weight * average.startSlope(start, end, step.estimate());
                asEnd[origin][age + 1] = weight * average.endSlope(start, end, step.estimate());
            }
        }
    }

    /** Writes a figure's derivative by each cumulative of an origin, given its derivative by each factor. */
    void pullBack(double[] byFactor, int origin, double[] byCumulative) {
        double[] starts = asStart[origin];
        double[] ends = asEnd[origin];
        for (int age = 0; age < starts.length; age++) {
            byCumulative[age] = starts[age] * byFactor[age];
        }
        for (int age = 1; age < ends.length; age++) {
            byCumulative[age] += ends[age] * byFactor[age - 1];
        }
    }
}
