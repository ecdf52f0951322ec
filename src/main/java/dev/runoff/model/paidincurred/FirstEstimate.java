package dev.runoff.model.paidincurred;

import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/**
 * A rough reading of the book by the incurred chain ladder. The search starts from it, the fit is tied to it loosely,
 * and it fixes each origin's volume and each column's part of the variance.
 *
 * @param levels each origin's ultimate, above 0
 * @param volumes what each origin's variance is proportional to
 * @param incurredShares the share of the ultimate that is incurred at each column
 * @param unpaidShares the share that is unpaid before each column, and last before the tail
 * @param highestSimpleReserve the largest of the case reserves and what the two plain chain ladders leave unpaid
 */
record FirstEstimate(
        double[] levels,
        double[] volumes,
        double[] incurredShares,
        double[] unpaidShares,
        double highestSimpleReserve) {
    // The constants were chosen on the CAS squares of 1988. The first two are shares of a typical origin's amount.
    private static final double FACTOR_BALLAST = 0.3;
    private static final double PAYMENT_BALLAST = 3e-4;
    /** With nothing else to go on, this share is taken to be unpaid at the last column. */
    private static final double USUAL_TAIL = 0.01;
    /** An origin that has closed for nothing keeps this share of its highest amount as its level. */
    private static final double LEAST_LEVEL = 0.02;
    /** Every volume includes this share of the mean level: one claim moves a small origin as far as a large one. */
    private static final double COMMON_VOLUME = 0.3;

    static FirstEstimate of(PairedLayers book) {
        double[][] paid = cumulatives(book, CellRun.PAID);
        double[][] incurred = cumulatives(book, CellRun.INCURRED);
        double[] peaks = Vectors.of(paid.length, origin -> Math.max(peak(paid[origin]), peak(incurred[origin])));
        double typical = Vectors.sum(peaks) / peaks.length;
        double[] shares = reachedShares(incurred, book.ages(), 0, FACTOR_BALLAST * typical);
        double[] ultimates =
                Vectors.of(paid.length, origin -> Math.max(latest(paid[origin]), ultimate(incurred[origin], shares)));
        double[] levels = Vectors.of(paid.length, origin -> Math.max(ultimates[origin], peaks[origin] * LEAST_LEVEL));
        double common = COMMON_VOLUME * Vectors.sum(levels) / levels.length;
        return new FirstEstimate(
                levels,
                Vectors.of(levels.length, origin -> Math.max(levels[origin], peaks[origin] / 2) + common),
                shares,
                unpaidShares(paid, ultimates, book.ages(), PAYMENT_BALLAST * typical),
                Math.max(Math.max(developed(paid, book.ages()), developed(incurred, book.ages())), toDate(incurred))
                        - toDate(paid));
    }

    private static double toDate(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(FirstEstimate::latest).sum();
    }

    /** The total ultimate of the plain chain ladder. */
    private static double developed(double[][] rows, int ages) {
        double[] shares = reachedShares(rows, ages, Double.NEGATIVE_INFINITY, 0);
        return Arrays.stream(rows).mapToDouble(row -> ultimate(row, shares)).sum();
    }

    private static double ultimate(double[] row, double[] shares) {
        return row.length == 0 ? 0 : latest(row) / shares[row.length - 1];
    }

    /**
     * Each origin's cumulatives up to its last known one, with NaN inside a sum. A gap between increments takes its
     * column's mean.
     */
    private static double[][] cumulatives(PairedLayers book, int layer) {
        RunningMoments[] columns = RunningMoments.array(book.ages());
        for (PairedLayers.Origin origin : book.origins()) {
            for (CellRun run : origin.known()) {
                if (run.layer() == layer && run.from() == run.to()) {
                    columns[run.to()].add(run.amount());
                }
            }
        }
        double[][] rows = new double[book.origins().size()][];
        for (int position = 0; position < rows.length; position++) {
            double[] row = Vectors.filled(book.ages(), Double.NaN);
            double total = 0;
            int age = 0;
            for (CellRun run : book.origins().get(position).known()) {
                if (run.layer() == layer) {
                    for (; age < run.from(); age++) {
                        total += columns[age].count() == 0 ? 0 : columns[age].mean();
                        row[age] = total;
                    }
                    total += run.amount();
                    row[run.to()] = total;
                    age = run.to() + 1;
                }
            }
            rows[position] = Arrays.copyOf(row, age);
        }
        return rows;
    }

    /**
     * The chain ladder's share of the ultimate at each column, with no amount below {@code floor}. Each factor counts a
     * further origin that does not develop at that step, so that a tiny one cannot set it. {@code ballast} is its size.
     */
    private static double[] reachedShares(double[][] rows, int ages, double floor, double ballast) {
        double[] shares = Vectors.filled(ages, 1);
        for (int age = ages - 2; age >= 0; age--) {
            double before = 0;
            double after = 0;
            for (double[] row : rows) {
                if (age + 1 < row.length && !Double.isNaN(row[age] + row[age + 1])) {
                    before += Math.max(floor, row[age]);
                    after += Math.max(floor, row[age + 1]);
                }
            }
            double inert = ballast * Math.min(1, shares[age + 1]);
            shares[age] = shares[age + 1] * (before > 0 && after + inert > 0 ? (before + inert) / (after + inert) : 1);
        }
        return shares;
    }

    /** Each step counts a further {@code ballast} that is paid at the usual speed, for books with nothing left open. */
    private static double[] unpaidShares(double[][] paid, double[] ultimates, int ages, double ballast) {
        double usual = Math.pow(USUAL_TAIL, 1.0 / ages);
        double[] shares = Vectors.filled(ages + 1, 1);
        for (int age = 0; age < ages; age++) {
            double before = ballast;
            double after = ballast * usual;
            for (int origin = 0; origin < paid.length; origin++) {
                double[] row = paid[origin];
                double start = age >= row.length ? Double.NaN : age == 0 ? 0 : row[age - 1];
                if (!Double.isNaN(start) && !Double.isNaN(row[age])) {
                    before += Math.max(0, ultimates[origin] - start);
                    after += Math.max(0, ultimates[origin] - row[age]);
                }
            }
            shares[age + 1] = shares[age] * Math.min(1, after / before);
        }
        return shares;
    }

    private static double peak(double[] row) {
        return Arrays.stream(row).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    }

    private static double latest(double[] row) {
        return row.length == 0 ? 0 : row[row.length - 1];
    }
}
