package dev.runoff.table;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Words;
import dev.runoff.table.catalog.FileFormats;
import dev.runoff.table.catalog.FileJson;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.suggest.Suggestion;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables of a file, and suggests the settings and the recipe that read them.
 *
 * @param given the settings that open the file, which every guess repeats
 * @param isLastChance whether its limits are the widest that it will be tried under
 */
public record FilePreview(InputStream file, Map<String, String> given, Limits limits, boolean isLastChance)
        implements FileComputation<Preview> {
    /** The settings that a preview takes. */
    public static final List<String> SETTINGS = List.of("sheet", "range", "delimiter", "encoding");

    private static final int SHOWN_ROWS = 10;
    private static final int LONGEST_CELL = 200;

    public FilePreview(InputStream file, Map<String, String> given, Limits limits) {
        this(file, given, limits, true);
    }

    @Override
    public MemoryBudget budget() {
        return MemoryBudget.ofRecipe(limits);
    }

    @Override
    public FilePreview with(InputStream otherFile, Limits otherLimits) {
        return new FilePreview(otherFile, given, otherLimits, otherLimits.equals(limits));
    }

    @Override
    public Preview read() throws IOException {
        FileSettings opening = FileJson.settings(query(Map.of("basis", "cumulative")));
        opening.check();
        MemoryBudget budget = budget();
        SourceFile opened = FileFormats.open(file, opening, limits, budget);
        Optional<SavedTriangles> saved = given.isEmpty() ? SavedTriangles.in(opened, limits, budget) : Optional.empty();
        if (saved.isPresent()) {
            List<Imported.Item> items = saved.get().items();
            return new Preview(
                    opened.format(),
                    IntStream.range(0, items.size())
                            .mapToObj(k -> ofSaved(k + 1, items.get(k)))
                            .toList(),
                    saved.get().warnings(),
                    null,
                    List.of());
        }
        TableCatalog catalog = new TableCatalog(opened, opening, limits, budget);
        if (catalog.tables().isEmpty()) {
            catalog.refuseIfUncalculated();
        }
        Suggestion suggestion = new Suggestion(catalog, opening, limits, budget);
        List<Preview.Table> tables = new ArrayList<>();
        for (NamedTable table : catalog.tables()) {
            Deadline.check();
            Preview.Table shown = table.table() instanceof ListingTable listing
                    ? ofListing(table, listing, catalog, suggestion.query(table))
                    : ofGrid(table, catalog, suggestion.query(table));
            budget.take(100L * SHOWN_ROWS * shown.columns().size());
            tables.add(shown);
        }
        suggestion.tryOn(opened, limits, budget, isLastChance);
        Optional.ofNullable(opened.encodingDoubt())
                .ifPresent(doubt -> catalog.warnings.add(FileCode.ENCODING_IN_DOUBT, doubt));
        FileFormats.drain(file, limits);
        return new Preview(
                opened.format(),
                tables,
                catalog.warnings.list().stream().distinct().toList(),
                suggestion.recipe(),
                suggestion.questions());
    }

    private Preview.Table ofGrid(NamedTable named, TableCatalog catalog, Suggestion.Query guess) {
        GridTable grid = named.grid().orElseThrow();
        List<Integer> columns = grid.reach().stream()
                .filter(column -> grid.header().columns().contains(column)
                        || grid.origins().stream().anyMatch(row -> !row.isBlank(column)))
                .toList();
        return table(
                named,
                catalog,
                Preview.Layout.GRID,
                columns,
                grid::columnName,
                grid.origins(),
                query(guess.settings()),
                guess.problem());
    }

    private Preview.Table ofListing(
            NamedTable named, ListingTable listing, TableCatalog catalog, Suggestion.Query guess) {
        return table(
                named,
                catalog,
                Preview.Layout.RECORDS,
                listing.header().filled(0, CellRange.OPEN).boxed().toList(),
                listing.header()::cell,
                listing.sample(),
                query(guess.settings()),
                guess.problem());
    }

    private Preview.Table table(
            NamedTable named,
            TableCatalog catalog,
            Preview.Layout layout,
            List<Integer> columns,
            IntFunction<String> names,
            List<SourceRow> rows,
            Map<String, String> settings,
            @Nullable String problem) {
        if (catalog.tables().size() > 1) {
            settings.put("table", Integer.toString(named.number()));
        }
        return new Preview.Table(
                named.number(),
                named.name(),
                named.table().titles().stream().findFirst().orElse(null),
                named.sheet().name(),
                named.table().range().written(),
                layout,
                columns.stream().map(names::apply).toList(),
                rows.stream()
                        .limit(SHOWN_ROWS)
                        .map(row -> columns.stream()
                                .map(row::cell)
                                .map(FilePreview::shortened)
                                .toList())
                        .toList(),
                settings,
                problem);
    }

    private static Preview.Table ofSaved(int number, Imported.Item item) {
        TriangleSpec triangle = item.triangle();
        Grid values = triangle.values();
        List<List<String>> rows = IntStream.range(0, Math.min(SHOWN_ROWS, values.height()))
                .mapToObj(origin -> Stream.concat(
                                Stream.of(label(triangle.origins(), origin)),
                                IntStream.range(0, values.width())
                                        .mapToDouble(age -> values.at(origin, age))
                                        .mapToObj(amount -> Double.isNaN(amount) ? "" : Words.number(amount)))
                        .toList())
                .toList();
        List<String> columns = Stream.concat(
                        Stream.of("origin"),
                        IntStream.range(0, values.width()).mapToObj(age -> label(triangle.developments(), age)))
                .toList();
        Map<String, String> settings =
                new TreeMap<>(Map.of("basis", triangle.basis().label(), "table", item.id()));
        return new Preview.Table(
                number, item.id(), null, null, null, Preview.Layout.SAVED, columns, rows, settings, null);
    }

    private static String label(@Nullable List<String> labels, int position) {
        return labels != null && position < labels.size() ? labels.get(position) : Integer.toString(position + 1);
    }

    private static String shortened(String cell) {
        return cell.codePointCount(0, cell.length()) > LONGEST_CELL
                ? cell.substring(0, cell.offsetByCodePoints(0, LONGEST_CELL)) + "…"
                : cell;
    }

    private Map<String, String> query(Map<String, String> guessed) {
        Map<String, String> query = new LinkedHashMap<>(guessed);
        query.putAll(given);
        return query;
    }
}
