package dev.runoff.model.settlement;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The model's data.
 *
 * @param values for each origin up to its last known column, log(cumulative / premium) less the prior mean of the log
 *     loss ratio; NaN in a gap, and empty for an origin without premium
 */
record LogRatios(Triangle triangle, double[] premiums, double[][] values) {
    static final double PRIOR_LOG_LOSS_RATIO = -0.4;
    /** Cells beyond one for each parameter. A 9 × 9 triangle has 27. */
    private static final int ENOUGH_SPARE_CELLS = 25;

    /** A column with one cell says nothing of its variance. Yearly origins with quarterly ages end in four. */
    private static final int MOST_LONE_COLUMNS = 2;

    static LogRatios of(Triangle triangle, double[] premiums, Warnings warnings) {
        Layer amounts = triangle.amounts();
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        List<CellLabel> floored = new ArrayList<>();
        BitSet reached = new BitSet();
        double[][] values = new double[triangle.origins()][];
        for (int origin = 0; origin < values.length; origin++) {
            int last = amounts.lastKnown(origin);
            values[origin] = new double[premiums[origin] == 0 ? 0 : last + 1];
            if (premiums[origin] > 0 && (last < 0 || Double.isNaN(amounts.cumulative(origin, last)))) {
                violations.add(
                        amounts.pointer() + "/" + origin,
                        "changing-settlement fits cumulatives, and the latest one of " + triangle.describeOrigin(origin)
                                + " is unknown: fill its gaps, or use cross-classified");
            }
            for (int age = 0; age < values[origin].length; age++) {
                double cumulative = amounts.cumulative(origin, age);
                if (cumulative < 1) {
                    floored.add(triangle.label(origin, age));
                }
                values[origin][age] = Math.log(Math.max(1, cumulative) / premiums[origin]) - PRIOR_LOG_LOSS_RATIO;
                reached.set(age, reached.get(age) || !Double.isNaN(cumulative));
            }
        }
        for (int age = reached.nextClearBit(0); age < triangle.ages(); age = reached.nextClearBit(age + 1)) {
            violations.add(
                    amounts.pointer(),
                    "no origin with a premium has a cumulative at " + triangle.describeAge(age)
                            + ", and the vague prior alone would give an absurd forecast: leave that column out");
        }
        violations.refuseIfAny();
        warnIfSparse(triangle, values, warnings);
        warnings.addCells(
                ModelCode.CUMULATIVES_FLOORED,
                floored,
                "These cumulatives are below 1 and are taken as 1, as Meyers does. If the"
                        + " amounts are in thousands or millions, restate them in units.");
        return new LogRatios(triangle, premiums, values);
    }

    private static void warnIfSparse(Triangle triangle, double[][] values, Warnings warnings) {
        int[] counts = new int[triangle.ages()];
        for (double[] row : values) {
            for (int age = 0; age < row.length; age++) {
                counts[age] += Double.isNaN(row[age]) ? 0 : 1;
            }
        }
        int spare = Arrays.stream(counts).sum() - triangle.origins() - triangle.ages();
        long lone = Arrays.stream(counts).filter(count -> count == 1).count();
        if (spare < ENOUGH_SPARE_CELLS || lone > MOST_LONE_COLUMNS) {
            String remedy = spare < ENOUGH_SPARE_CELLS
                    ? "The model needs about 9 origins and ages."
                    : lone
                            + " columns have one cell each: aggregate the ages to the"
                            + " origins' period, or leave those columns out.";
            warnings.add(
                    ModelCode.PRIOR_DOMINATES,
                    "The data are too few to outweigh Meyers' vague priors on the variances, so"
                            + " the reserve can be far off and its error far too high. "
                            + remedy);
        }
    }

    int ages() {
        return triangle.ages();
    }

    /** The years from the first origin to this one. */
    double years(int origin) {
        return origin * triangle.extent().originMonths() / 12.0;
    }

    /** The logarithm of the cumulative for which a value stands. */
    double logAmount(int origin, double value) {
        return value + PRIOR_LOG_LOSS_RATIO + Math.log(premiums[origin]);
    }
}
