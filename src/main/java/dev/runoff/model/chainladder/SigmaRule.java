package dev.runoff.model.chainladder;

import dev.runoff.numeric.RegressionLine;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Kebab;
import java.util.Arrays;
import java.util.Optional;

/** How σ is found for a column with too few link ratios to estimate it. */
public enum SigmaRule implements Kebab {
    MACK,
    LOG_LINEAR;

    /** The variances with each NaN filled from the others, or left if there are none. */
    public double[] fill(double[] variances) {
        Optional<RegressionLine> line = this == LOG_LINEAR ? logLine(variances) : Optional.empty();
        double[] filled = variances.clone();
        int first = 0;
        while (first < filled.length && Double.isNaN(variances[first])) {
            first++;
        }
        for (int k = 0; first < filled.length && k < filled.length; k++) {
            if (!Double.isNaN(filled[k])) {
                continue;
            }
            if (line.isPresent()) {
                filled[k] = Math.exp(line.get().at(k + 1));
            } else if (k - 2 >= first) {
                double last = filled[k - 1];
                double before = filled[k - 2];
                filled[k] = before == 0 ? 0 : Math.min(last * last / before, Math.min(last, before));
            } else {
                filled[k] = filled[first];
            }
        }
        return filled;
    }

    /** Whether the rule lacks the two estimates that it needs to fill some gap. */
    public boolean isShortOfData(double[] variances) {
        if (this == LOG_LINEAR) {
            return Arrays.stream(variances).anyMatch(Double::isNaN)
                    && logLine(variances).isEmpty();
        }
        return Double.isNaN(Vectors.sum(Arrays.copyOf(variances, 2)));
    }

    /** The line of the positive values' logarithms against their age, counted from 1. */
    static Optional<RegressionLine> logLine(double[] values) {
        return RegressionLine.fit(
                Vectors.of(values.length, k -> k + 1), Vectors.of(values.length, k -> Math.log(values[k])));
    }
}
