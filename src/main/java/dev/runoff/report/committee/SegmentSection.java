package dev.runoff.report.committee;

import static dev.runoff.report.committee.Booking.known;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.report.html.Axis;
import dev.runoff.report.html.Clip;
import dev.runoff.report.html.Colour;
import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Plot;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.answer.UltimateChange.Movement;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.SegmentPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One segment. Its rows, methods and notes are bounded, so that it takes two pages at most. */
final class SegmentSection {
    private static final int MOST_ROWS = 11;
    private static final int MOST_ROWS_OF_CHANGE = 7;
    private static final int MOST_METHODS = 6;
    private static final int LONGEST_HEADING = 140;
    private static final int LONGEST_HEADER = 32;

    private final Booking book;
    private final int index;
    private final SegmentPlan plan;
    private final SegmentResult result;
    private final List<ReviewFigures> origins;
    private final boolean startsPage;

    SegmentSection(Booking book, List<SegmentPlan> plans, int index) {
        this.book = book;
        this.index = index;
        this.plan = plans.get(index);
        this.result = book.review().segments().get(index);
        this.origins = result.origins();
        // Stated reserves take a few lines each, and share a page.
        this.startsPage =
                index == 0 || plan.hasTriangle() || plans.get(index - 1).hasTriangle();
    }

    static boolean hasPremiums(SegmentResult segment) {
        return segment.origins().stream().anyMatch(origin -> origin.lossRatio() != null)
                && unitOfRatios(segment) == Unit.PERCENT;
    }

    private static Unit unitOfRatios(SegmentResult segment) {
        return Unit.ofLossRatio(segment.origins().stream()
                .mapToDouble(origin -> known(origin.lossRatio()))
                .toArray());
    }

    Section section() {
        List<Part> parts = new ArrayList<>();
        ReviewFigures total = result.total();
        if (total == null) {
            parts.add(Part.alert("The segment has no figures: "
                    + requireNonNull(result.problem()).detail() + "."));
        } else {
            parts.add(Part.paragraph(position(total)));
        }
        if (!origins.isEmpty()) {
            parts.add(ultimates());
            parts.add(charts());
            Optional.ofNullable(result.change())
                    .filter(change -> !change.origins().isEmpty())
                    .map(this::change)
                    .ifPresent(parts::add);
        }
        parts.addAll(new SegmentNotes(book, plan, result).parts());
        return new Section("segment-" + (index + 1), Clip.name(plan.id(), LONGEST_HEADING), startsPage, parts);
    }

    private String position(ReviewFigures total) {
        Numbers numbers = book.numbers();
        StringBuilder text = new StringBuilder("The " + book.inSentence(Side.GROSS, "reserve") + " is "
                + (plan.hasTriangle() ? "" : "set by judgement at ") + numbers.money(total.reserve()));
        if (total.caseReserve() != null) {
            text.append(": case reserves of " + numbers.money(total.caseReserve()) + " and IBNR of "
                    + numbers.money(known(total.ibnr())));
        }
        text.append('.');
        for (Side side : book.grossAndNet()) {
            ReviewFigures figures = result.figures(side);
            MovementLine line = Booking.movement(result, side);
            if (figures != null
                    && figures.liability() != null
                    && (side == Side.GROSS || plan.spec().ceded() != null)) {
                text.append(" The " + book.inSentence(side, "liability") + " is " + numbers.money(figures.liability())
                        + (line == null || line.opening() == 0
                                ? ""
                                : ", against " + numbers.money(line.opening()) + " last time")
                        + ".");
            }
        }
        return text.toString();
    }

    private Part ultimates() {
        OriginRows rows = new OriginRows(plan.origins(), MOST_ROWS);
        Table table = rows.table();
        table.addSummed("Paid to date", rows.sums(origin -> DevelopmentSection.settled(origins.get(origin))));
        if (plan.data().incurred() != null) {
            table.addSummedIfWhole(
                    "Incurred to date",
                    rows.sums(origin -> known(origins.get(origin).incurred())));
        }
        List<MethodResult> methods = result.methods().stream()
                .filter(method -> method.origins() != null)
                .toList();
        Set<String> shown = methods.stream()
                .map(MethodResult::name)
                .sorted(Comparator.comparingDouble(this::weightOf).reversed())
                .limit(MOST_METHODS)
                .collect(Collectors.toSet());
        methods.stream()
                .filter(method -> shown.contains(method.name()))
                .forEach(method -> table.addSummed(
                        "Method " + Clip.name(method.name(), LONGEST_HEADER),
                        rows.sums(origin ->
                                requireNonNull(method.origins()).get(origin).ultimate())));
        Series selected = table.addResult(
                "Selected ultimate", rows.sums(origin -> origins.get(origin).ultimate()));
        if (plan.data().exposure() != null) {
            Series exposure = rows.table()
                    .addSummed("", rows.sums(origin -> known(origins.get(origin).exposure())));
            table.addLossRatio(selected, exposure);
        }
        boolean leavesOut = !Boolean.TRUE.equals(book.request().includeUnearned())
                && origins.stream().anyMatch(origin -> origin.unearned() != 0);
        if (leavesOut) {
            table.addSummed("Unearned", rows.sums(origin -> origins.get(origin).unearned()));
        }
        table.addSummed("Reserve", rows.sums(origin -> origins.get(origin).reserve()));
        List<Part> parts = new ArrayList<>(List.of(book.printed(table)));
        if (shown.size() < methods.size()) {
            parts.add(Part.remark("These are the " + MOST_METHODS
                    + " methods with the most weight. The workbook has all " + methods.size() + "."));
        }
        return new Part.Topic(
                (book.cedes() ? "Gross ultimates" : "Ultimates") + " by method, and the selection", parts);
    }

    private double weightOf(String method) {
        return origins.stream()
                .mapToDouble(origin -> requireNonNull(origin.weights()).getOrDefault(method, 0.0))
                .sum();
    }

    private Part charts() {
        Plot amounts = new Plot("Selected ultimates", plan.origins(), Axis.of(Unit.MONEY, book.numbers()))
                .stacked()
                .bars("Paid", Colour.DARK, origin -> DevelopmentSection.settled(origins.get(origin)))
                .bars(
                        "Case reserves",
                        Colour.MIDDLE,
                        origin -> known(origins.get(origin).caseReserve()))
                .bars(
                        plan.data().incurred() == null ? "Reserve" : "IBNR",
                        Colour.LIGHT,
                        origin -> requireNonNullElse(
                                origins.get(origin).ibnr(), origins.get(origin).reserve()))
                .bars(
                        "Unearned",
                        Colour.GREY,
                        origin -> origins.get(origin).unearned() == 0
                                        || Boolean.TRUE.equals(book.request().includeUnearned())
                                ? Double.NaN
                                : origins.get(origin).unearned());
        if (origins.stream().allMatch(origin -> origin.lossRatio() == null)) {
            return amounts.draw(Plot.WHOLE_WIDTH);
        }
        Map<String, Movement> moved = movements();
        Unit unit = unitOfRatios(result);
        BiFunction<Integer, Double, Double> ratio = (origin, amount) ->
                known(Figures.ratio(amount, known(origins.get(origin).exposure())));
        Plot ratios = new Plot(unit.lossRatioName(), plan.origins(), Axis.of(unit, book.numbers()))
                .bars(
                        plan.data().incurred() == null ? "Paid" : "Incurred",
                        Colour.LIGHT,
                        origin -> ratio.apply(
                                origin,
                                requireNonNullElse(
                                        origins.get(origin).incurred(),
                                        origins.get(origin).paid())))
                .line(
                        "Last review",
                        Colour.WARM,
                        origin -> ratio.apply(
                                origin,
                                Optional.ofNullable(moved.get(plan.origins().get(origin)))
                                        .map(Movement::previousUltimate)
                                        .orElse(Double.NaN)))
                .line(
                        "Selected",
                        Colour.DARK,
                        origin -> known(origins.get(origin).lossRatio()));
        return new Part.Beside(List.of(amounts.draw(Plot.HALF_WIDTH), ratios.draw(Plot.HALF_WIDTH)));
    }

    private Map<String, Movement> movements() {
        return result.change() == null
                ? Map.of()
                : result.change().origins().stream()
                        .collect(Collectors.toMap(movement -> requireNonNull(movement.origin()), movement -> movement));
    }

    private Part change(UltimateChange change) {
        List<Movement> moved = change.origins();
        OriginRows rows = new OriginRows(
                moved.stream()
                        .map(movement -> requireNonNull(movement.origin()))
                        .toList(),
                MOST_ROWS_OF_CHANGE);
        Table table = rows.table();
        BiConsumer<String, ToDoubleFunction<Movement>> add = (header, figure) ->
                table.addSummedIfWhole(header, rows.sums(origin -> figure.applyAsDouble(moved.get(origin))));
        add.accept("Expected paid", Movement::expectedPaid);
        add.accept("Actual paid", Movement::actualPaid);
        if (change.total().expectedIncurred() != null) {
            add.accept("Expected incurred", movement -> known(movement.expectedIncurred()));
            add.accept("Actual incurred", movement -> known(movement.actualIncurred()));
        }
        add.accept("Last ultimate", Movement::previousUltimate);
        add.accept("Experience", Movement::experience);
        add.accept("Assumptions", Movement::assumptions);
        table.addResult("Ultimate", rows.sums(origin -> moved.get(origin).ultimate()));
        return Part.Topic.of(
                "Actual against expected since " + book.previousDay(),
                book.printed(table),
                Part.remark(
                        "These are the origins that both reviews have. Experience is what the previous settings make of today's data."));
    }
}
