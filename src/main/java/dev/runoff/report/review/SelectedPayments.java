package dev.runoff.report.review;

import static dev.runoff.report.layout.Formula.ONE;
import static dev.runoff.report.layout.Formula.ZERO;
import static java.util.Objects.requireNonNull;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.Workings;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The payments of a segment's selected reserve: those of its methods, weighted, and scaled to that reserve. */
record SelectedPayments(Workings workings, Triangle triangle, SegmentResult result) {

    /** Lays them out before the methods' own, and returns a column for each period; none if they do not fit a sheet. */
    List<Series> add(List<String> methods, List<Series> weights, Series reserve) {
        if (workings.periods() == 0) {
            return List.of();
        }
        ReportSheet sheet = workings.paymentSheet();
        sheet.heading("Payments of the selected reserve");
        Table table = sheet.tableWithTotal("Origin", triangle.originLabels());
        sheet.heading("Scale from the weighted methods to the selected reserve");
        Table scaling = sheet.tableWithTotal("Origin", triangle.originLabels());
        sheet.paragraph("The two differ where an ultimate is set, or an unearned part is left out.");
        Map<Integer, Series> earned = addEarnedShares(sheet);
        List<List<Series>> byMethod =
                methods.stream().map(workings::addPayments).toList();

        Series weighted = scaling.addSummed(
                "Weighted methods",
                origin -> Entry.formula(weigh(
                        weights,
                        origin,
                        method -> byMethod.get(method).isEmpty()
                                ? List.of()
                                : List.of(
                                        earned.containsKey(origin)
                                                ? Formula.sumProduct(
                                                        Series.across(byMethod.get(method), origin),
                                                        earned.get(origin)
                                                                .range(
                                                                        0,
                                                                        byMethod.get(method)
                                                                                .size()))
                                                : Series.across(byMethod.get(method), origin)
                                                        .sum()))));
        Series selected = scaling.addSummed("Selected reserve", origin -> Entry.formula(reserve.at(origin)));
        Series scale = scaling.add(
                "Scale",
                Unit.FACTOR,
                origin -> Entry.formula(
                        weighted.at(origin).ifZero(ONE, selected.at(origin).over(weighted.at(origin)))));
        Grid payments = requireNonNull(result.payments());
        return IntStream.range(0, workings.periods())
                .mapToObj(period -> table.addSummed(workings.periodHeader(period), origin -> {
                    Formula own = weigh(
                            weights,
                            origin,
                            method -> period < byMethod.get(method).size()
                                            && byMethod.get(method).get(period).has(origin)
                                    ? List.of(byMethod.get(method).get(period).at(origin))
                                    : List.of());
                    double amount = period < payments.rows()[origin].length ? payments.at(origin, period) : 0;
                    Formula scaled = scale.at(origin)
                            .times(
                                    earned.containsKey(origin)
                                            ? own.times(earned.get(origin).at(period))
                                            : own);
                    if (period == 0) {
                        // A reserve for which no method has any payment falls due at once.
                        return Entry.checked(
                                amount, scaled.plus(weighted.at(origin).ifZero(selected.at(origin), ZERO)));
                    }
                    return own.equals(ZERO) && amount == 0 ? Entry.BLANK : Entry.checked(amount, scaled);
                }))
                .toList();
    }

    /** The rows of the origins whose reserve leaves out an unearned part. */
    private Map<Integer, Series> addEarnedShares(ReportSheet sheet) {
        Map<Integer, Series> rows = new HashMap<>();
        double[][] shares = requireNonNull(result.reservedShares()).rows();
        for (int origin = 0; origin < shares.length; origin++) {
            double[] own = shares[origin];
            if (Arrays.stream(own).anyMatch(share -> share != 1)) {
                if (rows.isEmpty()) {
                    sheet.heading("Share of each period's payments that is for losses before the valuation");
                    sheet.header(
                            "Origin",
                            IntStream.range(0, workings.periods())
                                    .mapToObj(workings::periodHeader)
                                    .toList());
                }
                rows.put(
                        origin,
                        sheet.line(
                                triangle.originLabels().get(origin),
                                workings.periods(),
                                Unit.PERCENT,
                                period -> Entry.fixed(own[Math.min(period, own.length - 1)])));
            }
        }
        return rows;
    }

    /** Adds each origin's present value to the table of results. */
    Series addPresentValues(Table results, List<Series> byPeriod, Series factors) {
        if (byPeriod.isEmpty()) {
            return results.addSummed(
                    "Present value",
                    origin -> Entry.fixed(result.origins().get(origin).discounted()));
        }
        ReportSheet sheet = workings.paymentSheet();
        sheet.heading("Discount factors");
        sheet.header(
                "Period",
                IntStream.range(0, byPeriod.size())
                        .mapToObj(workings::periodHeader)
                        .toList());
        Series row = sheet.line(
                "Discount factor", byPeriod.size(), Unit.FACTOR, period -> Entry.formula(factors.at(period)));
        return results.addSummed(
                "Present value",
                origin -> Entry.checked(
                        result.origins().get(origin).discounted(),
                        Formula.sumProduct(Series.across(byPeriod, origin), row.all())));
    }

    /** The weighted sum of what the methods give, where each gives one figure or none. */
    private static Formula weigh(List<Series> weights, int origin, IntFunction<List<Formula>> ofMethod) {
        List<Formula> terms = new ArrayList<>();
        for (int method = 0; method < weights.size(); method++) {
            Formula weight = weights.get(method).at(origin);
            ofMethod.apply(method).forEach(figure -> terms.add(weight.times(figure)));
        }
        return Formula.sumOf(terms);
    }
}
