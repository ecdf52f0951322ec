package dev.runoff.model.expectedloss;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Bornhuetter-Ferguson or Cape Cod on one triangle, ready to be worked out again on resampled data. */
public final class Reestimation {
    /** A method that can be. It checks its settings and warns as its own fit does. */
    public interface Method extends Patterned {
        Reestimation reestimation(Triangle triangle, Options options, Findings findings);
    }

    private final EmergedShares emergence;
    private final ExpectedLosses losses;
    private final BiFunction<EmergedShares, RandomDraws, ExpectedLosses> resampled;

    Reestimation(
            EmergedShares emergence,
            ExpectedLosses losses,
            BiFunction<EmergedShares, RandomDraws, ExpectedLosses> resampled) {
        this.emergence = emergence;
        this.losses = losses;
        this.resampled = resampled;
    }

    public DevelopmentPattern pattern() {
        return emergence.pattern();
    }

    /** The method's own mean of every cell, the tail last. */
    public double[][] means() {
        return Arrays.stream(losses.ultimates())
                .mapToObj(ultimate -> Vectors.scaled(emergence.shares(), ultimate))
                .toArray(double[][]::new);
    }

    /**
     * Writes one run's means into the start of each origin's row.
     *
     * @param factors those of every step, the tail last; all positive
     * @param latest each origin's cumulative at its last known column
     */
    public void writeMeans(double[] factors, double[] latest, RandomDraws draws, double[][] rows) {
        EmergedShares run = emergence.resampled(factors, latest);
        double[] ultimates = resampled.apply(run, draws).ultimates();
        for (int origin = 0; origin < ultimates.length; origin++) {
            for (int age = 0; age <= factors.length; age++) {
                rows[origin][age] = ultimates[origin] * run.shares()[age];
            }
        }
    }

    ExpectedLossForecast forecast(Findings findings) {
        return new ExpectedLossForecast(emergence, losses, findings);
    }

    EmergedShares emergence() {
        return emergence;
    }

    ExpectedLosses losses() {
        return losses;
    }
}
