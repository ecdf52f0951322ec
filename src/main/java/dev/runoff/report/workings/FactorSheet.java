package dev.runoff.report.workings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.StepSelection;
import dev.runoff.model.chainladder.TailSpec;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.TriangleCells.LayerCells;
import dev.runoff.review.answer.LastFactors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Link ratios, averages and each method's selected factors. Methods with the same selections share their ratios. */
final class FactorSheet {
    private FactorSheet() {}

    /** @param restatedFor the method whose adjustments changed the amounts, if they did */
    private record Source(
            boolean onIncurred,
            ChainLadder pattern,
            @Nullable String restatedFor) {}

    /** Fills the sheet, and returns each method's factors to ultimate by its name. */
    static Map<String, Series> fill(
            ReportSheet sheet, Supplier<ReportSheet> exclusions, TriangleCells data, List<NamedMethod> fits) {
        Map<Source, List<NamedMethod>> sharing = new LinkedHashMap<>();
        for (NamedMethod method : fits) {
            ChainLadder pattern = method.pattern();
            if (pattern != null && method.worked().linkRatios() != null) {
                Source source = new Source(
                        method.isOnIncurred(),
                        pattern.withLayer(null),
                        isRestated(method, layerOf(method, data).layer()) ? method.name() : null);
                sharing.computeIfAbsent(source, key -> new ArrayList<>()).add(method);
            }
        }
        Map<String, Series> toUltimate = new HashMap<>();
        sharing.forEach((source, group) -> {
            Series averages = addRatios(sheet, exclusions, data, source, group);
            group.forEach(fit -> toUltimate.put(fit.name(), addSelection(sheet, fit, source.pattern, averages)));
            addNotes(sheet, source.pattern);
        });
        return toUltimate;
    }

    static LayerCells layerOf(NamedMethod method, TriangleCells data) {
        return method.isOnIncurred() ? requireNonNull(data.incurred) : data.paid;
    }

    private static Series addRatios(
            ReportSheet sheet,
            Supplier<ReportSheet> exclusions,
            TriangleCells data,
            Source source,
            List<NamedMethod> group) {
        NamedMethod first = group.get(0);
        Triangle fitted = first.worked().fitted();
        String layer = first.layerName();
        String users = group.stream().map(fit -> fit.name()).collect(Collectors.joining(", "));
        List<Series> amounts = source.restatedFor == null
                ? layerOf(first, data).cumulative()
                : TriangleCells.grid(
                        sheet,
                        layer + ", cumulative, as restated for " + users,
                        fitted,
                        Unit.MONEY,
                        (origin, age) -> Entry.fixed(fitted.amounts().cumulative(origin, age)));
        return new LinkRatioTable(
                        sheet,
                        fitted,
                        amounts,
                        source.pattern,
                        requireNonNull(first.worked().linkRatios()))
                .add(layer + " link ratios, for " + users, exclusions);
    }

    private static Series addSelection(ReportSheet sheet, NamedMethod fit, ChainLadder pattern, Series averages) {
        LinkRatios linkRatios = requireNonNull(fit.worked().linkRatios());
        int ages = fit.worked().fitted().ages();
        String name = fit.name();
        Series selected = sheet.selectedLine("Selected: " + name, ages, Unit.FACTOR, step -> {
            if (step == ages - 1) {
                TailSpec tail = pattern.tail();
                double factor = requireNonNullElse(linkRatios.toUltimate().get(step), 1.0);
                return tail == null || tail.factor() != null ? Entry.input(factor) : Entry.fixed(factor);
            }
            Double factor = requireNonNull(linkRatios.selected()).get(step);
            return factor != null && isOwn(pattern, fit.worked().fitted(), step)
                    ? Entry.input(factor)
                    : averages.has(step) ? Entry.checked(factor, averages.at(step)) : Entry.fixed(factor);
        });
        Series toUltimate = sheet.line(
                "To ultimate: " + name,
                ages,
                Unit.FACTOR,
                age -> Entry.checked(
                        linkRatios.toUltimate().get(age),
                        selected.range(age, ages).product()));
        Optional.ofNullable(fit.lastFactors()).ifPresent(last -> addLastFactors(sheet, fit, last));
        return toUltimate;
    }

    /** They stand in today's columns, under their own ages where those differ. Their tail stands where their triangle ended. */
    private static void addLastFactors(ReportSheet sheet, NamedMethod fit, LastFactors last) {
        Triangle today = fit.worked().fitted();
        int steps = last.factors().length;
        if (!IntStream.range(0, steps).allMatch(age -> last.ageMonths()[age] == today.ageMonths(age))
                || steps != today.ages()) {
            sheet.line(
                    "Last review's steps",
                    steps,
                    Unit.NUMBER,
                    step -> Entry.text(
                            step == steps - 1
                                    ? "Tail"
                                    : last.developments().get(step) + " to "
                                            + last.developments().get(step + 1)));
        }
        sheet.line("Last review: " + fit.name(), steps, Unit.FACTOR, step -> Entry.fixed(last.factors()[step]));
    }

    private static void addNotes(ReportSheet sheet, ChainLadder pattern) {
        sheet.paragraph(Wording.selections(pattern));
        for (StepSelection step : requireNonNullElse(pattern.steps(), List.<StepSelection>of())) {
            sheet.paragraph(Wording.selection(step));
        }
        TailSpec tail = pattern.tail();
        if (tail != null && tail.note() != null) {
            sheet.paragraph("Tail: " + tail.note());
        }
    }

    private static boolean isOwn(ChainLadder pattern, Triangle triangle, int step) {
        return (pattern.factors() != null && pattern.factors().get(step) != null)
                || LinkRatioTable.ownSelection(pattern, triangle, step)
                        .map(StepSelection::factor)
                        .isPresent();
    }

    private static boolean isRestated(NamedMethod fit, Layer given) {
        Triangle fitted = fit.worked().fitted();
        return IntStream.range(0, fitted.origins())
                .anyMatch(origin -> IntStream.range(0, fitted.ages())
                        .anyMatch(age ->
                                Double.compare(fitted.amounts().cumulative(origin, age), given.cumulative(origin, age))
                                        != 0));
    }
}
