package dev.runoff.report.workings;

import static java.util.Objects.requireNonNull;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A triangle's layers on their sheet, and each origin's position at the valuation. */
final class TriangleCells {
    private final ReportSheet sheet;
    private final Triangle triangle;
    private final Map<Measure, List<Series>> counts = new EnumMap<>(Measure.class);
    private final List<Formula> sums = new ArrayList<>();
    final LayerCells paid;
    final @Nullable LayerCells incurred;
    final @Nullable Series premium;

    /** One layer, with a column of cumulative amounts for each age. */
    record LayerCells(Layer layer, List<Series> cumulative, Series toDate) {}

    private record Columns(Layer layer, List<Series> given, List<Series> cumulative) {}

    /** The entries of a table that has a row for each origin and a column for each age. */
    interface CellEntries {
        Entry at(int origin, int age);
    }

    TriangleCells(ReportSheet sheet, Triangle triangle) {
        this.sheet = sheet;
        this.triangle = triangle;
        TriangleSpec spec = triangle.spec();
        Columns paidColumns = amounts(Measure.PAID);
        Columns incurredColumns = triangle.has(Measure.INCURRED) ? amounts(Measure.INCURRED) : null;
        spec.layers().forEach((measure, grid) -> {
            if (!measure.isMoney) {
                counts.put(
                        measure,
                        given(
                                measure.title + basis(),
                                Unit.NUMBER,
                                (origin, age) -> Entry.input(grid.at(origin, age))));
            }
        });
        Grid volumes = spec.cellExposure();
        if (volumes != null) {
            given("Exposure of each cell", Unit.NUMBER, (origin, age) -> Entry.input(volumes.at(origin, age)));
        }
        sheet.heading("Position at the valuation");
        Table position = sheet.tableWithTotal("Origin", triangle.originLabels());
        List<Double> exposure = spec.exposure();
        this.premium = exposure == null
                ? null
                : position.addSummed("Premium or exposure", origin -> Entry.input(exposure.get(origin)));
        this.paid = withLatest(position, "Paid to date", paidColumns);
        this.incurred = incurredColumns == null ? null : withLatest(position, "Incurred to date", incurredColumns);
        if (premium != null) {
            sums.add(premium.total());
        }
    }

    /** A cell of a layer that the triangle has. */
    Formula cumulative(Measure measure, int origin, int age) {
        if (measure.isMoney) {
            return (measure == Measure.PAID ? paid : requireNonNull(incurred))
                    .cumulative()
                    .get(age)
                    .at(origin);
        }
        int first = triangle.spec().basis() == Basis.CUMULATIVE ? age : 0;
        return Series.across(requireNonNull(counts.get(measure)).subList(first, age + 1), origin)
                .sum();
    }

    /** The sum of all data, which changes if someone edits any. */
    Formula checksum() {
        return Formula.sumOf(sums);
    }

    static List<Series> grid(ReportSheet sheet, String heading, Triangle triangle, Unit unit, CellEntries entries) {
        sheet.heading(heading);
        Table table = sheet.table("Origin", triangle.originLabels());
        return IntStream.range(0, triangle.ages())
                .mapToObj(age ->
                        table.add(triangle.developmentLabels().get(age), unit, origin -> entries.at(origin, age)))
                .toList();
    }

    private Columns amounts(Measure measure) {
        String name = measure.title;
        Layer layer = triangle.layer(measure);
        List<Series> given = given(name + basis(), Unit.MONEY, (origin, age) -> Entry.input(layer.given(origin, age)));
        if (triangle.spec().basis() == Basis.CUMULATIVE) {
            return new Columns(layer, given, given);
        }
        List<Series> cumulative = grid(sheet, name + ", cumulative", triangle, Unit.MONEY, (origin, age) -> {
            double amount = layer.cumulative(origin, age);
            return Double.isNaN(amount)
                    ? Entry.BLANK
                    : Entry.checked(
                            amount,
                            Series.across(given.subList(0, age + 1), origin).sum());
        });
        return new Columns(layer, given, cumulative);
    }

    private List<Series> given(String heading, Unit unit, CellEntries entries) {
        List<Series> columns = grid(sheet, heading, triangle, unit, entries);
        sums.add(Series.sumOfAll(columns));
        return columns;
    }

    private String basis() {
        return triangle.spec().basis() == Basis.CUMULATIVE ? ", cumulative" : ", incremental";
    }

    private LayerCells withLatest(Table position, String header, Columns columns) {
        Layer layer = columns.layer;
        boolean isCumulative = triangle.spec().basis() == Basis.CUMULATIVE;
        Series toDate = position.addSummed(
                header,
                origin -> Entry.checked(
                        layer.latest(origin),
                        isCumulative
                                ? columns.given
                                        .get(Math.max(0, layer.lastKnown(origin)))
                                        .at(origin)
                                : Series.across(columns.given, origin).sum()));
        return new LayerCells(layer, columns.cumulative, toDate);
    }
}
