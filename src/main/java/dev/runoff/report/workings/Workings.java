package dev.runoff.report.workings;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.exhibits.Ratio;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.report.layout.Book;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Tab;
import dev.runoff.report.workings.UltimateTable.MethodCells;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The sheets behind the results of one triangle: its data, the factors, each method's ultimates, and the payments. */
public final class Workings {
    private static final double OPERATIONS_PER_CELL = 4000;

    private final Book workbook;
    private final @Nullable String segment;
    private final Triangle triangle;
    private final double magnitude;
    private final TriangleCells data;
    private final List<ReportSheet> sheets = new ArrayList<>();
    private final Map<String, NamedMethod> fits = new HashMap<>();
    private final Map<String, MethodCells> live = new HashMap<>();
    private @Nullable ReportSheet exclusions;
    private @Nullable PaymentSheet payments;

    /** Lays out the data. {@code segment} is null where the workbook has one triangle. */
    public Workings(Book workbook, @Nullable String segment, Triangle triangle) {
        this.workbook = workbook;
        this.segment = segment;
        this.triangle = triangle;
        this.magnitude = magnitudeOf(triangle);
        this.data = new TriangleCells(newSheet("Data", "Data", Wording.mesh(triangle)), triangle);
    }

    /**
     * What so many methods add to the cost of a workbook.
     *
     * @param live how many of them have formulas
     */
    public static Cost cost(Extent extent, int methods, long live) {
        double periods = Math.min(PaymentSheet.MOST_PERIODS, extent.periods() - extent.origins() + 1.0)
                + (double) ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        double payments = extent.origins() * Math.max(periods, extent.periods() - extent.ages());
        return new Cost(
                OPERATIONS_PER_CELL * ((2.0 + methods) * extent.cells() + (1.0 + methods) * payments),
                (40 + 70.0 * live) * extent.cells()
                        + (8 + 16.0 * methods) * payments
                        + (500 + 800.0 * methods) * periods);
    }

    /** The size of the largest amounts, which sets the decimals of money. */
    public static double magnitudeOf(Triangle triangle) {
        double largest = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            largest = Math.max(largest, Math.abs(triangle.amounts().latest(origin)));
        }
        return largest;
    }

    public void addMethods(List<NamedMethod> methods, JsonMapper mapper) {
        List<NamedMethod> fitted =
                methods.stream().filter(method -> method.workings() != null).toList();
        fitted.forEach(fit -> fits.put(fit.name(), fit));
        Map<String, Series> toUltimate = fitted.stream()
                        .anyMatch(fit -> fit.worked().linkRatios() != null)
                ? FactorSheet.fill(
                        newSheet("Factors", "Development factors", ReportSheet.LEGEND), this::exclusions, data, fitted)
                : Map.of();
        ReportSheet sheet = newSheet("Methods", "Methods", ReportSheet.LEGEND);
        sheet.freezeTitleOnly();
        for (NamedMethod method : methods) {
            sheet.heading(method.name());
            Series factors = toUltimate.get(method.name());
            NamedMethod fit = fits.get(method.name());
            if (factors != null && fit != null) {
                live.put(method.name(), new UltimateTable(sheet, fit, data, factors).add());
            }
            sheet.paragraph(Wording.method(method, mapper)
                    + (factors == null ? " A spreadsheet cannot work this model out, so its results are values." : ""));
        }
    }

    /** Adds the sheet of exhibits, and returns it for more tables; null if the triangle's layers allow none. */
    public @Nullable ReportSheet addExhibits() {
        if (Ratio.allowedBy(triangle.spec()).isEmpty()) {
            return null;
        }
        ReportSheet sheet = newSheet("Exhibits", "Exhibits", ReportSheet.LEGEND);
        ExhibitSheet.fill(sheet, triangle, data);
        return sheet;
    }

    public Series paid() {
        return data.paid.toDate();
    }

    public @Nullable Series incurred() {
        return data.incurred == null ? null : data.incurred.toDate();
    }

    public @Nullable Series premium() {
        return data.premium;
    }

    public Formula checksum() {
        return data.checksum();
    }

    /** A method's ultimate for an origin: its cell if it has formulas, and otherwise the service's figure. */
    public Entry ultimate(String method, int origin, double figure) {
        MethodCells cells = live.get(method);
        return cells == null
                ? Entry.fixed(figure)
                : Entry.checked(figure, cells.ultimate().at(origin));
    }

    /** The same for the ultimate that the method expects. */
    public Entry expected(String method, int origin) {
        double figure = requireNonNull(fits.get(method)).worked().forecast().expected()[origin];
        MethodCells cells = live.get(method);
        return cells == null
                ? Entry.fixed(figure)
                : Entry.checked(figure, cells.emerging().at(origin));
    }

    /** The number of future periods in the widest table of payments; 0 if there can be none. */
    public int periods() {
        int periods = fits.values().stream()
                .mapToInt(fit -> PaymentSheet.periods(triangle, fit))
                .max()
                .orElse(0);
        return periods + triangle.ages() > PaymentSheet.MOST_PERIODS ? 0 : periods;
    }

    /** The sheet of payments, to which the caller may add tables before those of the methods. */
    public ReportSheet paymentSheet() {
        return payments().sheet();
    }

    public String periodHeader(int period) {
        return payments().header(period);
    }

    /** Lays out a method's payments, and returns a column for each future period. */
    public List<Series> addPayments(String method) {
        return payments().add(requireNonNull(fits.get(method)), live.get(method));
    }

    public void write() {
        sheets.forEach(sheet -> workbook.write(sheet));
    }

    private ReportSheet exclusions() {
        if (exclusions == null) {
            exclusions = newSheet(
                    "Exclusions", "Weight of each link ratio", "A weight of 0 leaves the ratio out of its average.");
        }
        return exclusions;
    }

    private PaymentSheet payments() {
        if (payments == null) {
            payments = new PaymentSheet(
                    newSheet("Payments", "Future payments by period", ReportSheet.LEGEND), triangle, data);
        }
        return payments;
    }

    private ReportSheet newSheet(String name, String title, String subtitle) {
        Tab tab = segment == null ? workbook.tab(name) : workbook.tab(segment, " " + name.toLowerCase(Locale.ROOT));
        String about = segment == null ? title : segment + ": " + title.toLowerCase(Locale.ROOT);
        ReportSheet sheet = new ReportSheet(
                tab,
                ReportSheet.Role.WORKINGS,
                magnitude,
                about + Wording.asAt(triangle.spec().valuation()),
                subtitle);
        sheets.add(sheet);
        return sheet;
    }
}
