package dev.runoff.adjustment;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Moves yearly rates of inflation, which count from the valuation, so that each stays with its calendar months. */
record InflationCarrier(Inflation previous, int months) {
    private static final int MOST_RATES = 1200;

    Inflation carry(Warnings warnings) {
        List<Double> future = previous.futureRates();
        Inflation carried = new Inflation(
                rates(previous.pastRates().size() + (months + 11) / 12, year -> months - 12 * (year + 1)),
                future == null ? null : rates(future.size(), year -> months + 12 * year));
        if (carried.pastRates().size() == 1
                && (future == null || future.size() == 1)
                && carried.pastRates().get(0).equals(previous.pastRates().get(0))) {
            return previous;
        }
        warnings.add(
                ChangeCode.SETTING_EXTENDED,
                "The rates of inflation were moved on by " + months + " months, which take the rate that the"
                        + " previous review expected for them. Put the actual inflation into pastRates.");
        return carried;
    }

    /** The last rate continues, so its repeats are left out. */
    private List<Double> rates(int years, IntUnaryOperator firstMonth) {
        List<Double> rates = new ArrayList<>();
        for (int year = 0; year < Math.min(years, MOST_RATES); year++) {
            rates.add(yearFrom(firstMonth.applyAsInt(year)));
        }
        while (rates.size() > 1 && rates.get(rates.size() - 1).equals(rates.get(rates.size() - 2))) {
            rates.remove(rates.size() - 1);
        }
        return rates;
    }

    /** The rate over twelve months, which count from the previous valuation. */
    private double yearFrom(int first) {
        if (rateIn(first) == rateIn(first + 11)) {
            return rateIn(first);
        }
        return Math.expm1(IntStream.range(first, first + 12)
                        .mapToDouble(month -> Math.log1p(rateIn(month)))
                        .sum()
                / 12);
    }

    private double rateIn(int month) {
        List<Double> rates = month < 0
                ? previous.pastRates()
                : requireNonNullElse(
                        previous.futureRates(), previous.pastRates().subList(0, 1));
        return rates.get(Math.min(rates.size() - 1, month < 0 ? (-month - 1) / 12 : month / 12));
    }
}
