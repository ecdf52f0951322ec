package dev.runoff.report.workings;

import static dev.runoff.report.layout.Formula.sumProduct;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.model.chainladder.Average;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.StepSelection;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The link ratios of one layer under one set of selections, with their averages. */
final class LinkRatioTable {
    private final ReportSheet sheet;
    private final Triangle triangle;
    private final List<Series> amounts;
    private final ChainLadder pattern;
    private final LinkRatios linkRatios;
    private final int steps;
    private final List<Series> ratios = new ArrayList<>();
    private final List<Series> weights = new ArrayList<>();

    /** @param amounts the cumulative amounts, a column for each age */
    LinkRatioTable(
            ReportSheet sheet, Triangle triangle, List<Series> amounts, ChainLadder pattern, LinkRatios linkRatios) {
        this.sheet = sheet;
        this.triangle = triangle;
        this.amounts = amounts;
        this.pattern = pattern;
        this.linkRatios = linkRatios;
        this.steps = triangle.ages() - 1;
    }

    /** Adds the tables, and returns the row of the averages that the selections come to. */
    Series add(String title, Supplier<ReportSheet> exclusions) {
        // Without exclusions or recency an average runs over one block of rows, and needs no table of weights.
        boolean weighs = pattern.recency() != 1 || IntStream.range(0, steps).anyMatch(step -> !isBlock(used(step)));
        sheet.heading(title);
        Table table = sheet.table("Origin", triangle.originLabels());
        IntStream.range(0, steps)
                .forEach(step -> ratios.add(table.add(header(step), Unit.FACTOR, origin -> ratio(origin, step))));
        table.add("Tail", Unit.FACTOR, origin -> Entry.BLANK);
        if (weighs) {
            addWeights(exclusions.get(), title);
        }
        sheet.gap();
        for (LinkRatios.Candidate candidate :
                requireNonNullElse(linkRatios.averages(), List.<LinkRatios.Candidate>of())) {
            sheet.line(label(candidate), steps, Unit.FACTOR, step -> candidate(candidate, step));
        }
        List<Double> curve = linkRatios.curve();
        if (curve != null) {
            sheet.line("Tail curve", steps, Unit.FACTOR, step -> Entry.fixed(curve.get(step)));
        }
        return sheet.line(
                "Average of the ratios in use",
                steps,
                Unit.FACTOR,
                step -> average(kindAt(step), step, used(step), weighs)
                        .map(Entry::formula)
                        .orElse(Entry.BLANK));
    }

    static Optional<StepSelection> ownSelection(ChainLadder pattern, Triangle triangle, int step) {
        return requireNonNullElse(pattern.steps(), List.<StepSelection>of()).stream()
                .filter(own ->
                        own.development().equals(triangle.developmentLabels().get(step)))
                .findFirst();
    }

    private String header(int step) {
        List<String> ages = triangle.developmentLabels();
        return step == steps ? "Tail" : ages.get(step) + " to " + ages.get(step + 1);
    }

    private Entry ratio(int origin, int step) {
        double ratio = linkRatios.values().at(origin, step);
        return Double.isNaN(ratio)
                ? Entry.BLANK
                : Entry.checked(
                                ratio,
                                amounts.get(step + 1)
                                        .at(origin)
                                        .over(amounts.get(step).at(origin)))
                        .struckIf(!isUsed(origin, step));
    }

    private void addWeights(ReportSheet exclusions, String title) {
        exclusions.heading(title);
        Formula recency = pattern.recency() == 1
                ? null
                : exclusions.item("Weight after one year", Unit.WEIGHT, Entry.input(pattern.recency()));
        Table table = exclusions.table("Origin", triangle.originLabels());
        for (int step = 0; step < steps; step++) {
            int column = step;
            int newest = Arrays.stream(pairs(step)).max().orElse(0);
            weights.add(table.add(header(step), Unit.WEIGHT, origin -> {
                if (!isUsed(origin, column)) {
                    return isPair(origin, column) ? Entry.input(0) : Entry.BLANK;
                }
                double years = (newest - origin) * triangle.extent().originMonths() / 12.0;
                return recency == null || years == 0 ? Entry.input(1) : Entry.formula(recency.power(Formula.of(years)));
            }));
        }
    }

    /** The service does not say which pairs a candidate takes, so the likely ones are tried against its figure. */
    private Entry candidate(LinkRatios.Candidate candidate, int step) {
        List<Formula> ways = new ArrayList<>();
        int[] all = latest(pairs(step), candidate.lastPeriods());
        if (!weights.isEmpty()) {
            average(candidate.average(), step, latest(used(step), candidate.lastPeriods()), true)
                    .ifPresent(ways::add);
        }
        average(candidate.average(), step, all, false).ifPresent(ways::add);
        if (candidate.dropHigh() == 1 && candidate.dropLow() == 1 && all.length > 2) {
            Formula range = ratios.get(step).range(all[0], all[all.length - 1] + 1);
            ways.add(
                    0,
                    range.sum()
                            .minus(Formula.max(range))
                            .minus(Formula.min(range))
                            .over(Formula.of(all.length - 2)));
        }
        return Entry.checked(candidate.factors().get(step), ways.toArray(Formula[]::new));
    }

    private Optional<Formula> average(Average kind, int step, int[] origins, boolean weighted) {
        if (origins.length == 0) {
            return Optional.empty();
        }
        // A weighted average over the ratios in use spans all pairs, so that a reviewer can take one back in.
        int[] span =
                weighted && Arrays.equals(origins, used(step)) && kind != Average.GEOMETRIC ? pairs(step) : origins;
        int from = span[0];
        int to = span[span.length - 1] + 1;
        Formula starts = amounts.get(step).range(from, to);
        Formula ends = amounts.get(step + 1).range(from, to);
        Formula each = ratios.get(step).range(from, to);
        Formula count = Formula.of(to - from);
        if (!weighted) {
            return Optional.of(
                    switch (kind) {
                        case VOLUME -> ends.sum().over(starts.sum());
                        case SIMPLE -> each.sum().over(count);
                        case REGRESSION -> sumProduct(starts, ends).over(sumProduct(starts, starts));
                        case GEOMETRIC -> sumProduct(each.log()).over(count).exp();
                    });
        }
        Formula weight = weights.get(step).range(from, to);
        return Optional.of(
                switch (kind) {
                    case VOLUME -> sumProduct(weight, ends).over(sumProduct(weight, starts));
                    case SIMPLE -> sumProduct(weight, each).over(weight.sum());
                    case REGRESSION -> sumProduct(weight, starts, ends).over(sumProduct(weight, starts, starts));
                    case GEOMETRIC ->
                        sumProduct(weight, each.log()).over(weight.sum()).exp();
                });
    }

    private Average kindAt(int step) {
        return ownSelection(pattern, triangle, step).map(StepSelection::average).orElse(pattern.average());
    }

    private boolean isPair(int origin, int step) {
        return linkRatios.used().get(origin).get(step) != null;
    }

    private boolean isUsed(int origin, int step) {
        return Objects.equals(linkRatios.used().get(origin).get(step), true);
    }

    private int[] pairs(int step) {
        return origins(origin -> isPair(origin, step));
    }

    private int[] used(int step) {
        return origins(origin -> isUsed(origin, step));
    }

    private int[] origins(IntPredicate test) {
        return IntStream.range(0, triangle.origins()).filter(test).toArray();
    }

    private static boolean isBlock(int[] origins) {
        return origins.length == 0 || origins[origins.length - 1] - origins[0] == origins.length - 1;
    }

    private static int[] latest(int[] origins, @Nullable Integer count) {
        return count == null
                ? origins
                : Arrays.copyOfRange(origins, Math.max(0, origins.length - count), origins.length);
    }

    private static String label(LinkRatios.Candidate candidate) {
        String kind = switch (candidate.average()) {
            case VOLUME -> "Volume-weighted";
            case SIMPLE -> "Simple";
            case REGRESSION -> "Least squares";
            case GEOMETRIC -> "Geometric";
        };
        return kind
                + (candidate.lastPeriods() == null ? "" : ", last " + candidate.lastPeriods())
                + (candidate.dropHigh() > 0 ? ", without high and low" : "");
    }
}
