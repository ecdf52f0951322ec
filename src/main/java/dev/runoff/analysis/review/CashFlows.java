package dev.runoff.analysis.review;

import dev.runoff.estimate.CashFlow;
import dev.runoff.numeric.Vectors;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expected payments in periods of one length, from the valuation on. */
record CashFlows(int months, double[] amounts) {
    private static final int LONGEST_PERIOD = 1200;

    static CashFlows ofOrigins(int months, double[][] payments) {
        double[] amounts = new double
                [Arrays.stream(payments).mapToInt(row -> row.length).max().orElse(0)];
        for (double[] row : payments) {
            Vectors.addScaled(amounts, 1, row, row.length);
        }
        return new CashFlows(months, amounts);
    }

    /** The sum, in the shortest periods that hold those of every part whole. */
    static CashFlows sum(List<CashFlows> parts) {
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
    double[] inPeriodsOf(int newMonths) {
        double[] moved = new double[amounts.length == 0 ? 0 : place(amounts.length - 1, newMonths) + 1];
        for (int period = 0; period < amounts.length; period++) {
            moved[place(period, newMonths)] += amounts[period];
        }
        return moved;
    }

    List<CashFlow> dated(@Nullable LocalDate valuation) {
        return IntStream.rangeClosed(1, amounts.length)
                .mapToObj(period -> new CashFlow(
                        period,
                        period * months,
                        valuation == null ? null : after(valuation, period * months),
                        amounts[period - 1] + 0.0,
                        null))
                .toList();
    }

    private int place(int period, int newMonths) {
        return (int) Math.ceil((period + 0.5) * months / newMonths) - 1;
    }

    private static LocalDate after(LocalDate date, int months) {
        LocalDate later = date.plusMonths(months);
        return date.getDayOfMonth() == date.lengthOfMonth()
                ? YearMonth.from(later).atEndOfMonth()
                : later;
    }
}
