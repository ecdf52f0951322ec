package dev.runoff.table;

import dev.runoff.numeric.Matrices;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.FileSettings.Meaning;
import dev.runoff.table.Ledger.Volume;
import dev.runoff.table.Notes.Remark;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays the entries of one group out as a triangle. */
final class Assembly {
    private final Reading reading;
    private final FileSettings settings;
    private final Frame frame;
    private final Ledger.Group group;

    /** The past entries by the file's row and column. */
    private final TreeMap<Integer, Map<Integer, Tally>> rows = new TreeMap<>();

    private Assembly(Reading reading, Frame frame, Ledger.Group group) {
        this.reading = reading;
        this.settings = reading.settings;
        this.frame = frame;
        this.group = group;
    }

    /** The group's triangle, or null if it has no amount up to the valuation. It uses up the group's entries. */
    static @Nullable TriangleSpec of(Ledger ledger, Ledger.Group group, Frame frame, Reading reading) {
        Assembly assembly = new Assembly(reading, frame, group);
        group.cells().forEach(assembly::place);
        long freed = (long) group.cells().size() * ledger.bytesPerCell();
        group.cells().clear();
        TriangleSpec triangle = assembly.rows.isEmpty() ? null : assembly.triangle(ledger.layers());
        reading.budget.release(freed);
        return triangle;
    }

    private void place(Ledger.Key key, Tally tally) {
        int row = frame.origins.row(key.origin());
        int column = frame.developments.column(row, key.development());
        if (column >= 0 && frame.isPast(row, column)) {
            reading.faults.attempt(() -> rows.computeIfAbsent(row, first -> new HashMap<>())
                    .merge(column, tally, (sum, entry) -> sum.plus(entry, reading)));
        } else if (column >= 0 && !tally.isNil()) {
            reading.notes.leaveOutAsLater(tally);
        }
    }

    private @Nullable TriangleSpec triangle(int layers) {
        int first = rows.firstKey();
        int height = (settings.fillsWithZeros() ? frame.lastRow() : rows.lastKey()) - first + 1;
        int width = Math.max(settings.fillsWithZeros() ? frame.widthFrom(first) : 0, filledWidth());
        Limits.require(
                height,
                reading.limits.periods(),
                "/originMonths",
                "origins" + ofGroup() + " from " + frame.origins.label(first) + " to "
                        + frame.origins.label(first + height - 1),
                "periods");
        Limits.require(width, reading.limits.periods(), "/developmentMonths", "columns" + ofGroup(), "periods");
        reading.budget.take((8L * width + 20) * height * layers + 80L * (height + width));
        List<Grid> grids = IntStream.range(0, layers)
                .mapToObj(layer -> grid(layer, first, height, width))
                .toList();
        int latest = latestPeriod(grids.get(0), first);
        if (latest < 0) {
            return null;
        }
        for (int row = first; row < first + height; row++) {
            if (!rows.containsKey(row)) {
                String label = frame.origins.label(row);
                reading.notes.remark(Remark.ORIGINS_WITHOUT_DATA, () -> label + ofGroup());
            }
        }
        DevelopmentAxis developments = frame.developments;
        return new TriangleSpec(
                settings.basis(),
                grids.get(0),
                IntStream.range(first, first + height)
                        .mapToObj(frame.origins::label)
                        .toList(),
                IntStream.range(0, width).mapToObj(developments::label).toList(),
                developments.originMonths(),
                developments.months(),
                developments.firstAgeMonths() == developments.months() ? null : developments.firstAgeMonths(),
                frame.dateOf(latest),
                settings.exposure() == null ? null : exposures(first, height),
                null,
                settings.counts() == null ? null : grids.get(1),
                settings.incurred() == null ? null : grids.get(layers - 1),
                null,
                null);
    }

    private int filledWidth() {
        return rows.values().stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> cell.getValue().isKnown() || cell.getValue().isDash(0))
                .mapToInt(cell -> cell.getKey() + 1)
                .max()
                .orElse(0);
    }

    private Grid grid(int layer, int first, int height, int width) {
        double[][] values = Matrices.filled(height, width, Double.NaN);
        for (int row = first; row < first + height; row++) {
            Deadline.check();
            Map<Integer, Tally> entries = rows.getOrDefault(row, Map.of());
            for (int column = 0; column < width && frame.isPast(row, column); column++) {
                values[row - first][column] = value(entries.get(column), layer, row, column);
            }
        }
        return new Grid(values);
    }

    private double value(@Nullable Tally tally, int layer, int row, int column) {
        // A grid has a cell for every age, so there a blank one is the absent one.
        boolean absent = tally == null || (!settings.namesRecords() && !tally.isKnown() && !tally.isDash(0));
        if (tally == null || absent) {
            if (settings.fillsWithZeros() && settings.absent() == null && layer == 0) {
                reading.notes.remark(
                        Remark.ABSENT_CELLS_ZERO,
                        () -> "origin " + frame.origins.label(row) + ", age " + frame.developments.label(column)
                                + ofGroup());
            }
            return settings.fillsWithZeros() ? 0 : Double.NaN;
        }
        if (tally.isDash(layer) && settings.dash() == null) {
            reading.faults.add(Ledger.unsettledDash(tally.place(layer)));
        }
        return tally.isDash(layer) && settings.dash() == Meaning.ZERO ? 0 : tally.sum(layer);
    }

    private int latestPeriod(Grid values, int first) {
        int latest = -1;
        for (int row = 0; row < values.height(); row++) {
            for (int column = 0; column < values.rows()[row].length; column++) {
                if (!Double.isNaN(values.at(row, column))) {
                    latest = Math.max(latest, frame.developments.period(first + row, column));
                }
            }
        }
        return latest;
    }

    /** Shorter periods each bring their own exposure, while the dates of one period's claims all repeat the same. */
    private List<Double> exposures(int first, int height) {
        Map<Integer, Volume> byRow = new HashMap<>();
        new TreeMap<>(group.exposures())
                .forEach((key, volume) -> reading.faults.attempt(() -> byRow.merge(
                        frame.origins.row(key),
                        volume,
                        (a, b) -> frame.origins.kind() == Period.Kind.DATE
                                ? a.agreeing(b)
                                : new Volume(a.amount().add(b.amount(), MathContext.DECIMAL128), a.place()))));
        List<Double> exposures = new ArrayList<>();
        for (int row = first; row < first + height; row++) {
            Volume volume = byRow.get(row);
            if (volume == null && rows.containsKey(row)) {
                Place place = rows.getOrDefault(row, Map.of())
                        .values()
                        .iterator()
                        .next()
                        .place(0);
                reading.faults.add(Refusal.invalid(
                        "/file/" + place.row(),
                        "row " + place.row() + ": origin " + frame.origins.label(row) + ofGroup()
                                + " has no exposure; give one, or leave out exposure"));
            }
            exposures.add(volume == null ? 0 : volume.amount().doubleValue());
        }
        return exposures;
    }

    private String ofGroup() {
        return settings.groupBy() == null ? "" : " of " + Words.quote(group.id());
    }
}
