package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.numeric.Vectors;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.answer.UltimateChange.Movement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The change since the previous review. A changed selection shows as a change of assumptions. */
final class ChangeTables {
    private static final String HEADING = "Change in the ultimate since the last review";
    private static final String MEANING = "Experience is what the previous settings make of today's data, less the"
            + " previous ultimate. Assumptions is the rest of the change.";

    private ChangeTables() {}

    /** Adds a segment's table, and returns its total change of assumptions. */
    static Formula addByOrigin(ReportSheet sheet, UltimateChange change, List<String> origins, Series ultimate) {
        Map<String, Movement> byLabel = new HashMap<>();
        change.origins().forEach(movement -> byLabel.put(requireNonNull(movement.origin()), movement));
        IntFunction<@Nullable Movement> of = origin -> byLabel.get(origins.get(origin));
        sheet.heading(HEADING);
        Table table = sheet.tableWithTotal("Origin", origins);
        Series previous = table.addSummed("Previous ultimate", fixed(of, Movement::previousUltimate));
        Series experience = table.addSummed("Experience", fixed(of, Movement::experience));
        Series assumptions = table.addSummed("Assumptions", origin -> {
            Movement movement = of.apply(origin);
            return movement == null
                    ? Entry.BLANK
                    : Entry.checked(
                            movement.assumptions(),
                            ultimate.at(origin).minus(previous.at(origin)).minus(experience.at(origin)));
        });
        table.addSummed(
                "New origins", origin -> of.apply(origin) == null ? Entry.formula(ultimate.at(origin)) : Entry.BLANK);
        table.addResult("Ultimate", origin -> Entry.formula(ultimate.at(origin)));
        table.addSummed("Expected paid", fixed(of, Movement::expectedPaid));
        table.addSummed("Actual paid", fixed(of, Movement::actualPaid));
        if (change.total().expectedIncurred() != null) {
            table.addSummed("Expected incurred", fixed(of, Movement::expectedIncurred));
            table.addSummed("Actual incurred", fixed(of, Movement::actualIncurred));
        }
        addDepartures(sheet, change.total());
        return assumptions.total();
    }

    static void addBySegment(
            ReportSheet sheet, Review review, List<@Nullable SegmentCells> cells, @Nullable Formula reserve) {
        List<SegmentResult> segments = review.segments();
        if (segments.stream().allMatch(segment -> segment.change() == null)) {
            return;
        }
        IntFunction<@Nullable Movement> of = k -> segments.get(k).change() == null
                ? null
                : requireNonNull(segments.get(k).change()).total();
        sheet.heading(HEADING);
        Table table = sheet.tableWithTotal(
                "Segment", segments.stream().map(SegmentResult::id).toList());
        Series previous = table.addSummedIfWhole("Previous ultimate", fixed(of, Movement::previousUltimate));
        Series experience = table.addSummedIfWhole("Experience", fixed(of, Movement::experience));
        Series assumptions =
                table.addSummedIfWhole("Assumptions", SummarySheet.linked(cells, SegmentCells::assumptions));
        Series added = table.addSummedIfWhole("New origins", k -> {
            Movement movement = of.apply(k);
            return movement == null
                    ? Entry.BLANK
                    : Entry.checked(
                            movement.newOrigins(),
                            requireNonNull(cells.get(k))
                                    .ultimate()
                                    .minus(previous.at(k))
                                    .minus(experience.at(k))
                                    .minus(assumptions.at(k)));
        });
        table.addResultIfWhole("Ultimate", SummarySheet.linked(cells, SegmentCells::ultimate));
        table.addSummedIfWhole("Expected paid", fixed(of, Movement::expectedPaid));
        table.addSummedIfWhole("Actual paid", fixed(of, Movement::actualPaid));
        if (IntStream.range(0, segments.size())
                .mapToObj(of)
                .anyMatch(movement -> movement != null && movement.expectedIncurred() != null)) {
            table.addSummedIfWhole("Expected incurred", fixed(of, Movement::expectedIncurred));
            table.addSummedIfWhole("Actual incurred", fixed(of, Movement::actualIncurred));
        }
        sheet.paragraph(MEANING);
        UltimateChange book = review.change();
        if (book != null && reserve != null) {
            addDepartures(sheet, book.total());
            addWalk(sheet, book, List.of(experience.total(), assumptions.total(), added.total()), reserve);
            addBridge(sheet, segments, book);
        }
    }

    private static void addWalk(ReportSheet sheet, UltimateChange change, List<Formula> changes, Formula reserve) {
        UltimateChange.ReserveWalk walk = change.reserve();
        sheet.heading("From the previous reserve to today's");
        sheet.item("Previous reserve", Unit.MONEY, Entry.fixed(walk.opening()));
        if (walk.dropped() != 0) {
            sheet.item("Origins and segments that left", Unit.MONEY, Entry.fixed(-walk.dropped()));
        }
        sheet.item("Paid since", Unit.MONEY, Entry.fixed(requireNonNullElse(walk.paidBefore(), 0.0) - walk.paid()));
        if (walk.paidBefore() != null) {
            sheet.item("Paid by new segments before they joined", Unit.MONEY, Entry.fixed(-walk.paidBefore()));
        }
        if (walk.unearned() != 0) {
            sheet.item("Change in the unearned part", Unit.MONEY, Entry.fixed(walk.unearned()));
        }
        sheet.item("Experience", Unit.MONEY, Entry.checked(change.total().experience(), changes.get(0)));
        sheet.item("Assumptions", Unit.MONEY, Entry.checked(change.total().assumptions(), changes.get(1)));
        sheet.item("New origins", Unit.MONEY, Entry.checked(change.total().newOrigins(), changes.get(2)));
        sheet.selectedLine("Reserve", 1, Unit.MONEY, only -> Entry.checked(walk.closing(), reserve));
    }

    /** Actual paid covers the origins of both reviews, so that it can be held against the expected. Paid since covers all. */
    private static void addBridge(ReportSheet sheet, List<SegmentResult> segments, UltimateChange change) {
        double since =
                change.reserve().paid() - requireNonNullElse(change.reserve().paidBefore(), 0.0);
        double onNew =
                segments.stream().mapToDouble(ChangeTables::paidOnNewOrigins).sum();
        Movement total = change.total();
        double rest = Vectors.withoutRounding(
                since - total.actualPaid() - onNew - total.restatedPaid(), 1000 * Math.abs(total.ultimate()));
        sheet.heading("From actual paid to paid since");
        Formula sum = sheet.item(
                        "Actual paid, on the origins of both reviews", Unit.MONEY, Entry.fixed(total.actualPaid()))
                .plus(sheet.item("Paid on new origins", Unit.MONEY, Entry.fixed(onNew)));
        if (total.restatedPaid() != 0) {
            sum = sum.plus(
                    sheet.item("Corrections to earlier payments", Unit.MONEY, Entry.fixed(total.restatedPaid())));
        }
        if (rest != 0) {
            sum = sum.plus(sheet.item("Stated reserves, and estimates of gaps", Unit.MONEY, Entry.fixed(rest)));
        }
        Entry whole = Entry.checked(since, sum);
        sheet.selectedLine("All paid since", 1, Unit.MONEY, only -> whole);
    }

    /** What a new segment had paid when it joined is no payment of the period. */
    private static double paidOnNewOrigins(SegmentResult segment) {
        UltimateChange change = requireNonNull(segment.change());
        Set<@Nullable String> known =
                change.origins().stream().map(Movement::origin).collect(Collectors.toSet());
        return change.reserve().paidBefore() != null
                ? 0
                : segment.origins().stream()
                        .filter(origin -> !known.contains(origin.origin()))
                        .mapToDouble(ReviewFigures::paid)
                        .sum();
    }

    private static void addDepartures(ReportSheet sheet, Movement total) {
        double left = requireNonNullElse(total.droppedOrigins(), 0.0) + requireNonNullElse(total.closedSegments(), 0.0);
        if (left != 0) {
            sheet.item("Previous ultimate that has left", Unit.MONEY, Entry.fixed(left));
        }
    }

    private static IntFunction<Entry> fixed(
            IntFunction<@Nullable Movement> of, Function<Movement, @Nullable Double> figure) {
        return row -> {
            Movement movement = of.apply(row);
            return movement == null ? Entry.BLANK : Entry.fixed(figure.apply(movement));
        };
    }
}
