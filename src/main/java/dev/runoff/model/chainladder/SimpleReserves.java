package dev.runoff.model.chainladder;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;

/** The yardstick for a model that can run away: what the case reserves and the plain chain ladders leave unpaid. */
public final class SimpleReserves {
    private static final double FAR_ABOVE = 2;
    /** An excess below this share of the amounts to date is not worth a caution. */
    private static final double NEGLIGIBLE = 0.01;

    private SimpleReserves() {}

    /** Cautions if the {@code means} of the selected layer leave over twice the highest of those reserves unpaid. */
    public static void warnIfFarAbove(Triangle triangle, double[][] means, Warnings warnings) {
        Layer paid = triangle.layer(Measure.PAID);
        double paidToDate = toDate(triangle, paid);
        double reserve = toDate(triangle, triangle.amounts()) - paidToDate;
        for (int origin = 0; origin < means.length; origin++) {
            reserve += Arrays.stream(means[origin], triangle.firstFuture(origin), triangle.ages() + 1)
                    .sum();
        }
        double highest = ultimate(triangle.select(Measure.PAID)) - paidToDate;
        if (triangle.has(Measure.INCURRED)) {
            highest = Math.max(
                    highest,
                    Math.max(
                                    toDate(triangle, triangle.layer(Measure.INCURRED)),
                                    ultimate(triangle.select(Measure.INCURRED)))
                            - paidToDate);
        }
        if (reserve > FAR_ABOVE * Math.max(0, highest) + NEGLIGIBLE * paid.size()) {
            warnings.add(
                    ModelCode.ABOVE_CHAIN_LADDERS,
                    "The reserve is " + Words.rough(reserve) + ", where "
                            + (triangle.has(Measure.INCURRED)
                                    ? "the case reserves and the chain ladders on paid and on incurred give at most "
                                    : "the chain ladder gives ")
                            + Words.rough(highest)
                            + ". A few irregular cells may drive it: check them, and compare chain-ladder.");
        }
    }

    private static double toDate(Triangle triangle, Layer layer) {
        return Vectors.sum(Vectors.of(triangle.origins(), layer::latest));
    }

    private static double ultimate(Triangle triangle) {
        LinkPairs pairs = new LinkPairs(triangle, ChainLadder.PLAIN, "");
        List<StepRule> rules = StepRule.of(triangle, ChainLadder.PLAIN, "");
        double[] toUltimate = Vectors.filled(triangle.ages(), 1);
        for (int age = rules.size() - 1; age >= 0; age--) {
            toUltimate[age] =
                    toUltimate[age + 1] * pairs.select(age, rules.get(age)).factor();
        }
        Layer amounts = triangle.amounts();
        return Vectors.sum(Vectors.of(
                triangle.origins(),
                origin -> amounts.latest(origin) * toUltimate[Math.max(0, amounts.lastKnown(origin))]));
    }
}
