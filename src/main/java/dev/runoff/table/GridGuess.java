package dev.runoff.table;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.find.TradeWords.Content;
import dev.runoff.table.layout.AmountKind;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses the settings of a grid from its titles, its columns and the grids beside it. */
final class GridGuess {
    private static final Pattern INCREMENTAL = Pattern.compile("increment|inkrement|non.?cumul|zuwachs");
    private static final Pattern CUMULATIVE = Pattern.compile("cumul|kumul|\\bcum\\b|to date");
    private static final Comparator<String> EARNED_FIRST =
            Comparator.comparing(name -> !TradeWords.spaced(name).contains("earned"));
    private static final Map<Content, Measure> LAYERS = new EnumMap<>(Map.of(
            Content.INCURRED, Measure.INCURRED,
            Content.COUNTS, Measure.COUNTS,
            Content.REPORTED_COUNTS, Measure.REPORTED_COUNTS,
            Content.CLOSED_COUNTS, Measure.CLOSED_COUNTS));

    private final TableCatalog catalog;
    private final List<GridTable> grids;
    private final List<NamedTable> listings;

    /** The triangles of amounts or counts, by what their titles say that they hold. */
    private final Map<Content, List<NamedTable>> triangles = new EnumMap<>(Content.class);

    private final Map<Integer, Basis> statedByNumber = new HashMap<>();
    private final Map<Integer, Likeness> likenessByNumber = new HashMap<>();

    /** What the layers of one triangle have in common. */
    private record Likeness(List<String> origins, boolean percentages) {}

    GridGuess(TableCatalog catalog) {
        this.catalog = catalog;
        List<NamedTable> tables = catalog.tables();
        this.listings = tables.stream().filter(table -> table.grid().isEmpty()).toList();
        this.grids = tables.stream().flatMap(table -> table.grid().stream()).toList();
        for (NamedTable table : tables) {
            names(table)
                    .limit(2)
                    .flatMap(name -> statedBasis(name).stream())
                    .findFirst()
                    .ifPresent(basis -> statedByNumber.put(table.number(), basis));
            table.grid()
                    .ifPresent(grid -> likenessByNumber.put(
                            table.number(), new Likeness(grid.originLabels(), grid.holdsPercentages())));
            Content measure = measure(table);
            if (measure != null && table.isTriangle()) {
                triangles.computeIfAbsent(measure, first -> new ArrayList<>()).add(table);
            }
        }
    }

    List<GridTable> grids() {
        return grids;
    }

    Map<String, String> settings(NamedTable table) {
        GridTable grid = table.grid().orElseThrow();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("basis", statedBasis(table).orElse(Basis.CUMULATIVE).label());
        grid.reach().stream()
                .filter(column -> column != grid.originColumn()
                        && !grid.header().columns().contains(column))
                .filter(column -> grid.origins().stream()
                        .filter(grid.header()::hasAmounts)
                        .allMatch(row -> AmountReader.isNumeric(row.cell(column))))
                .map(grid::columnName)
                .filter(name -> TradeWords.measure(name) == Content.EXPOSURE && grid.findColumn(name) >= 0)
                .min(EARNED_FIRST)
                .or(() -> listedExposure(table))
                .ifPresent(name -> settings.put("exposure", name));
        if (grid.holdsPercentages() && settings.containsKey("exposure")) {
            settings.put("amounts", AmountKind.LOSS_RATIOS.label());
        }
        if (measure(table) == Content.PAID) {
            LAYERS.forEach((measure, layer) -> companion(table, measure)
                    .ifPresent(other -> settings.put(layer.field, Integer.toString(other.number()))));
        }
        return settings;
    }

    /** What the titles say, or else what the cells suggest: cumulative amounts seldom fall by much. */
    Basis basis(NamedTable table, TriangleSpec triangle) {
        return statedBasis(table)
                .orElseGet(() -> basis(Arrays.asList(triangle.values().rows())));
    }

    /** The basis that these runs of amounts, each in the order of age, suggest. */
    static Basis basis(List<double[]> runs) {
        long steps = 0;
        long falls = 0;
        for (double[] run : runs) {
            for (int k = 1; k < run.length; k++) {
                steps += run[k - 1] > 0 && !Double.isNaN(run[k]) ? 1 : 0;
                falls += run[k - 1] > 0 && run[k] < 0.8 * run[k - 1] ? 1 : 0;
            }
        }
        return 4 * falls > steps ? Basis.INCREMENTAL : Basis.CUMULATIVE;
    }

    static Optional<Basis> statedBasis(String text) {
        String words = TradeWords.spaced(text);
        if (INCREMENTAL.matcher(words).find()) {
            return Optional.of(Basis.INCREMENTAL);
        }
        return CUMULATIVE.matcher(words).find() ? Optional.of(Basis.CUMULATIVE) : Optional.empty();
    }

    private Optional<Basis> statedBasis(NamedTable table) {
        return Optional.ofNullable(statedByNumber.get(table.number()));
    }

    /** The column of exposures in the one listing that has one, and that names each origin of the grid just once. */
    private Optional<String> listedExposure(NamedTable table) {
        List<String> origins = table.grid().orElseThrow().originLabels();
        List<String> names = new ArrayList<>();
        for (NamedTable other : listings) {
            ListingTable listing = (ListingTable) other.table();
            SourceRow header = listing.header();
            boolean hasOrigins = header.filled(0, CellRange.OPEN)
                    .anyMatch(column -> listing.sample().stream()
                            .map(row -> row.cell(column))
                            .filter(origins::contains)
                            .toList()
                            .equals(origins));
            header.filled(0, CellRange.OPEN)
                    .mapToObj(header::cell)
                    .filter(name -> hasOrigins && TradeWords.measure(name) == Content.EXPOSURE)
                    .min(EARNED_FIRST)
                    .ifPresent(names::add);
        }
        return names.size() == 1 && catalog.lenders(table, names.get(0)).size() == 1
                ? Optional.of(names.get(0))
                : Optional.empty();
    }

    /** The triangle of this measure that has the same origins as the paid one, and goes with it. */
    private Optional<NamedTable> companion(NamedTable paid, Content measure) {
        Likeness own = requireNonNull(likenessByNumber.get(paid.number()));
        Likeness wanted = new Likeness(own.origins, own.percentages && measure == Content.INCURRED);
        List<NamedTable> rivals = triangles.getOrDefault(Content.PAID, List.of());
        List<NamedTable> alike = triangles.getOrDefault(measure, List.of()).stream()
                .filter(other -> wanted.equals(likenessByNumber.get(other.number())))
                .filter(other -> statedBasis(other).isEmpty()
                        || statedBasis(paid).isEmpty()
                        || statedBasis(other).equals(statedBasis(paid)))
                .toList();
        List<NamedTable> near = alike.stream()
                .filter(other -> other.sheet().equals(paid.sheet()))
                .toList();
        List<NamedTable> others = near.isEmpty() ? alike : near;
        List<NamedTable> paids = rivals.stream()
                .filter(rival -> (near.isEmpty() || rival.sheet().equals(paid.sheet()))
                        && statedBasis(rival).equals(statedBasis(paid)))
                .toList();
        int position = paids.stream().map(NamedTable::number).toList().indexOf(paid.number());
        // Where there are as many of each kind, they come in the same order.
        return position >= 0 && paids.size() == others.size() ? Optional.of(others.get(position)) : Optional.empty();
    }

    private static @Nullable Content measure(NamedTable table) {
        return names(table)
                .map(TradeWords::measure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Stream<String> names(NamedTable table) {
        return Stream.concat(
                table.table().titles().stream(), Stream.ofNullable(table.sheet().name()));
    }
}
