package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.CashFlow;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.Quantile;
import dev.runoff.problem.Words;
import dev.runoff.report.html.Axis;
import dev.runoff.report.html.Colour;
import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Plot;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.ScenarioResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.SideResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far the outcome may lie from the estimate, what would move it, and when it is paid. */
record RiskSection(Booking book) {
    private static final int YEARS_SHOWN = 10;

    Section section() {
        List<Part> parts = new ArrayList<>();
        List<Quantile> levels = requireNonNullElse(book.total(Side.GROSS).quantiles(), List.of());
        if (!levels.isEmpty()) {
            parts.add(range(levels));
        }
        parts.add(errors());
        parts.add(sensitivities(requireNonNullElse(book.review().scenarios(), List.of())));
        if (!book.review().calendar().isEmpty()) {
            parts.add(payments());
        }
        return new Section("risk", "Uncertainty", false, parts);
    }

    private Part range(List<Quantile> levels) {
        Table table = Table.alone(
                "Chance that it is no more",
                levels.stream().map(level -> Unit.percent(level.level())).toList(),
                false);
        for (Side side : book.grossAndNet()) {
            ReviewFigures total = book.total(side);
            List<Quantile> quantiles = total.quantiles();
            if (quantiles != null) {
                table.add(
                        book.named(side, "outcome"),
                        Unit.MONEY,
                        row -> Entry.fixed(quantiles.get(row).reserve()));
                table.add(
                        "Less the " + book.inSentence(side, "reserve"),
                        Unit.MONEY,
                        row -> Entry.fixed(quantiles.get(row).reserve() - total.reserve()));
            }
        }
        return Part.Topic.of(
                "The range of what will be paid",
                book.printed(table),
                Part.remark(
                        "The amounts are undiscounted, and without expenses. They rest on the past in the triangles, and do"
                                + " not allow for events of a kind that it lacks."
                                + (book.cedes()
                                        ? " The net range is the gross one scaled, which overstates it under excess of loss."
                                        : "")));
    }

    private Part errors() {
        List<SegmentResult> segments = book.review().segments();
        List<Sided> rows = Stream.<Sided>concat(segments.stream(), Stream.of(book.review()))
                .toList();
        Table table = Table.alone(
                "Segment",
                Stream.concat(segments.stream().map(SegmentResult::id), Stream.of("Whole book"))
                        .toList(),
                false);
        for (Side side : book.grossAndNet()) {
            IntFunction<ReviewFigures> figures =
                    row -> requireNonNull(rows.get(row).figures(side));
            table.add(
                    book.named(side, "reserve"),
                    Unit.MONEY,
                    row -> Entry.fixed(figures.apply(row).reserve()));
            table.add(
                    book.named(side, "standard error"),
                    Unit.MONEY,
                    row -> Entry.fixed(figures.apply(row).standardError()));
            if (side == Side.GROSS) {
                table.add(
                        "As a share",
                        Unit.PERCENT,
                        row -> Entry.fixed(Figures.ratio(
                                Booking.known(figures.apply(row).standardError()),
                                figures.apply(row).reserve())));
            }
            table.add(
                    book.named(side, "one-year error"),
                    Unit.MONEY,
                    row -> Entry.fixed(figures.apply(row).oneYearError()));
        }
        return Part.Topic.of(
                "The risk to the end, and within one year",
                book.printed(table, segments.size()),
                Part.remark(
                        "The standard error is the typical miss by the time that all claims are paid. The one-year error is"
                                + " the typical change in the estimate over the next twelve months."
                                + (segments.size() > 1
                                        ? " The book's errors allow for diversification, so they are not sums."
                                        : "")
                                + (table.columns().stream()
                                                .allMatch(
                                                        column -> column.cells().isWhole())
                                        ? ""
                                        : " A cell is empty where the risk model gives no such figure.")));
    }

    private Part sensitivities(List<ScenarioResult> scenarios) {
        List<Sided> rows = Stream.<Sided>concat(Stream.of(book.review()), scenarios.stream())
                .toList();
        Table table = Table.alone(
                "Scenario",
                Stream.concat(Stream.of("As reviewed"), scenarios.stream().map(ScenarioResult::name))
                        .toList(),
                false);
        boolean hasRisk = book.total(Side.GROSS).liability() != null;
        for (Side side : book.grossAndNet()) {
            double[] liability = rows.stream()
                    .map(row -> requireNonNull(row.figures(side)))
                    .mapToDouble(figures -> hasRisk
                            ? Booking.known(figures.liability())
                            : Booking.presentValue(figures) + Booking.expenses(figures))
                    .toArray();
            table.add(book.named(side, "liability"), Unit.MONEY, row -> Entry.fixed(liability[row]));
            table.add(
                    book.named(side, "change"),
                    Unit.CHANGE,
                    row -> row == 0 ? Entry.BLANK : Entry.fixed(liability[row] - liability[0]));
            if (side == book.retained()) {
                table.add(
                        "As a share",
                        Unit.PERCENT,
                        row -> row == 0
                                ? Entry.BLANK
                                : Entry.fixed(Figures.ratio(liability[row] - liability[0], liability[0])));
            }
        }
        return Part.Topic.of(
                "Sensitivities",
                book.printed(table),
                Part.remark("Each scenario acts on the selected payments, with no new fit"
                        + (hasRisk
                                ? ", and leaves the risk adjustment as it is."
                                : ". The liability is without its risk adjustment.")
                        + (book.explained().defaultScenarios()
                                ? " The review has no scenarios of its own, so these are the standard ones."
                                        + unreached()
                                : "")));
    }

    private String unreached() {
        List<SegmentResult> segments = book.review().segments();
        List<String> names = segments.stream()
                .filter(segment -> !SegmentSection.hasPremiums(segment))
                .map(segment -> Booking.name(segment.id()))
                .toList();
        return names.isEmpty() || names.size() == segments.size()
                ? ""
                : " The loss ratios do not reach the segments without a premium: " + Words.list(names) + ".";
    }

    Part payments() {
        double[] gross = byYear(book.review().calendar());
        SideResult net = book.review().net();
        Plot plot = new Plot(
                        "Expected payments in each year after the valuation, undiscounted",
                        IntStream.rangeClosed(1, gross.length)
                                .mapToObj(year -> year > YEARS_SHOWN ? "Later" : Integer.toString(year))
                                .toList(),
                        Axis.of(Unit.MONEY, book.numbers()))
                .bars("Gross", Colour.DARK, year -> gross[year]);
        if (net != null && net.calendar() != null) {
            double[] kept = Arrays.copyOf(byYear(net.calendar()), gross.length);
            plot.bars("Net", Colour.LIGHT, year -> kept[year]);
        }
        return plot.draw(Plot.WHOLE_WIDTH);
    }

    private static double[] byYear(List<CashFlow> calendar) {
        ToIntFunction<CashFlow> year = flow -> Math.min(YEARS_SHOWN, (flow.months() - 1) / 12);
        double[] amounts = new double[calendar.stream().mapToInt(year).max().orElse(0) + 1];
        calendar.forEach(flow -> amounts[year.applyAsInt(flow)] += flow.amount());
        return amounts;
    }
}
