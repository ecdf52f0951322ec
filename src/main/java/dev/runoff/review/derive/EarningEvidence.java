package dev.runoff.review.derive;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Earning;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the earlier origins earned as the calendar says. Their amounts also depend on the delay with which claims
 * emerge, so it speaks only where no usual delay explains them.
 */
final class EarningEvidence {
    /** Another share is worth a caution if it would move the segment's reserve by this much. */
    private static final double MATERIAL = 0.05;

    private static final double STANDARD_ERRORS = 3;
    private static final int FEWEST_ORIGINS = 4;

    /** A layer is prompt if no more than this is still to come in the first column after the origin's end. */
    private static final double PROMPT = 0.02;

    /** A share that rests on an assumed shape of the delay must be this far below the calendar's. */
    private static final double FAR_BELOW = 0.8;

    private static final int SLICES = 48;

    private final Triangle triangle;
    private final Earning earning;
    private final int age;
    private final int column;
    private final double byTime;

    private EarningEvidence(Triangle triangle, int origin) {
        this.triangle = triangle;
        this.earning = triangle.earning();
        this.age = triangle.ageAtValuation(origin);
        this.column = triangle.firstFuture(origin) - 1;
        this.byTime = earning.by(age);
    }

    static void check(Warnings warnings, SelectedUltimates selected, double reserve) {
        Triangle triangle = selected.triangle();
        List<@Nullable Double> given = triangle.spec().earned();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if ((given != null && given.get(origin) != null)
                    || triangle.earned(origin) == 1
                    || triangle.firstFuture(origin) == 0) {
                continue;
            }
            EarningEvidence evidence = new EarningEvidence(triangle, origin);
            double seasonal = evidence.bySeason();
            double suggested = Double.isNaN(seasonal) ? evidence.byGrowth(selected, origin) : Math.min(1, seasonal);
            double effect = (suggested - evidence.byTime) * selected.forecast().expected()[origin];
            if (Math.abs(effect) > MATERIAL * Math.abs(reserve)) {
                warnings.add(
                        ReviewCode.UNEVEN_EARNING,
                        "By the calendar, " + Words.rough(evidence.byTime) + " of " + triangle.describeOrigin(origin)
                                + " is earned. The earlier origins "
                                + (Double.isNaN(seasonal)
                                        ? "grow steadily, which suggests"
                                        : "show a season or growth that time does not explain, and suggest")
                                + " a share of about " + Words.number(Math.round(100 * suggested) / 100.0)
                                + ". That would " + (effect > 0 ? "raise" : "lower") + " the reserve by "
                                + Words.rough(Math.abs(effect))
                                + ". Give the true share as earned.");
            }
        }
    }

    /** The share that the amounts suggest; NaN if they agree with the calendar, or cannot tell. */
    private double bySeason() {
        int ended = triangle.firstEndedColumn();
        if (ended >= triangle.ages()) {
            return Double.NaN;
        }
        boolean hasIncurred = triangle.has(Measure.INCURRED);
        Layer layer = triangle.layer(hasIncurred ? Measure.INCURRED : Measure.PAID);
        double[] emerged = emerged(layer);
        double noise = STANDARD_ERRORS * errorOfShare(layer, ended) * emerged[ended] + 1e-3;
        if (earning.policyMonths() == 0 && triangle.ageMonths(ended) == earning.end()) {
            // With even earning, the first months of all periods of development together bring their share of time,
            // whatever the delay.
            double share = emerged[column];
            for (int start = ended;
                    start < emerged.length;
                    start += triangle.extent().agesPerOrigin()) {
                share += emerged[Math.min(emerged.length - 1, start + column + 1)] - emerged[start];
            }
            return Math.abs(share - byTime) > 2 * noise + (1 - FAR_BELOW) * byTime * (1 - byTime) / 2
                    ? share
                    : Double.NaN;
        }
        double late = 1 - emerged[ended];
        if (emerged[column] - noise > byTime) {
            return late < PROMPT ? emerged[column] / emergedOfEarned(late, ended) : emerged[column];
        }
        boolean lower = hasIncurred
                && late < PROMPT
                && (emerged[column] + noise) / emergedOfEarned(late + PROMPT / 2, ended) < FAR_BELOW * byTime;
        return lower ? emerged[column] / emergedOfEarned(late, ended) : Double.NaN;
    }

    /** The share if the last three origins' steady growth goes on inside this one; NaN if they have none. */
    private double byGrowth(SelectedUltimates selected, int origin) {
        if (origin < FEWEST_ORIGINS || earning.policyMonths() > 0) {
            return Double.NaN;
        }
        double[] sizes =
                triangle.spec().exposure() != null ? triangle.exposures() : Vectors.of(origin, selected::ultimate);
        DoubleSummaryStatistics rates = IntStream.range(origin - 3, origin)
                .mapToDouble(later -> Math.log(sizes[later] / sizes[later - 1]))
                .summaryStatistics();
        double rate = rates.getAverage();
        return rates.getMax() - rates.getMin() < Math.abs(rate)
                ? Math.expm1(rate * byTime) / Math.expm1(rate)
                : Double.NaN;
    }

    /** The share that has emerged by each column, of the most that ever has. */
    private double[] emerged(Layer layer) {
        double[] factors = VolumeFactors.of(triangle, layer);
        double[] levels = Vectors.filled(triangle.ages(), 1);
        for (int step = 0; step < factors.length; step++) {
            levels[step + 1] = levels[step] * factors[step];
        }
        return Vectors.scaled(levels, 1 / Vectors.largestSize(levels));
    }

    /** The standard error of the origins' mean ratio of this age's amount to that of a later column; NaN with too few. */
    private double errorOfShare(Layer layer, int later) {
        double[] ratios = IntStream.range(0, triangle.origins())
                .filter(origin -> layer.cumulative(origin, later) > 0)
                .mapToDouble(origin -> layer.cumulative(origin, column) / layer.cumulative(origin, later))
                .filter(Double::isFinite)
                .toArray();
        double mean = Vectors.sum(ratios) / ratios.length;
        double squares = Arrays.stream(ratios)
                .map(ratio -> (ratio - mean) * (ratio - mean))
                .sum();
        return ratios.length < FEWEST_ORIGINS || !(mean > 0)
                ? Double.NaN
                : Math.sqrt(squares / (ratios.length - 1) / ratios.length);
    }

    /** The share of the losses so far that has emerged, under the exponential delay that leaves {@code late} at that column. */
    private double emergedOfEarned(double late, int ended) {
        DoubleUnaryOperator excess = delay -> waiting(triangle.ageMonths(ended), delay) - late;
        double shortest = 0.01;
        if (excess.applyAsDouble(shortest) >= 0) {
            return 1;
        }
        return 1 - waiting(age, new BrentSolver(1e-6, 1e-6, 0).findRoot(excess, shortest, 1e6)) / byTime;
    }

    /** The share of the whole origin that has happened but not emerged by this time, for an exponential delay of this mean. */
    private double waiting(int months, double delay) {
        double width = (double) Math.min(months, earning.end()) / SLICES;
        return Vectors.sum(Vectors.of(
                SLICES,
                slice -> (earning.by((slice + 1) * width) - earning.by(slice * width))
                        * Math.exp(((slice + 0.5) * width - months) / delay)));
    }
}
