package dev.runoff.report.solvency;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays out the three gross triangles of S.19.01.01 with the template's codes of rows and columns. */
public final class ClaimsTemplate {
    private static final int LAST = YearlyClaims.YEARS_SHOWN;
    private static final List<String> ROWS = IntStream.rangeClosed(0, LAST)
            .mapToObj(row ->
                    code("R", 100 + 10 * row) + " " + (row == 0 ? "Prior" : row == LAST ? "N" : "N-" + (LAST - row)))
            .toList();

    private final ReportSheet sheet;
    private final String business;
    private final YearlyClaims claims;

    private ClaimsTemplate(ReportSheet sheet, String business, YearlyClaims claims) {
        this.sheet = sheet;
        this.business = business;
        this.claims = claims;
    }

    public static void add(ReportSheet sheet, String business, YearlyClaims claims) {
        new ClaimsTemplate(sheet, business, claims).add();
    }

    private void add() {
        Table paid = table("gross claims paid (non-cumulative)");
        List<Series> payments = addTriangle(paid, claims.paid(), 10);
        paid.addSummedIfWhole("In current year C0170", diagonal(payments));
        paid.addSummedIfWhole(
                "Sum of years (cumulative) C0180",
                row -> isOlderThanData(row)
                        ? Entry.fixed(0.0)
                        : IntStream.rangeClosed(row == 0 ? LAST : 0, LAST - row)
                                        .allMatch(age -> payments.get(age).has(row))
                                ? Entry.formula(Series.across(payments, row).sum())
                                : Entry.BLANK);
        Table estimates = table("gross undiscounted best estimate claims provisions");
        addTriangle(estimates, claims.bestEstimates(), 200);
        estimates.addSummedIfWhole("Year end (discounted) C0360", row -> Entry.fixed(claims.discounted()[LAST - row]));
        Table cases = table("gross reported but not settled claims (RBNS)");
        cases.addSummedIfWhole("Year end C0560", diagonal(addTriangle(cases, claims.caseReserves(), 400)));
    }

    private Table table(String title) {
        sheet.heading(business + ": " + title);
        return sheet.tableWithTotal("Development year", ROWS, "R0260 Total");
    }

    /** The row of the prior years has one cell, in the last column: their figure for the year N. */
    private List<Series> addTriangle(Table table, double[][] byYearEnd, int firstCode) {
        return IntStream.rangeClosed(0, LAST)
                .mapToObj(age -> table.add(
                        (age == LAST ? LAST + " & +" : age) + " " + code("C", firstCode + 10 * age),
                        Unit.MONEY,
                        row -> {
                            int year = LAST - row;
                            return isOlderThanData(row) || age > year || (year == LAST && age < LAST)
                                    ? Entry.BLANK
                                    : Entry.fixed(byYearEnd[year][year - age]);
                        }))
                .toList();
    }

    private IntFunction<Entry> diagonal(List<Series> columns) {
        return row -> isOlderThanData(row)
                ? Entry.fixed(0.0)
                : columns.get(LAST - row).has(row)
                        ? Entry.formula(columns.get(LAST - row).at(row))
                        : Entry.BLANK;
    }

    private boolean isOlderThanData(int row) {
        return LAST - row >= claims.years();
    }

    private static String code(String letter, int number) {
        return letter + (number < 100 ? "00" : "0") + number;
    }
}
