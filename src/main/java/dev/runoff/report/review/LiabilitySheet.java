package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.GroupResult;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.block.Side;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figure that is booked: the liability of each segment and group, gross, ceded and net, and its movement. */
public record LiabilitySheet(ReportSheet sheet, Review review, List<SegmentCells> cells) {
    /** The lines of a movement before its closing figure, each with the sign by which it adds up. */
    public static final Map<String, ToDoubleFunction<MovementLine>> LINES = new LinkedHashMap<>();

    static {
        LINES.put("Opening", MovementLine::opening);
        LINES.put("Restated", MovementLine::restated);
        LINES.put("Transferred", MovementLine::transferred);
        LINES.put("Current service", MovementLine::currentService);
        LINES.put("Past service", MovementLine::pastService);
        LINES.put("Paid", line -> 0 - line.paid());
        LINES.put("Unwinding of the discount", MovementLine::unwind);
        LINES.put("Change of rates", MovementLine::rateChange);
    }

    /** The columns of one side, with a row for each segment. */
    record Columns(
            Series reserve, Series presentValue, @Nullable Series expenses, Series risk, Series liability) {}

    /** Whether the review has more to book than the summary shows. */
    static boolean isNeeded(Review review) {
        ReviewFigures total = review.total();
        return total != null
                && (review.ceded() != null
                        || total.expenses() != null
                        || review.groups() != null
                        || review.change() != null
                        || (total.riskAdjustment() != null && review.segments().size() > 1));
    }

    /** Fills the sheet, and returns the columns of each side that it has. */
    Map<Side, Columns> fill() {
        Map<Side, Columns> sides = new EnumMap<>(Side.class);
        for (Side side : review.ceded() == null ? List.of(Side.GROSS) : List.of(Side.values())) {
            sides.put(side, addSegments(side, sides));
        }
        sheet.paragraph(
                "Each segment has its part of the book's diversified risk adjustment, so the liabilities add up.");
        if (review.groups() != null) {
            sides.forEach((side, columns) -> addGroups(side, columns, review.groups()));
        }
        sides.forEach((side, columns) ->
                Optional.ofNullable(review.movement(side)).ifPresent(movement -> addMovement(side, movement, columns)));
        return sides;
    }

    private Columns addSegments(Side side, Map<Side, Columns> earlier) {
        List<SegmentResult> segments = review.segments();
        sheet.heading(title(side) + " liability by segment");
        Table table = sheet.tableWithTotal(
                "Segment", segments.stream().map(SegmentResult::id).toList());
        BiFunction<Function<Columns, Series>, Function<SegmentCells, Formula>, IntFunction<Entry>> linked =
                (column, cell) -> k -> Entry.formula(
                        side == Side.NET
                                ? column.apply(requireNonNull(earlier.get(Side.GROSS)))
                                        .at(k)
                                        .minus(column.apply(requireNonNull(earlier.get(Side.CEDED)))
                                                .at(k))
                                : side == Side.CEDED && cells.get(k).ceded() == null
                                        ? Formula.ZERO
                                        : cell.apply(cells.get(k)));
        boolean isGross = side == Side.GROSS;
        Series reserve = table.addSummed(
                "Reserve",
                linked.apply(
                        Columns::reserve,
                        own -> isGross
                                ? own.reserve()
                                : requireNonNull(own.ceded()).reserve()));
        Series value = table.addSummed(
                "Present value",
                linked.apply(
                        Columns::presentValue,
                        own -> isGross
                                ? own.value()
                                : requireNonNull(own.ceded()).presentValue()));
        Series expenses = side == Side.CEDED || requireNonNull(review.total()).expenses() == null
                ? null
                : table.addSummed(
                        "Expenses",
                        k -> Entry.formula(requireNonNullElse(cells.get(k).presentExpenses(), Formula.ZERO)));
        Series risk = table.addSummedIfWhole("Risk adjustment", k -> {
            ReviewFigures own = requireNonNull(segments.get(k).figures(side));
            return own.liability() == null
                    ? Entry.BLANK
                    : Entry.fixed(
                            own.riskAdjustment() == null
                                    ? Double.valueOf(0)
                                    : own.riskAdjustment().allocated());
        });
        Series liability = table.addResultIfWhole(
                "Liability",
                k -> Entry.checked(
                        requireNonNull(segments.get(k).figures(side)).liability(),
                        (expenses == null ? value.at(k) : value.at(k).plus(expenses.at(k))).plus(risk.at(k))));
        table.add(
                "One-year error",
                Unit.MONEY,
                k -> Entry.fixed(requireNonNull(segments.get(k).figures(side)).oneYearError()),
                Entry.fixed(requireNonNull(review.figures(side)).oneYearError()));
        return new Columns(reserve, value, expenses, risk, liability);
    }

    private void addGroups(Side side, Columns columns, List<GroupResult> groups) {
        Map<String, Integer> rows = new HashMap<>();
        review.segments().forEach(segment -> rows.put(segment.id(), rows.size()));
        IntFunction<ReviewFigures> figures = k -> requireNonNull(groups.get(k).figures(side));
        BiFunction<Series, Integer, Formula> sum = (column, k) -> Formula.sumOf(groups.get(k).segments().stream()
                .map(id -> column.at(requireNonNull(rows.get(id))))
                .toList());
        sheet.heading(title(side) + " liability by group");
        Table table = sheet.table(
                "Group",
                groups.stream().map(group -> group.tag() + ": " + group.value()).toList());
        table.add("Reserve", Unit.MONEY, k -> Entry.checked(figures.apply(k).reserve(), sum.apply(columns.reserve, k)));
        table.add(
                "Present value",
                Unit.MONEY,
                k -> Entry.checked(
                        requireNonNullElse(
                                figures.apply(k).discounted(), figures.apply(k).reserve()),
                        sum.apply(columns.presentValue, k)));
        Series expenses = columns.expenses;
        if (expenses != null) {
            table.add("Expenses", Unit.MONEY, k -> Entry.formula(sum.apply(expenses, k)));
        }
        table.add(
                "Risk adjustment",
                Unit.MONEY,
                k -> columns.risk.isWhole() ? Entry.formula(sum.apply(columns.risk, k)) : Entry.BLANK);
        table.add(
                "Liability",
                Unit.MONEY,
                k -> Entry.checked(figures.apply(k).liability(), sum.apply(columns.liability, k)));
        table.add(
                "One-year error", Unit.MONEY, k -> Entry.fixed(figures.apply(k).oneYearError()));
        table.addLossRatios(k -> Entry.fixed(figures.apply(k).lossRatio()), Entry.BLANK);
    }

    private void addMovement(Side side, LiabilityMovement movement, Columns closing) {
        sheet.heading("Movement of the " + title(side).toLowerCase(Locale.ROOT) + " liability");
        List<String> labels = new ArrayList<>(LINES.keySet());
        labels.add("Changes made in this workbook");
        labels.add("Closing");
        Table table = sheet.table("Line", labels);
        List<Series> parts = new ArrayList<>(
                List.of(addLines(table, "Present value", movement.presentValue(), closing.presentValue.total())));
        if (closing.expenses != null || !movement.expenses().equals(MovementLine.NONE)) {
            parts.add(addLines(
                    table,
                    "Expenses",
                    movement.expenses(),
                    closing.expenses == null ? Formula.ZERO : closing.expenses.total()));
        }
        if (movement.riskAdjustment() != null) {
            parts.add(addLines(table, "Risk adjustment", movement.riskAdjustment(), closing.risk.total()));
            table.add(
                    "Total",
                    Unit.MONEY,
                    row -> Entry.formula(Series.across(parts, row).sum()));
        }
    }

    /** The closing figure follows the workbook's formulas, so a line of its own takes up whatever a reviewer changes. */
    private static Series addLines(Table table, String header, MovementLine line, Formula closing) {
        double[] amounts = LINES.values().stream()
                .mapToDouble(figure -> figure.applyAsDouble(line))
                .toArray();
        return table.add(
                header,
                Unit.MONEY,
                row -> row < amounts.length
                        ? Entry.fixed(amounts[row])
                        : row == amounts.length
                                ? Entry.checked(0.0, closing.minus(Formula.of(line.closing())))
                                : Entry.checked(line.closing(), closing));
    }

    public static String title(Side side) {
        return switch (side) {
            case GROSS -> "Gross";
            case CEDED -> "Ceded";
            case NET -> "Net";
        };
    }
}
