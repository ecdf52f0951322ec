package dev.runoff.report.committee;

import static dev.runoff.report.committee.Booking.known;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Part;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.review.LiabilitySheet;
import dev.runoff.review.answer.GroupResult;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The liability of each segment and group, and its movement. */
record LiabilitySection(Booking book) {
    Section section() {
        Review review = book.review();
        List<Part> parts = new ArrayList<>();
        parts.add(Part.Topic.of("By segment", table("Segment", review.segments(), SegmentResult::id)));
        requireNonNullElse(review.groups(), List.<GroupResult>of()).stream()
                .collect(Collectors.groupingBy(GroupResult::tag, LinkedHashMap::new, Collectors.toList()))
                .forEach((tag, groups) ->
                        parts.add(Part.Topic.of("By " + tag, table("Group", groups, GroupResult::value))));
        if (book.request().riskAdjustment() != null && review.segments().size() > 1) {
            parts.add(Part.remark(
                    "Each segment has its part of the book's diversified risk adjustment, so the liabilities add up."));
        }
        if (review.movement(Side.GROSS) != null) {
            parts.add(
                    Part.Topic.of(
                            "The movement since " + book.previousDay(),
                            movement(requireNonNull(review.movement(Side.GROSS))),
                            Part.remark(
                                    "The lines are those of IFRS 17, paragraphs 100 and 103. Current service is the cost of the"
                                            + " period's own claims, and past service the change in the estimate of earlier ones.")));
        }
        return new Section("liability", "The liability", true, parts);
    }

    /** The last row is the book's, which the groups of a tag that some segments lack do not add up to. */
    private <T extends Sided> Part table(String corner, List<T> parts, Function<T, String> label) {
        List<Sided> rows =
                Stream.<Sided>concat(parts.stream(), Stream.of(book.review())).toList();
        Table table = Table.alone(
                corner,
                Stream.concat(parts.stream().map(label), Stream.of("Whole book"))
                        .toList(),
                false);
        BiConsumer<String, ToDoubleFunction<ReviewFigures>> gross = (header, figure) -> table.add(
                header,
                Unit.MONEY,
                row -> Entry.fixed(
                        figure.applyAsDouble(requireNonNull(rows.get(row).total()))));
        ReviewFigures total = book.total(Side.GROSS);
        gross.accept(book.named(Side.GROSS, "reserve"), ReviewFigures::reserve);
        if (total.discounted() != null) {
            gross.accept("Discount", figures -> Booking.presentValue(figures) - figures.reserve());
        }
        if (total.expenses() != null) {
            gross.accept("Expenses", Booking::expenses);
        }
        if (book.request().riskAdjustment() != null) {
            gross.accept("Risk adjustment", Booking::risk);
        }
        for (Side side : book.sides()) {
            IntFunction<Entry> liability = row -> Entry.fixed(
                    known(requireNonNull(rows.get(row).figures(side)).liability()));
            if (side == book.retained()) {
                table.addResult(book.named(side, "liability"), liability);
            } else {
                table.add(side == Side.CEDED ? "Ceded" : book.named(side, "liability"), Unit.MONEY, liability);
            }
        }
        if (Booking.movement(book.review(), book.retained()) != null) {
            table.add(
                    "Last time",
                    Unit.MONEY,
                    row -> Entry.fixed(Booking.moved(rows.get(row), book.retained(), MovementLine::opening)));
            table.add(
                    "Past service",
                    Unit.MONEY,
                    row -> Entry.fixed(Booking.moved(rows.get(row), book.retained(), MovementLine::pastService)));
        }
        return book.printed(table, parts.size());
    }

    private Part movement(LiabilityMovement gross) {
        Map<String, ToDoubleFunction<MovementLine>> lines = new LinkedHashMap<>(LiabilitySheet.LINES);
        lines.put("Closing", MovementLine::closing);
        Map<String, MovementLine> columns = new LinkedHashMap<>();
        columns.put("Present value", gross.presentValue());
        Optional.of(gross.expenses())
                .filter(line -> !line.equals(MovementLine.NONE))
                .ifPresent(line -> columns.put("Expenses", line));
        Optional.ofNullable(gross.riskAdjustment())
                .filter(line -> !line.equals(MovementLine.NONE))
                .ifPresent(line -> columns.put("Risk adjustment", line));
        book.sides()
                .forEach(side -> Optional.ofNullable(Booking.movement(book.review(), side))
                        .ifPresent(line ->
                                columns.put(side == Side.CEDED ? "Ceded" : book.named(side, "liability"), line)));
        List<String> labels = lines.keySet().stream()
                .filter(label -> label.equals("Opening")
                        || label.equals("Closing")
                        || columns.values().stream()
                                .anyMatch(line -> !book.numbers()
                                        .isNil(requireNonNull(lines.get(label)).applyAsDouble(line))))
                .toList();
        Table table = Table.alone("", labels, false);
        columns.forEach((header, line) -> table.add(
                header,
                Unit.MONEY,
                row -> Entry.fixed(requireNonNull(lines.get(labels.get(row))).applyAsDouble(line))));
        return book.printed(table, labels.size() - 1);
    }
}
