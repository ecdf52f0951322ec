package dev.runoff.forecast;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** The book's own speed of payment, which turns ultimates from any source into payments. */
public final class Payout {
    private static final double WITHOUT_EVIDENCE = 0.5;
    private static final double SLOWEST_TAIL_A_YEAR = 0.9;
    private static final int YEARS_FOR_TAIL = 3;
    private static final double NEGLIGIBLE = 1e-3;

    private final Triangle triangle;
    private final double[] staying;
    private final double[] tailTiming;

    public Payout(Triangle triangle, double[] ultimates) {
        this.triangle = triangle;
        Layer paid = triangle.amounts();
        double[] before = new double[triangle.ages()];
        double[] after = new double[triangle.ages()];
        for (int origin = 0; origin < ultimates.length; origin++) {
            double earlier = ultimates[origin];
            for (int age = 0; age <= paid.lastKnown(origin); age++) {
                double unpaid = Vectors.withoutRounding(
                        ultimates[origin] - paid.cumulative(origin, age), Math.abs(ultimates[origin]));
                if (!Double.isNaN(earlier + unpaid)) {
                    before[age] += earlier;
                    after[age] += unpaid;
                }
                earlier = unpaid;
            }
        }
        this.staying = Vectors.of(before.length, age -> share(after[age], before[age]));
        int from = Math.max(0, before.length - Math.max(1, 12 * YEARS_FOR_TAIL / triangle.developmentMonths()));
        this.tailTiming = decaying(
                triangle,
                share(
                        Arrays.stream(after, from, after.length).sum(),
                        Arrays.stream(before, from, before.length).sum()));
    }

    /** The timing of a tail of which the share {@code staying} outlasts each period, but no more than 90% a year. */
    public static double[] decaying(Triangle triangle, double staying) {
        double decay =
                Math.min(Math.max(staying, 0), Math.pow(SLOWEST_TAIL_A_YEAR, triangle.developmentMonths() / 12.0));
        int last = (int) Math.min(ReserveSums.tailPeriods(triangle) - 1, Math.log(NEGLIGIBLE) / Math.log(decay));
        return Vectors.of(last + 1, step -> Math.pow(decay, step) * (step < last ? 1 - decay : 1));
    }

    /** The share of what was unpaid before the column that is still unpaid after it. */
    public double staying(int age) {
        return staying[age];
    }

    /** The share of an origin's reserve that is paid in each column, the tail last. Past columns have 0. */
    public double[] shares(int origin) {
        return sharesFrom(triangle.firstFuture(origin));
    }

    /** The tail is paid at the speed of the last three years of development. */
    public double[] tailTiming() {
        return tailTiming;
    }

    /** The mean payment in each of an origin's cells, the tail last. With its latest amount they give the ultimate. */
    public double[] payments(int origin, double ultimate) {
        Layer paid = triangle.amounts();
        int next = paid.lastKnown(origin) + 1;
        double[] payments = Vectors.scaled(sharesFrom(0), ultimate);
        double unpaid = ultimate - paid.latest(origin);
        for (int age = 0; age < next; age++) {
            unpaid -= paid.isCounted(origin, age) ? 0 : payments[age];
        }
        unpaid = Vectors.withoutRounding(unpaid, Math.abs(ultimate));
        double[] shares = sharesFrom(next);
        for (int age = next; age < payments.length; age++) {
            payments[age] = unpaid * shares[age];
        }
        return payments;
    }

    private double[] sharesFrom(int first) {
        double[] shares = new double[staying.length + 1];
        double unpaid = 1;
        for (int age = first; age < staying.length; age++) {
            shares[age] = unpaid * (1 - staying[age]);
            unpaid *= staying[age];
        }
        shares[staying.length] = unpaid;
        return shares;
    }

    private static double share(double after, double before) {
        return before > 0 ? Math.min(1, Math.max(0, after / before)) : WITHOUT_EVIDENCE;
    }
}
