package dev.runoff.forecast;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.arrays.Selection;

/** The distribution of simulated outcomes. Asking for quantiles reorders them. */
public record EmpiricalDistribution(double[] outcomes) implements Distribution {

    @Override
    public String name() {
        return "simulated";
    }

    @Override
    public double[] quantiles(List<Double> levels) {
        int last = outcomes.length - 1;
        int[] ranks = new int[2 * levels.size()];
        Arrays.setAll(ranks, k -> Math.min(last, (int) (levels.get(k / 2) * last) + k % 2));
        Selection.select(outcomes, ranks.clone());
        return Vectors.of(levels.size(), k -> {
            double below = outcomes[ranks[2 * k]];
            return below + (levels.get(k) * last - ranks[2 * k]) * (outcomes[ranks[2 * k + 1]] - below);
        });
    }

    @Override
    public double percentile(double amount) {
        double below = 0;
        for (double outcome : outcomes) {
            below += (1 + Math.signum(amount - outcome)) / 2;
        }
        return below / outcomes.length;
    }
}
