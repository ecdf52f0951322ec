package dev.runoff.report.workings;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.workings.UltimateTable.MethodCells;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each origin's payments in each future calendar period, under each method. */
record PaymentSheet(ReportSheet sheet, Triangle triangle, TriangleCells data) {
    /** More would not fit across a sheet. */
    static final int MOST_PERIODS = 16_000;

    /** The periods of a method's table. A pattern has one past its last column, for a tail that a reviewer may add. */
    static int periods(Triangle triangle, NamedMethod fit) {
        int withinSquare = triangle.extent().periods() - 1 - triangle.valuation();
        return Math.max(
                fit.worked().forecast().payments()[0].length, fit.worked().linkRatios() == null ? 0 : withinSquare + 1);
    }

    /** Adds a method's table, and returns its columns. {@code cells} is null for a method without formulas. */
    List<Series> add(NamedMethod fit, @Nullable MethodCells cells) {
        sheet.heading("Payments under " + fit.name());
        PayoutPattern pattern = cells == null ? null : new PayoutPattern(sheet, triangle, data, fit, cells);
        Table table = sheet.tableWithTotal("Origin", triangle.originLabels());
        int periods = periods(triangle, fit);
        List<Series> columns = new ArrayList<>(periods);
        for (int next = 0; next < periods; next++) {
            int period = next;
            columns.add(table.addSummed(header(period), origin -> {
                double amount = fit.worked().payment(origin, period);
                if (pattern != null) {
                    // The first period also takes an overdue tail, and the last one all that is left.
                    int age = triangle.valuation() + 1 + period - triangle.period(origin, 0);
                    int from = period == 0 ? triangle.firstFuture(origin) : Math.max(0, age);
                    int to = period == periods - 1 ? pattern.length() : Math.min(pattern.length(), age + 1);
                    if (from < to) {
                        return Entry.checked(amount, pattern.payment(origin, from, to, columns.subList(0, period)));
                    }
                }
                return amount == 0 ? Entry.BLANK : Entry.fixed(amount);
            }));
        }
        return columns;
    }

    String header(int period) {
        LocalDate end = triangle.endOfPeriod(triangle.valuation() + period + 1);
        return end == null ? "Period " + (period + 1) : end.toString();
    }
}
