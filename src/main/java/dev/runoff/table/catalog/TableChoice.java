package dev.runoff.table.catalog;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Delimiter;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.FoundTable;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.LinkRatioLooks;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.RecordLayout;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that the settings ask for, and why each of the others is left out. */
public final class TableChoice {

    public final List<NamedTable> wanted = new ArrayList<>();
    public final Map<Measure, NamedTable> layers = new EnumMap<>(Measure.class);

    private final TableCatalog catalog;
    private final FileSettings settings;
    private final List<String> leftOut = new ArrayList<>();

    public TableChoice(TableCatalog catalog, FileSettings settings) {
        this.catalog = catalog;
        this.settings = settings;
        String reference = settings.table();
        Optional<NamedTable> named = Optional.ofNullable(reference).map(new TableLookup(catalog)::table);
        if (settings.namesRecords()) {
            chooseListings(named);
        } else {
            chooseGrids(named);
        }
        catalog.warnings.notes().addNames(FileCode.TABLES_LEFT_OUT, leftOut, "Tables were left out: {}.");
    }

    /** Why a grid is no triangle of amounts, if there are better ones among {@code grids}. */
    public static Optional<String> objection(
            GridTable grid, List<GridTable> grids, FileSettings settings, @Nullable Delimiter delimiter) {
        if (grid.origins().isEmpty()) {
            return Optional.of("it has no origins");
        }
        if (LinkRatioLooks.of(grid, delimiter == Delimiter.COMMA) != LinkRatioLooks.NONE) {
            return Optional.of("it holds link ratios, not amounts");
        }
        if (grid.holdsPercentages() && !settings.givesLossRatios()) {
            return Optional.of("it holds percentages, which need amounts=loss-ratios and exposure");
        }
        if (settings.givesLossRatios()
                && !grid.holdsPercentages()
                && grids.stream().anyMatch(GridTable::holdsPercentages)) {
            return Optional.of("it holds no percentages, as the loss ratios beside it do");
        }
        if (grid.header().naming() == Naming.ASSUMED
                && grids.stream()
                        .anyMatch(other -> other.header().naming() != Naming.ASSUMED && other.isTriangular())) {
            return Optional.of("it has no header");
        }
        if (grid.isTriangular() || grids.stream().noneMatch(GridTable::isTriangular)) {
            return Optional.empty();
        }
        List<String> origins = grid.originLabels();
        boolean completes = settings.asOf() == null
                && grids.stream().anyMatch(other -> other.originLabels().equals(origins) && other.isTriangular());
        return completes || !grid.body().ordered() || origins.size() == 1
                ? Optional.of("its rows are all of one length, as those of a summary or a projection are")
                : Optional.empty();
    }

    private void chooseGrids(Optional<NamedTable> named) {
        List<NamedTable> tables = catalog.tables();
        if (named.isPresent() && named.get().grid().isEmpty()) {
            throw needsColumnNames((ListingTable) named.get().table());
        }
        Optional<NamedTable> values =
                named.or(() -> tables.size() == 1 ? Optional.of(tables.get(0)) : Optional.empty());
        settings.layers()
                .forEach((layer, reference) ->
                        layers.put(layer, new TableLookup(catalog).layer(layer.field, reference, values)));
        if (named.isPresent()) {
            wanted.add(named.get());
            return;
        }
        List<NamedTable> rest = tables.stream()
                .filter(table -> layers.values().stream().noneMatch(layer -> isSame(layer, table)))
                .toList();
        List<GridTable> grids =
                rest.stream().flatMap(table -> table.grid().stream()).toList();
        IdentityHashMap<NamedTable, String> objections = new IdentityHashMap<>();
        for (NamedTable table : rest) {
            Deadline.check();
            table.grid()
                    .map(grid -> objection(grid, grids, settings, catalog.file.delimiter()))
                    .orElse(Optional.of("it is a listing, which needs value and other column names"))
                    .ifPresentOrElse(why -> objections.put(table, why), () -> wanted.add(table));
        }
        if (wanted.isEmpty()) {
            List<NamedTable> doubted = rest.stream()
                    .filter(table -> table.grid()
                            .filter(grid -> rest.size() == 1 || !grid.origins().isEmpty())
                            .isPresent())
                    .toList();
            if (doubted.isEmpty()) {
                throw noGrid(rest);
            }
            if (doubted.size() > 1) {
                throw Refusal.invalid(
                        "/table",
                        "no table is a triangle of amounts as it stands: "
                                + Words.list(doubted.stream()
                                        .map(table -> table.describe() + " because " + objections.get(table))
                                        .toList()));
            }
            // Reading a lone grid gives either a caution or the exact cause.
            wanted.add(doubted.get(0));
            objections.remove(doubted.get(0));
        }
        rest.stream()
                .filter(objections::containsKey)
                .forEach(table -> leftOut.add(table.describe() + " because " + objections.get(table)));
        if (wanted.size() > 1 && !layers.isEmpty()) {
            throw Refusal.invalid(
                    "/table", "a layer belongs to one grid; set table to one of " + NamedTable.describe(wanted));
        }
    }

    private void chooseListings(Optional<NamedTable> named) {
        if (named.isPresent() && named.get().grid().isPresent()) {
            throw Refusal.invalid(
                    "/table",
                    named.get().describe() + " is a grid; leave out value, development, valuation and groupBy");
        }
        named.ifPresent(wanted::add);
        for (NamedTable table : named.isPresent() ? List.<NamedTable>of() : catalog.tables()) {
            if (table.table() instanceof ListingTable listing && listing.hasColumns(settings.keyColumns())) {
                wanted.add(table);
            } else {
                leftOut.add(table.describe() + " because it lacks the columns that the settings name");
            }
        }
        if (wanted.isEmpty()) {
            SourceRow header = Stream.concat(
                            catalog.tables().stream()
                                    .map(NamedTable::table)
                                    .filter(ListingTable.class::isInstance)
                                    .map(table -> ((ListingTable) table).header()),
                            catalog.topRows().stream())
                    .max(Comparator.comparingLong(row -> 2 * matches(row) + (row.width() > 2 ? 1 : 0)))
                    .orElseThrow(() ->
                            Refusal.invalid("", "the file is empty; send a header row, and one record a row below it"));
            throw RecordLayout.missingFrom(header, settings);
        }
    }

    private long matches(SourceRow row) {
        return settings.keyColumns().stream()
                .filter(name -> !LabelText.columnsNamed(row, name).isEmpty())
                .count();
    }

    private static boolean isSame(NamedTable one, NamedTable other) {
        CellRange range = one.table().range();
        return one.sheet().equals(other.sheet())
                && range.sharesRowsWith(other.table().range())
                && one.grid()
                        .map(grid -> grid.header().first())
                        .equals(other.grid().map(grid -> grid.header().first()))
                && one.grid()
                        .flatMap(grid -> grid.origins().stream().findFirst())
                        .map(SourceRow::number)
                        .equals(other.grid()
                                .flatMap(grid -> grid.origins().stream().findFirst())
                                .map(SourceRow::number));
    }

    private Refusal noGrid(List<NamedTable> tables) {
        if (!layers.isEmpty()) {
            return Refusal.invalid("/table", "no grid is left for the amounts beside those of the layers; set table");
        }
        catalog.refuseIfUncalculated();
        Optional<FoundTable> listing = tables.stream()
                .map(NamedTable::table)
                .filter(ListingTable.class::isInstance)
                .findFirst();
        if (listing.isPresent()) {
            return needsColumnNames((ListingTable) listing.get());
        }
        if (catalog.hasSeveralSheets()) {
            return Refusal.invalid(
                    "/sheet",
                    "no visible sheet has a grid under ages such as 1, 2, 3 or 12, 24, 36; to learn more of one, set sheet to one of "
                            + catalog.sheetNames());
        }
        if (catalog.topRows().isEmpty()) {
            return Refusal.invalid(
                    "",
                    (settings.range() == null ? "the file" : "the range")
                            + " is empty; send a grid with origins down and ages across, or records");
        }
        SourceRow first = catalog.topRows().get(0);
        return Refusal.invalid(
                "",
                "no row heads a grid with ages such as 1, 2, 3 or 12, 24, 36; " + first.describe() + " has "
                        + LabelText.filled(first)
                        + ". Add that header, or for records name the columns as origin, value, and development or valuation");
    }

    private static Refusal needsColumnNames(ListingTable listing) {
        return Refusal.invalid(
                "",
                listing.header().describe() + " has " + LabelText.filled(listing.header())
                        + ", so the file seems to hold records: for records name the columns as origin, value, and development"
                        + " or valuation. A grid needs a header of ages such as 1, 2, 3 or 12, 24, 36");
    }
}
