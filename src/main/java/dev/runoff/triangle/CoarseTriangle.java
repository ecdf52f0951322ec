package dev.runoff.triangle;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds a triangle up to a coarser mesh. A coarse cell with an unknown part is unknown. */
public record CoarseTriangle(CoarseMesh mesh) {

    public TriangleSpec triangle() {
        Triangle fine = mesh.fine();
        TriangleSpec spec = fine.spec().map(this::layer);
        Grid values = spec.values();
        if (Axes.lastPeriod(values, 1) < 0) {
            throw Refusal.invalid(
                    "/months",
                    "no period of " + mesh.months() + " months is wholly known in this triangle; give fewer months");
        }
        int firstAge = fine.ageMonths(0) + mesh.months() - (1 + mesh.missingAges()) * fine.developmentMonths();
        int originMonths = Math.max(mesh.months(), fine.extent().originMonths());
        List<Double> exposure = spec.exposure();
        return spec.with(axes -> axes.origins(
                        IntStream.range(0, mesh.rows()).mapToObj(this::label).toList())
                .developments(IntStream.range(0, mesh.columns())
                        .mapToObj(column -> Integer.toString(firstAge + column * mesh.months()))
                        .toList())
                .earned(earned())
                .originMonths(originMonths)
                .developmentMonths(mesh.months())
                .firstAgeMonths(firstAge)
                .valuation(valuationDate(values, originMonths / mesh.months()))
                .exposure(
                        exposure == null
                                ? null
                                : IntStream.range(0, mesh.rows())
                                        .mapToObj(row -> sumOverOrigins(row, exposure::get))
                                        .toList())
                .cellExposure(spec.cellExposure() == null ? null : cellExposure(spec.cellExposure())));
    }

    private Grid layer(Grid fine) {
        if (mesh.fine().spec().basis() == Basis.INCREMENTAL) {
            return cells((origin, column) -> sumOverAges(origin, column, age -> fine.at(origin, age)));
        }
        return cells((origin, column) ->
                mesh.lastAge(origin, column) < 0 ? 0 : fine.at(origin, mesh.lastAge(origin, column)));
    }

    /** Given shares hold only for the same origins at the same valuation. */
    private @Nullable List<@Nullable Double> earned() {
        return mesh.originsPerRow() == 1 && mesh.preserve() == CoarseMesh.Preserve.CALENDAR
                ? mesh.fine().spec().earned()
                : null;
    }

    /** Every cell needs a volume, so a part beyond the fine triangle's last column has that column's. */
    private Grid cellExposure(Grid fine) {
        return cells((origin, column) -> sumOverAges(
                origin, column, age -> fine.at(origin, Math.min(age, mesh.fine().ages() - 1))));
    }

    private interface Part {
        double of(int origin, int column);
    }

    private Grid cells(Part part) {
        double[][] rows = new double[mesh.rows()][];
        Arrays.setAll(
                rows,
                row -> Vectors.of(mesh.columns(), column -> sumOverOrigins(row, origin -> part.of(origin, column))));
        return new Grid(rows);
    }

    private double sumOverOrigins(int row, IntToDoubleFunction figure) {
        return IntStream.range(mesh.firstOrigin(row), mesh.firstOrigin(row + 1))
                .mapToDouble(figure)
                .sum();
    }

    private double sumOverAges(int origin, int column, IntToDoubleFunction figure) {
        return IntStream.rangeClosed(Math.max(0, mesh.lastAge(origin, column - 1) + 1), mesh.lastAge(origin, column))
                .mapToDouble(figure)
                .sum();
    }

    private String label(int row) {
        List<String> labels = mesh.fine().originLabels().subList(mesh.firstOrigin(row), mesh.firstOrigin(row + 1));
        return labels.size() == 1 ? labels.get(0) : labels.get(0) + "–" + labels.get(labels.size() - 1);
    }

    /** The end of the coarse triangle's latest diagonal, where all its cells share one. */
    private @Nullable LocalDate valuationDate(Grid values, int columnsPerRow) {
        if (mesh.preserve() == CoarseMesh.Preserve.DEVELOPMENT && mesh.originsPerRow() > 1) {
            return null;
        }
        return mesh.fine().endOfPeriod(mesh.lastAge(0, Axes.lastPeriod(values, columnsPerRow)));
    }
}
