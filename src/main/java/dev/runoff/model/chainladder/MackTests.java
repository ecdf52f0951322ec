package dev.runoff.model.chainladder;

import dev.runoff.findings.Findings;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.numeric.Gaussian;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.Optional;

/** Mack's (1994) two tests of the chain ladder's assumptions, on all link ratios . */
final class MackTests {
    private static final double LEVEL = 0.05;

    private MackTests() {}

    static void addTo(Findings findings, Triangle triangle) {
        double[][] ratios = new double[triangle.ages() - 1][];
        int[][] order = new int[ratios.length][];
        for (int age = 0; age < ratios.length; age++) {
            int column = age;
            ratios[age] = Vectors.of(triangle.origins(), origin -> LinkPairs.ratio(triangle, origin, column));
            order[age] = ascending(ratios[age]);
        }
        calendarEffect(triangle, ratios, order)
                .ifPresent(test -> report(
                        findings,
                        test,
                        PatternCode.CALENDAR_EFFECT,
                        "High and low link ratios cluster by calendar period, which the chain"
                                + " ladder assumes that they do not. Try cross-classified with calendar"
                                + " effects, or changing-settlement."));
        factorCorrelation(ratios, order)
                .ifPresent(test -> report(
                        findings,
                        test,
                        ErrorCode.FACTOR_CORRELATION,
                        "Successive link ratios are correlated, which the chain ladder assumes that they"
                                + " are not, so its errors may be wrong. Compare with consensus."));
    }

    private static void report(Findings findings, HypothesisTest test, WarningCode code, String meaning) {
        findings.diagnostics().test(test);
        if (test.pValue() < LEVEL) {
            findings.warn(code, meaning + " (p = " + Words.rough(test.pValue()) + ")");
        }
    }

    /** Z: over the diagonals, the smaller of the counts of ratios above and below their column's median. */
    private static Optional<HypothesisTest> calendarEffect(Triangle triangle, double[][] ratios, int[][] order) {
        int[] above = new int[triangle.valuation() + 1];
        int[] below = new int[above.length];
        for (int age = 0; age < ratios.length; age++) {
            int count = order[age].length;
            for (int origin : order[age]) {
                double ratio = ratios[age][origin];
                above[triangle.period(origin, age)] += ratio > ratios[age][order[age][(count - 1) / 2]] ? 1 : 0;
                below[triangle.period(origin, age)] += ratio < ratios[age][order[age][count / 2]] ? 1 : 0;
            }
        }
        double statistic = 0;
        double mean = 0;
        double variance = 0;
        for (int period = 0; period < above.length; period++) {
            int n = above[period] + below[period];
            double central = centralShare(n);
            double expected = n / 2.0 - central * n;
            statistic += Math.min(above[period], below[period]);
            mean += expected;
            variance += n * (n - 1) * (0.25 - central) + expected - expected * expected;
        }
        return variance > 1e-9
                ? Optional.of(new HypothesisTest(
                        "calendar-effect",
                        statistic,
                        null,
                        Gaussian.twoSidedPValue((statistic - mean) / Math.sqrt(variance))))
                : Optional.empty();
    }

    /** (n − 1 choose ⌊(n − 1)/2⌋) / 2ⁿ, without the overflow of either. */
    private static double centralShare(int n) {
        double share = 0.5;
        for (int k = 1; k <= n / 2; k++) {
            share *= 1 - 0.5 / k;
        }
        return share;
    }

    /** T: Spearman's correlation of adjacent columns, averaged with the reciprocals of its variances as weights. */
    private static Optional<HypothesisTest> factorCorrelation(double[][] ratios, int[][] order) {
        double weighted = 0;
        double weights = 0;
        for (int age = 1; age < ratios.length; age++) {
            int[] earlier = sharedWith(order[age - 1], ratios[age]);
            double[] before = centredRanks(ratios[age - 1], earlier);
            double[] after = centredRanks(ratios[age], sharedWith(order[age], ratios[age - 1]));
            double spread = Math.sqrt(Vectors.dot(before, before) * Vectors.dot(after, after));
            if (spread > 0) {
                weighted += (earlier.length - 1) * Vectors.dot(before, after) / spread;
                weights += earlier.length - 1;
            }
        }
        return weights > 0
                ? Optional.of(new HypothesisTest(
                        "factor-correlation",
                        weighted / weights,
                        null,
                        Gaussian.twoSidedPValue(weighted / Math.sqrt(weights))))
                : Optional.empty();
    }

    /** The origins that have a ratio, from the lowest ratio to the highest. */
    private static int[] ascending(double[] ratios) {
        double[] sorted = ratios.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        // Equal ratios all find the same place, and fill up from there.
        int[] order = new int[count];
        int[] taken = new int[count];
        for (int origin = 0; origin < ratios.length; origin++) {
            if (!Double.isNaN(ratios[origin])) {
                int place = countBelow(sorted, count, ratios[origin]);
                order[place + taken[place]++] = origin;
            }
        }
        return order;
    }

    /** A binary search that finds the first of equal values, and has no branch for the processor to guess. */
    private static int countBelow(double[] sorted, int count, double value) {
        int place = 0;
        for (int left = count; left > 1; left -= left / 2) {
            place += sorted[place + left / 2 - 1] < value ? left / 2 : 0;
        }
        return place;
    }

    private static int[] sharedWith(int[] origins, double[] otherRatios) {
        int[] shared = new int[origins.length];
        int count = 0;
        for (int origin : origins) {
            if (!Double.isNaN(otherRatios[origin])) {
                shared[count++] = origin;
            }
        }
        return Arrays.copyOf(shared, count);
    }

    /** Each origin's rank less the mean rank, with ties sharing their ranks; 0 for an origin that takes no part. */
    private static double[] centredRanks(double[] ratios, int[] ascending) {
        double[] ranks = new double[ratios.length];
        for (int first = 0; first < ascending.length; ) {
            int end = first;
            while (end < ascending.length && ratios[ascending[end]] == ratios[ascending[first]]) {
                end++;
            }
            for (int k = first; k < end; k++) {
                ranks[ascending[k]] = (first + end - ascending.length) / 2.0;
            }
            first = end;
        }
        return ranks;
    }
}
