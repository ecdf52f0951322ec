package dev.runoff.review.block;

import dev.runoff.estimate.CashFlow;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Axes;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expected payments in periods of one length, from the valuation on. */
public record CashFlows(int months, double[] amounts) {
    private static final int LONGEST_PERIOD = 1200;

    public static CashFlows ofOrigins(int months, double[][] payments) {
        double[] amounts = new double
                [Arrays.stream(payments).mapToInt(row -> row.length).max().orElse(0)];
        for (double[] row : payments) {
            Vectors.addScaled(amounts, 1, row, row.length);
        }
        return new CashFlows(months, amounts);
    }

    /** The sum, in the shortest periods that hold those of every part whole. */
    public static CashFlows sum(List<CashFlows> parts) {
        int common = 1;
        for (CashFlows part : parts) {
            int multiple = common
                    / BigInteger.valueOf(common)
                            .gcd(BigInteger.valueOf(part.months))
                            .intValue()
                    * part.months;
            common = multiple <= LONGEST_PERIOD ? multiple : Math.max(common, part.months);
        }
        int months = common;
        return ofOrigins(
                months, parts.stream().map(part -> part.inPeriodsOf(months)).toArray(double[][]::new));
    }

    /** Each amount falls in the period that holds the middle of its own. */
    public double[] inPeriodsOf(int newMonths) {
        double[] moved = new double[amounts.length == 0 ? 0 : place(amounts.length - 1, newMonths) + 1];
        for (int period = 0; period < amounts.length; period++) {
            moved[place(period, newMonths)] += amounts[period];
        }
        return moved;
    }

    public double presentValue(DiscountCurve curve) {
        return Vectors.dot(amounts, curve.factors(months, amounts.length));
    }

    /** What falls due in so many months, if each period is paid evenly. */
    public double within(int span) {
        return Vectors.dot(
                amounts,
                Vectors.of(amounts.length, period -> Math.max(0, Math.min(1, (double) span / months - period))));
    }

    public List<CashFlow> dated(@Nullable LocalDate valuation) {
        return IntStream.rangeClosed(1, amounts.length)
                .mapToObj(period -> new CashFlow(
                        period,
                        period * months,
                        Axes.after(valuation, period * months),
                        amounts[period - 1] + 0.0,
                        null))
                .toList();
    }

    private int place(int period, int newMonths) {
        return (int) Math.ceil((period + 0.5) * months / newMonths) - 1;
    }

    /** Spreads an amount over the periods as {@code like} is spread. Where that is empty, it falls in the first. */
    public static double[] payOut(double amount, double[] like) {
        return payOut(amount, like, 1);
    }

    /** The same for an amount that goes with a share of {@code like}, and so has only that share of its recoveries. */
    static double[] payOut(double amount, double[] like, double share) {
        double net = Vectors.sum(like);
        double gross = Arrays.stream(like).map(Math::abs).sum();
        if (gross == 0) {
            return Vectors.of(Math.max(like.length, amount == 0 ? 0 : 1), period -> period == 0 ? amount : 0);
        }
        if (Math.abs(net) >= gross / 2) {
            return Vectors.of(like.length, period -> like[period] / net * amount);
        }
        // Scaling payments and recoveries that nearly cancel would blow both up.
        return Vectors.of(
                like.length,
                period -> share * like[period] + (amount - share * net) * (Math.abs(like[period]) / gross));
    }
}
