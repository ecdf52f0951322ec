package dev.runoff.model.consensus;

import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * How well the paid chain ladder forecast the book's last five years, each from what was known before it.
 *
 * @param tests the number of back-tests
 * @param miss their root mean square miss, as a share of the payments; NaN without a test
 */
record TrackRecord(int tests, double miss) {
    static final TrackRecord NONE = new TrackRecord(0, Double.NaN);

    private static final int MONTHS = 60;

    /** A fast book shows in a few months what a slow one shows in a year, so a test ends once this share is paid. */
    private static final double NEARLY_PAID = 0.9;

    /** The miss of a book for which the constants hold as they stand. */
    private static final double USUAL_MISS = 0.2;

    /** No past proves that the future will be forecast better than this. */
    private static final double LEAST_MISS = 0.01;

    /** With this many tests, the record and the usual miss count alike. */
    private static final double HALF_CREDIBLE_TESTS = 4;

    /** A measure of an origin's size at a column that is steadier than its first payments. */
    interface Volume {
        double at(int origin, int age);
    }

    /** {@code volume} is null if the book has only payments. */
    static TrackRecord of(DevelopmentPattern paid, @Nullable Volume volume) {
        Triangle triangle = paid.triangle();
        int span = 1;
        while (span < Math.min(triangle.ages(), 12 / triangle.developmentMonths())
                && NEARLY_PAID * paid.toUltimate(span - 1) > 1) {
            span++;
        }
        // A triangle of less than half today's size would be blamed for its lack of data.
        int earliest = Math.max(
                Math.max(1, triangle.valuation() / 2), triangle.valuation() - MONTHS / triangle.developmentMonths());
        int tests = 0;
        double squares = 0;
        for (int valuation = triangle.valuation() - span; valuation >= earliest; valuation -= span) {
            Deadline.check();
            double miss = missFrom(paid, volume, valuation, span);
            if (Double.isFinite(miss)) {
                tests++;
                squares += miss * miss;
            }
        }
        return new TrackRecord(tests, Math.sqrt(squares / tests));
    }

    /** The book's error over that of a usual one: its miss over the usual miss, as far as the tests are credible. */
    double multiple() {
        return tests == 0
                ? 1
                : Math.pow(Math.hypot(miss, LEAST_MISS) / USUAL_MISS, tests / (tests + HALF_CREDIBLE_TESTS));
    }

    /** The forecast less the outcome, over their mean size, which bounds it by 2. NaN if both are 0. */
    private static double missFrom(DevelopmentPattern pattern, @Nullable Volume volume, int valuation, int span) {
        Triangle triangle = pattern.triangle();
        Layer paid = triangle.amounts();
        double[] factors = factorsAt(triangle, valuation);
        double forecasts = 0;
        double outcomes = 0;
        double miss = 0;
        for (int origin = 0; origin < triangle.origins() && triangle.period(origin, 0) <= valuation; origin++) {
            int from = valuation - triangle.period(origin, 0);
            int to = from;
            double growth = 1;
            while (to < Math.min(from + span, factors.length) && Double.isFinite(factors[to])) {
                growth *= factors[to++];
            }
            if (to == from) {
                continue;
            }
            double outcome = paid.cumulative(origin, to) - paid.cumulative(origin, from);
            double forecast = paid.cumulative(origin, from) * (growth - 1);
            double share = 1;
            if (volume != null && from < triangle.firstEndedColumn()) {
                // The consensus too projects an origin that has not ended mostly from its premium or incurred amount.
                double unearned = 1 - triangle.earning().by(triangle.ageMonths(from));
                double unpaid = 1 - 1 / pattern.toUltimate(from);
                forecast += unearned * (byVolume(triangle, volume, origin, from, to, valuation) - forecast);
                share = unpaid > unearned ? 1 - unearned / unpaid : 0;
            }
            if (Double.isFinite(forecast - outcome)) {
                forecasts += share * forecast;
                outcomes += share * outcome;
                // Only the earned share counts, and a share of the claims has that share of their variance.
                miss += Math.sqrt(share) * (forecast - outcome);
            }
        }
        return 2 * miss / (Math.abs(forecasts) + Math.abs(outcomes));
    }

    /** The origin's payments between two columns, at the earlier origins' rate on their volumes. */
    private static double byVolume(Triangle triangle, Volume volume, int origin, int from, int to, int valuation) {
        double payments = 0;
        double volumes = 0;
        for (int earlier = 0; triangle.period(earlier, to) <= valuation; earlier++) {
            double paid = triangle.amounts().cumulative(earlier, to)
                    - triangle.amounts().cumulative(earlier, from);
            boolean known = !Double.isNaN(paid + volume.at(earlier, from));
            payments = fading(triangle) * payments + (known ? paid : 0);
            volumes = fading(triangle) * volumes + (known ? volume.at(earlier, from) : 0);
        }
        return volume.at(origin, from) * payments / volumes;
    }

    private static double fading(Triangle triangle) {
        return Math.pow(MemberPatterns.RECENCY, triangle.extent().originMonths() / 12.0);
    }

    /** The paid members' factors at that date; NaN without a pair. Whole patterns would cost five fits for one. */
    private static double[] factorsAt(Triangle triangle, int valuation) {
        Layer paid = triangle.amounts();
        double fading = fading(triangle);
        return Vectors.of(triangle.ages() - 1, age -> {
            double starts = 0;
            double ends = 0;
            boolean paired = false;
            for (int origin = 0; origin < triangle.origins() && triangle.period(origin, age) < valuation; origin++) {
                starts *= fading;
                ends *= fading;
                if (!Double.isNaN(paid.cumulative(origin, age) + paid.cumulative(origin, age + 1))) {
                    starts += paid.cumulative(origin, age);
                    ends += paid.cumulative(origin, age + 1);
                    paired = true;
                }
            }
            if (!paired) {
                return Double.NaN;
            }
            return starts == 0 ? 1 : Math.max(MemberPatterns.LOWEST_FACTOR, ends / starts);
        });
    }
}
