package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Part;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.Development;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.SegmentPlan;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The claims development table of IFRS 17, paragraph 130, reconciled to the liability. */
record DevelopmentSection(Booking book) {
    /** The standard asks for no more than ten years. */
    private static final int MOST_MONTHS = 120;

    private static final int MOST_EARLIER_VALUATIONS = 9;

    Section section() {
        Map<String, List<ReviewFigures>> origins = new LinkedHashMap<>();
        Development development = book.review().development();
        requireNonNullElse(development == null ? null : development.origins(), List.<String>of())
                .forEach(label -> origins.put(label, new ArrayList<>()));
        Set<String> recent = new HashSet<>();
        List<SegmentPlan> plans = SegmentPlan.allOf(book.request(), "");
        for (int k = 0; k < plans.size(); k++) {
            List<ReviewFigures> own = book.review().segments().get(k).origins();
            for (int origin = 0; origin < own.size(); origin++) {
                String label = requireNonNull(own.get(origin).origin());
                origins.computeIfAbsent(label, key -> new ArrayList<>()).add(own.get(origin));
                if ((own.size() - 1 - origin) * plans.get(k).data().extent().originMonths() < MOST_MONTHS) {
                    recent.add(label);
                }
            }
        }
        double allOrigins = sum(origins.values().stream().flatMap(List::stream).toList(), ReviewFigures::reserve);
        origins.keySet().retainAll(recent);
        double shown = sum(origins.values().stream().flatMap(List::stream).toList(), ReviewFigures::reserve);
        List<Part> parts = new ArrayList<>();
        if (!origins.isEmpty()) {
            parts.addAll(triangle(origins, development));
        }
        parts.add(Part.Topic.of("From the table to the liability", reconciliation(shown, allOrigins)));
        return new Section("development", "Claims development", true, parts);
    }

    private List<Part> triangle(Map<String, List<ReviewFigures>> origins, @Nullable Development development) {
        List<String> labels = List.copyOf(origins.keySet());
        List<List<ReviewFigures>> rows = List.copyOf(origins.values());
        Table table = Table.alone("Origin", labels, true);
        List<Integer> earlier = development == null ? List.of() : earlierColumns(development.valuations());
        for (int column : earlier) {
            Development history = requireNonNull(development);
            table.add(
                    history.valuations().get(column).toString(),
                    Unit.MONEY,
                    row -> Entry.fixed(history.ultimates().at(history.origins().indexOf(labels.get(row)), column)));
        }
        Function<ToDoubleFunction<ReviewFigures>, IntFunction<Entry>> summed =
                figure -> row -> Entry.fixed(sum(rows.get(row), figure));
        LocalDate today = book.review().valuation();
        table.addSummed(today == null ? "Ultimate" : today.toString(), summed.apply(ReviewFigures::ultimate));
        table.addSummed("Less paid", summed.apply(DevelopmentSection::settled));
        if (!book.numbers().isNil(book.total(Side.GROSS).unearned())
                && !Boolean.TRUE.equals(book.request().includeUnearned())) {
            table.addSummed("Less unearned", summed.apply(ReviewFigures::unearned));
        }
        table.addResult("Reserve", summed.apply(ReviewFigures::reserve));
        return List.of(
                Part.paragraph(
                        "The gross undiscounted cost of each origin's claims, as it was estimated at each valuation (IFRS 17, paragraph 130)."),
                book.printed(table),
                Part.remark(
                        earlier.isEmpty()
                                ? "The review holds no earlier estimates. Each roll-forward adds one, and earlier years can be given as history."
                                : "An empty cell has no estimate, or lacks that of some segment."
                                        + (earlier.size()
                                                        < requireNonNull(development)
                                                                        .valuations()
                                                                        .size()
                                                                - 1
                                                ? " The workbook has every valuation."
                                                : "")));
    }

    /** All of them if they fit, and otherwise one a year: December's, or else that of today's month. */
    private List<Integer> earlierColumns(List<LocalDate> valuations) {
        LocalDate today = requireNonNull(book.review().valuation());
        List<Integer> columns = IntStream.range(0, valuations.size())
                .filter(k -> valuations.get(k).isBefore(today))
                .boxed()
                .toList();
        if (columns.size() > MOST_EARLIER_VALUATIONS) {
            Month yearEnd = valuations.stream().anyMatch(date -> date.getMonth() == Month.DECEMBER)
                    ? Month.DECEMBER
                    : today.getMonth();
            int last = columns.size() - 1;
            columns = columns.stream()
                    .filter(k -> k == last || valuations.get(k).getMonth() == yearEnd)
                    .toList();
        }
        return columns.subList(Math.max(0, columns.size() - MOST_EARLIER_VALUATIONS), columns.size());
    }

    private Part reconciliation(double shown, double allOrigins) {
        ReviewFigures gross = book.total(Side.GROSS);
        Map<String, Double> lines = new LinkedHashMap<>();
        lines.put("Reserve of the origins above", shown);
        lines.put("Reserve of earlier origins", allOrigins - shown);
        lines.put("Stated reserves, which have no origins", gross.reserve() - allOrigins);
        lines.put("Discount", Booking.presentValue(gross) - gross.reserve());
        lines.put("Claims handling expenses", Booking.expenses(gross));
        lines.put("Risk adjustment", Booking.risk(gross));
        lines.values().removeIf(book.numbers()::isNil);
        lines.put(book.named(Side.GROSS, "liability"), Booking.known(gross.liability()));
        List<Double> amounts = List.copyOf(lines.values());
        Table table = Table.alone("", List.copyOf(lines.keySet()), false);
        table.add("Amount", Unit.MONEY, row -> Entry.fixed(amounts.get(row)));
        return book.printed(table, amounts.size() - 1);
    }

    static double settled(ReviewFigures figures) {
        return figures.paid() + requireNonNullElse(figures.reconstructed(), 0.0);
    }

    private static double sum(List<ReviewFigures> parts, ToDoubleFunction<ReviewFigures> figure) {
        return parts.stream().mapToDouble(figure).sum();
    }
}
