package dev.runoff.analysis.portfolio;

import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Reserve;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Outcome;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The portfolio's reserve by origin and by calendar period of the common mesh. */
final class PortfolioParts {
    private final List<FittedLine> lines;
    private final CommonMesh mesh;
    private final Function<Function<FittedLine, CellSum>, Outcome> together;
    /** By the number of periods back from the newest origin, the oldest first. */
    private final NavigableMap<Integer, String> labels = new TreeMap<>(Comparator.reverseOrder());

    /** {@code together} gives the outcome of one sum of each line, added up. */
    PortfolioParts(List<FittedLine> lines, CommonMesh mesh, Function<Function<FittedLine, CellSum>, Outcome> together) {
        this.lines = lines;
        this.mesh = mesh;
        this.together = together;
        // A label comes from a line that has its own, on the coarsest mesh, with the most origins.
        lines.stream()
                .map(FittedLine::triangle)
                .sorted(Comparator.comparing(
                                (Triangle triangle) -> triangle.spec().origins() == null)
                        .thenComparing(triangle -> -triangle.extent().originMonths())
                        .thenComparing(triangle -> -triangle.origins()))
                .forEachOrdered(triangle -> mesh.originLabels(triangle).forEach(labels::putIfAbsent));
    }

    List<String> originLabels() {
        return List.copyOf(labels.values());
    }

    List<Reserve> origins(List<Double> levels) {
        List<Reserve> origins = new ArrayList<>();
        labels.forEach((common, label) -> origins.add(Reserve.of(
                label,
                lines.stream()
                        .flatMap(line -> within(line, common).mapToObj(line.positions()::get))
                        .reduce(ValuationPosition.NOTHING, ValuationPosition::plus),
                together.apply(line -> merged(
                        within(line, common).mapToObj(line.sums()::origin).toList())),
                levels)));
        return origins;
    }

    List<Outcome> discountedOrigins(List<Double> rates) {
        List<List<CellSum>> byLine =
                lines.stream().map(line -> line.sums().discountedOrigins(rates)).toList();
        return labels.keySet().stream()
                .map(common -> together.apply(line -> merged(within(line, common)
                        .mapToObj(byLine.get(line.index())::get)
                        .toList())))
                .toList();
    }

    List<CashFlow> calendar() {
        List<List<CellSum>> byLine =
                lines.stream().map(line -> line.sums().calendar()).toList();
        int periods = lines.stream()
                .mapToInt(line -> -Math.floorDiv(-byLine.get(line.index()).size(), periodsInOne(line)))
                .max()
                .orElse(0);
        List<CashFlow> calendar = new ArrayList<>();
        for (int period = 1; period <= periods; period++) {
            long before = period - 1L;
            Outcome outcome = together.apply(line -> merged(byLine.get(line.index()).stream()
                    .skip(before * periodsInOne(line))
                    .limit(periodsInOne(line))
                    .toList()));
            calendar.add(new CashFlow(
                    period,
                    period * mesh.developmentMonths(),
                    endOf(period),
                    outcome.mean(),
                    Figures.error(outcome.variance().total())));
        }
        return calendar;
    }

    /** Absent unless the lines that have dates agree. */
    private @Nullable LocalDate endOf(int period) {
        List<LocalDate> dates = lines.stream()
                .map(line -> line.triangle().endOfPeriod(line.triangle().valuation() + period * periodsInOne(line)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return dates.size() == 1 ? dates.get(0) : null;
    }

    private int periodsInOne(FittedLine line) {
        return mesh.developmentMonths() / line.triangle().developmentMonths();
    }

    private IntStream within(FittedLine line, int commonOrigin) {
        return IntStream.range(0, line.triangle().origins())
                .filter(origin -> mesh.origin(line.triangle(), origin) == commonOrigin);
    }

    /** The sums as one, with each cell once and in order. */
    private static CellSum merged(List<CellSum> sums) {
        if (sums.size() == 1) {
            return sums.get(0);
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> weights = new TreeMap<>();
        for (CellSum sum : sums) {
            for (int entry = 0; entry < sum.size(); entry++) {
                weights.computeIfAbsent(sum.origin(entry), origin -> new TreeMap<>())
                        .merge(sum.age(entry), sum.weight(entry), Double::sum);
            }
        }
        CellSum merged = CellSum.withMoments();
        weights.forEach((origin, row) -> row.forEach((age, weight) -> merged.add(origin, age, weight)));
        return merged;
    }
}
