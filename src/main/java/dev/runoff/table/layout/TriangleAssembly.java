package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.numeric.Matrices;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Meaning;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.TriangleSpecBuilder;
import dev.runoff.work.Deadline;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays the entries of one group out as a triangle. */
final class TriangleAssembly {
    private final TableReading reading;
    private final FileSettings settings;
    private final TriangleFrame frame;
    private final EntryLedger.Group group;

    /** The past entries by the file's row and column. */
    private final TreeMap<Integer, Map<Integer, CellTally>> rows = new TreeMap<>();

    /** The rows that have blank cells outside the past. */
    private final TreeSet<Integer> blankRows = new TreeSet<>();

    private final List<CellAddress> futureErrors = new ArrayList<>();

    private TriangleAssembly(TableReading reading, TriangleFrame frame, EntryLedger.Group group) {
        this.reading = reading;
        this.settings = reading.settings;
        this.frame = frame;
        this.group = group;
    }

    /** The group's triangle, or null if it has no amount up to the valuation. It uses up the group's entries. */
    static TableContent.@Nullable GroupTriangle of(
            EntryLedger ledger, EntryLedger.Group group, TriangleFrame frame, TableReading reading) {
        TriangleAssembly assembly = new TriangleAssembly(reading, frame, group);
        group.cells().forEach(assembly::place);
        group.store().clear();
        TriangleSpec triangle = assembly.rows.isEmpty() ? null : assembly.triangle(ledger.layers());
        return triangle == null
                ? null
                : new TableContent.GroupTriangle(group.id(), group.names(), assembly.rows.firstKey(), triangle);
    }

    private void place(EntryLedger.Key key, CellTally tally) {
        int row = frame.origins.row(key.origin());
        int column = frame.developments.column(row, key.development());
        if (column >= 0 && frame.isPast(row, column)) {
            reading.faults.attempt(() -> rows.computeIfAbsent(row, first -> new HashMap<>())
                    .merge(column, tally, (sum, entry) -> sum.plus(entry, reading)));
        } else if (column >= 0 && !tally.isNil()) {
            reading.notes.leaveOutAsLater(tally);
        } else {
            blankRows.add(row);
            if (tally.error() != null) {
                futureErrors.add(tally.place(0));
            }
        }
    }

    private @Nullable TriangleSpec triangle(int layers) {
        int first = rows.firstKey();
        int height = (settings.zeroesEmptyOrigins() ? frame.lastRow() : rows.lastKey()) - first + 1;
        int width = Math.max(settings.fillsWithZeros() ? frame.widthFrom(first) : 0, filledWidth());
        frame.calendar().requireSize(first, height, width, ofGroup(), reading.limits);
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
                reading.notes.remark(
                        settings.zeroesEmptyOrigins() ? Remark.ORIGINS_ZERO : Remark.ORIGINS_UNKNOWN,
                        () -> label + ofGroup());
            }
        }
        blankRows.tailSet(first + height).stream()
                .filter(row -> settings.asOf() == null)
                .forEach(row ->
                        reading.notes.remark(Remark.NEWEST_LEFT_OUT, () -> frame.origins.label(row) + ofGroup()));
        futureErrors.stream()
                .sorted(Comparator.comparingInt(CellAddress::row).thenComparingInt(CellAddress::column))
                .forEach(place -> reading.notes.remark(Remark.ERRORS_AS_FUTURE, place::describe));
        List<Double> exposures = settings.exposure() == null ? null : exposures(first, height);

        DevelopmentAxis developments = frame.developments;
        TriangleSpec triangle = TriangleSpecBuilder.builder()
                .basis(settings.basis())
                .values(grids.get(0))
                .origins(IntStream.range(first, first + height)
                        .mapToObj(frame.origins::label)
                        .toList())
                .developments(
                        IntStream.range(0, width).mapToObj(developments::label).toList())
                .originMonths(developments.originMonths())
                .developmentMonths(developments.months())
                .firstAgeMonths(
                        developments.firstAgeMonths() == developments.months() ? null : developments.firstAgeMonths())
                .valuation(frame.dateOf(latest))
                .exposure(exposures)
                .build();
        List<Measure> further = List.copyOf(settings.layers().keySet());
        for (int layer = layers - 1; layer >= 0; layer--) {
            Measure measure = layer == 0 ? Measure.PAID : further.get(layer - 1);
            triangle = triangle.with(
                    measure, measure.isMoney ? inMoney(grids.get(layer), exposures, layer) : grids.get(layer));
        }
        return triangle;
    }

    private Grid inMoney(Grid grid, @Nullable List<Double> exposures, int layer) {
        if (exposures == null || !settings.givesLossRatios()) {
            return grid;
        }
        Grid money = LossRatioAmounts.of(grid, exposures, reading);
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.rows()[row].length; column++) {
                reading.notes
                        .control(layer)
                        .leaveOut(Control.Cause.CONVERSION, grid.at(row, column) - money.at(row, column));
            }
        }
        return money;
    }

    private int filledWidth() {
        return rows.values().stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> cell.getValue().isKnown()
                        || cell.getValue().isDash(0)
                        || cell.getValue().error() != null)
                .mapToInt(cell -> cell.getKey() + 1)
                .max()
                .orElse(0);
    }

    private Grid grid(int layer, int first, int height, int width) {
        double[][] values = Matrices.filled(height, width, Double.NaN);
        for (int row = first; row < first + height; row++) {
            Deadline.check();
            Map<Integer, CellTally> entries = rows.getOrDefault(row, Map.of());
            boolean noClaims = settings.cumulates()
                    && settings.zeroesEmptyOrigins()
                    && entries.values().stream()
                            .allMatch(tally -> !tally.isKnown() && !tally.isDash(0) && tally.error() == null);
            for (int column = 0; column < width && frame.isPast(row, column); column++) {
                values[row - first][column] = noClaims ? 0 : value(entries.get(column), layer, row, column);
            }
        }
        return new Grid(values);
    }

    private double value(@Nullable CellTally tally, int layer, int row, int column) {
        Refusal error = tally == null ? null : tally.error();
        if (error != null) {
            reading.faults.add(error);
        }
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
            reading.faults.add(EntryLedger.unsettledDash(tally.place(layer)));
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
        Map<Integer, EntryLedger.Volume> byRow = new HashMap<>();
        new TreeMap<>(group.exposures())
                .forEach((key, volume) -> reading.faults.attempt(() -> byRow.merge(
                        frame.origins.row(key),
                        volume,
                        (a, b) -> frame.origins.kind() == NamedPeriod.Kind.DATE
                                ? a.agreeing(b)
                                : new EntryLedger.Volume(
                                        a.amount().add(b.amount(), MathContext.DECIMAL128), a.place()))));
        List<Double> exposures = new ArrayList<>();
        for (int row = first; row < first + height; row++) {
            EntryLedger.Volume volume = byRow.get(row);
            if (volume == null
                    && rows.getOrDefault(row, Map.of()).values().stream().anyMatch(CellTally::isKnown)) {
                CellAddress place = rows.getOrDefault(row, Map.of())
                        .values()
                        .iterator()
                        .next()
                        .place(0);
                reading.faults.add(Refusal.invalid(
                        "/file/" + place.row(),
                        "row " + place.row() + ": origin " + frame.origins.label(row) + ofGroup()
                                + " has no exposure; give one, or leave out exposure"));
            } else if (volume == null) {
                String label = frame.origins.label(row);
                reading.notes.remark(Remark.EXPOSURE_MISSING, () -> label + ofGroup());
            }
            exposures.add(volume == null ? 0 : volume.amount().doubleValue());
        }
        if (settings.namesRecords() && frame.origins.isDated() && frame.origins.step() < 12 && looksYearly(byRow)) {
            reading.notes.warn(
                    FileCode.EXPOSURE_LOOKS_YEARLY,
                    "The origins are shorter than a year, but all in one year have the same exposure. If that is the"
                            + " whole year's, give each origin its share, or set originMonths=12.");
        }
        return exposures;
    }

    /** Whether the exposure changes between years, and never within one. */
    private boolean looksYearly(Map<Integer, EntryLedger.Volume> byRow) {
        Map<Integer, Set<Double>> byYear = new HashMap<>();
        byRow.forEach((row, volume) -> byYear.computeIfAbsent(
                        Math.floorDiv(frame.origins.startOf(row) - settings.yearOffset(), 12), year -> new HashSet<>())
                .add(volume.amount().doubleValue()));
        return byYear.size() < byRow.size()
                && byYear.values().stream().allMatch(amounts -> amounts.size() == 1)
                && byYear.values().stream().distinct().count() > 1;
    }

    private String ofGroup() {
        return settings.groupBy() == null ? "" : " of " + Words.quote(group.id());
    }
}
