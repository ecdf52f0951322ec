package dev.runoff.report.workings;

import static dev.runoff.report.layout.Formula.ONE;

import dev.runoff.estimate.CashFlow;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.triangle.Axes;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A reserve's cash flows with their discounting. The last two are null without discount rates. */
public record CashFlowTable(
        Series payments, @Nullable Series factors, @Nullable Series presentValues) {

    /** Lays out the spot rates, and returns their column; null if there are none. */
    public static @Nullable Series addRates(ReportSheet sheet, @Nullable List<Double> rates) {
        if (rates == null) {
            return null;
        }
        sheet.heading("Discount rates");
        Series column = sheet.table("Year", numbers(rates.size()))
                .add("Spot rate", Unit.RATE, year -> Entry.input(rates.get(year)));
        sheet.paragraph("The last rate continues. Each period is paid at its middle, and is discounted at the rate of"
                + " the year in which that falls.");
        return column;
    }

    /**
     * Lays out the table.
     *
     * @param byOrigin the columns of payments whose totals the cash flows are; empty if there are none
     */
    public static CashFlowTable add(
            ReportSheet sheet,
            Triangle triangle,
            List<CashFlow> calendar,
            List<Series> byOrigin,
            @Nullable Series rates) {
        return add(
                sheet,
                triangle.spec().valuation(),
                triangle.developmentMonths(),
                Math.max(1, Math.max(calendar.size(), byOrigin.size())),
                period -> {
                    double amount =
                            period < calendar.size() ? calendar.get(period).amount() : 0;
                    return period < byOrigin.size()
                            ? Entry.checked(amount, byOrigin.get(period).total())
                            : Entry.fixed(amount);
                },
                rates);
    }

    /** The same for these amounts, in periods of so many months. */
    public static CashFlowTable add(
            ReportSheet sheet,
            @Nullable LocalDate valuation,
            int months,
            int periods,
            IntFunction<Entry> amounts,
            @Nullable Series rates) {
        sheet.heading(rates == null ? "Cash flows" : "Cash flows and discounting");
        Table table = sheet.tableWithTotal("Period", numbers(periods));
        if (valuation != null) {
            table.add("Ending", Unit.NUMBER, period -> Entry.date(Axes.after(valuation, (period + 1) * months)));
        }
        Series payments = table.addSummed("Payments", amounts);
        if (rates == null) {
            return new CashFlowTable(payments, null, null);
        }
        Series years = table.add(
                "Years to its middle",
                Unit.YEARS,
                period -> Entry.formula(Formula.of((period + 0.5) * months).over(Formula.of(12))));
        Series spot = table.add("Spot rate", Unit.RATE, period -> {
            int year = (int) Math.ceil(years.at(period).value());
            return Entry.formula(rates.at(Math.min(year, rates.size()) - 1));
        });
        Series factors = table.add(
                "Discount factor",
                Unit.FACTOR,
                period -> Entry.formula(ONE.over(ONE.plus(spot.at(period)).power(years.at(period)))));
        return new CashFlowTable(
                payments,
                factors,
                table.addResult(
                        "Present value",
                        period -> Entry.formula(payments.at(period).times(factors.at(period)))));
    }

    /** The total that the table leads up to, which moves with the payments and the rates. */
    public Formula checksum() {
        return (presentValues == null ? payments : presentValues).total();
    }

    public static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
