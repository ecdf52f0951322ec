package dev.runoff.table.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.find.FoundTable;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.find.TableFinder;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SheetHead;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.source.SourceSheet;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of a file, which it finds as they are asked for. */
public final class TableCatalog {
    /** The most of one sheet that is held in memory and searched. */
    private static final long MOST_HEAD_BYTES = 48L << 20;

    private static final int TOP_ROWS = 100;

    public final SourceFile file;
    public final Warnings warnings = new Warnings();

    /** The tables from which a grid has taken its exposure. */
    public final List<NamedTable> lent = new ArrayList<>();

    private final FileSettings settings;
    private final Limits limits;
    private final MemoryBudget budget;
    private final List<SourceSheet> scope;
    private final CellRange range;
    private final Map<List<Object>, List<NamedTable>> found = new HashMap<>();
    private final Map<String, List<NamedTable>> holdersByColumn = new HashMap<>();
    private final List<SourceRow> topRows = new ArrayList<>();
    private @Nullable Refusal uncalculated;

    public TableCatalog(SourceFile file, FileSettings settings, Limits limits, MemoryBudget budget) {
        this.file = file;
        this.settings = settings;
        this.limits = limits;
        this.budget = budget;
        String given = settings.range();
        Optional<SheetRange> located = Optional.ofNullable(given).flatMap(SheetRange::parse);
        this.range = located.map(SheetRange::cells).orElse(CellRange.ALL);
        String sheet = located.map(SheetRange::sheet).orElse(settings.sheet());
        this.scope = sheet == null
                ? defaultSheets()
                : List.of(sheet(sheet)
                        .orElseThrow(() -> Refusal.invalid(
                                "/sheet",
                                "no sheet is named " + Words.quote(sheet) + "; the sheets are " + sheetNames())));
    }

    /** Those on the sheets and in the range that the settings name. */
    public List<NamedTable> tables() {
        return tables(scope, range);
    }

    /** Those on the same sheets, whatever the range. */
    List<NamedTable> nearby() {
        return tables(scope, CellRange.ALL);
    }

    List<NamedTable> everywhere() {
        return tables(defaultSheets(), CellRange.ALL);
    }

    /** The nearest tables that have this column. Every grid of a file may ask, so each name is searched for once. */
    public List<NamedTable> lenders(NamedTable borrower, String column) {
        return borrower.nearest(holdersByColumn.computeIfAbsent(column, name -> {
            List<NamedTable> near = holders(name, nearby());
            return near.isEmpty() ? holders(name, everywhere()) : near;
        }));
    }

    private static List<NamedTable> holders(String column, List<NamedTable> tables) {
        return tables.stream()
                .filter(named -> named.table().findColumn(column) >= 0)
                .toList();
    }

    List<NamedTable> tables(List<SourceSheet> sheets, CellRange cells) {
        List<Object> key = List.of(sheets, cells);
        List<NamedTable> tables = found.get(key);
        if (tables == null) {
            List<NamedTable> unnamed = new ArrayList<>();
            for (SourceSheet sheet : sheets) {
                unnamed.addAll(search(sheet, cells, sheets.size() == 1));
                Limits.require(unnamed.size(), limits.items(), "", "or more tables in the file", "items");
            }
            tables = TableNames.of(unnamed, limits.labelLength());
            found.put(key, tables);
        }
        return tables;
    }

    Optional<SourceSheet> sheet(String name) {
        return file.sheets().stream()
                .filter(sheet -> name.strip()
                        .equalsIgnoreCase(requireNonNullElse(sheet.name(), "").strip()))
                .findFirst();
    }

    /** The first rows of the first sheet that has any, for saying what was found in place of a table. */
    List<SourceRow> topRows() {
        return topRows;
    }

    /** Refuses the file for a formula without a result, if there is one, since that may hide any table. */
    public void refuseIfUncalculated() {
        if (uncalculated != null) {
            throw uncalculated;
        }
    }

    boolean hasSeveralSheets() {
        return scope.size() != 1;
    }

    String sheetNames() {
        return Words.list(file.sheets().stream()
                .map(sheet -> Words.quote(requireNonNullElse(sheet.name(), "")))
                .toList());
    }

    /** The visible sheets; of the service's own workbooks, just the square of the basis that is asked for. */
    private List<SourceSheet> defaultSheets() {
        return sheet(settings.basis().label())
                .filter(sheet -> CompletedSquares.basis(sheet.rows().next()).isPresent())
                .map(List::of)
                .orElseGet(() -> file.sheets().stream()
                        .filter(sheet -> !sheet.isHidden())
                        .toList());
    }

    private List<NamedTable> search(SourceSheet sheet, CellRange cells, boolean isOnlySheet) {
        // Records are streamed, and need their memory for the cells of their triangles.
        long mostBytes = settings.namesRecords() ? Math.min(MOST_HEAD_BYTES, budget.allowed() / 4) : MOST_HEAD_BYTES;
        // A text file has one head, which must also serve the tables of the other layers.
        boolean needsOthers = !settings.namesRecords() && (!settings.layers().isEmpty() || settings.exposure() != null);
        SheetHead whole = sheet.head(needsOthers ? 1 : cells.firstRow(), mostBytes);
        SheetHead head = known(sheet, whole).within(cells);
        List<FoundTable> tables = TableFinder.find(head, settings.hints(isOnlySheet), limits, budget);
        remember(sheet, head);
        int lastRow = head.isWhole()
                ? CellRange.OPEN
                : whole.rows().get(whole.rows().size() - 1).number();
        if (!head.isWhole() && tables.stream().noneMatch(table -> table.range().lastRow() == CellRange.OPEN)) {
            warnings.add(
                    FileCode.ROWS_NOT_SEARCHED,
                    "Tables were looked for down to row " + lastRow + of(sheet)
                            + " only. To read one further down, set range.");
        }
        BitSet kept = new BitSet();
        for (FoundTable table : tables) {
            CellRange rows = table.range();
            int last = table instanceof ListingTable listing
                    ? listing.sample().stream()
                            .mapToInt(SourceRow::number)
                            .max()
                            .orElse(0)
                    : rows.lastRow();
            IntStream.range(0, whole.rows().size())
                    .filter(k -> whole.rows().get(k).number() >= rows.firstRow()
                            && whole.rows().get(k).number() <= last)
                    .forEach(kept::set);
        }
        sheet.release(IntStream.range(0, whole.rows().size())
                .filter(k -> !kept.get(k))
                .mapToObj(whole.rows()::get)
                .toList());
        return tables.stream()
                .map(table -> new NamedTable(
                        0,
                        "",
                        sheet,
                        table,
                        table instanceof GridTable && table.range().lastRow() >= lastRow))
                .toList();
    }

    private SheetHead known(SourceSheet sheet, SheetHead head) {
        boolean fromTop = sheet.name() == null
                || (!head.rows().isEmpty() && head.rows().get(0).number() == 1);
        SourceRow first = fromTop
                ? head.rows().stream().findFirst().orElse(null)
                : sheet.rows().next();
        Optional<Basis> basis = CompletedSquares.basis(first);
        if (first == null || basis.isEmpty()) {
            return head;
        }
        if (sheet.name() == null) {
            throw Refusal.invalid(
                    "",
                    "the file is a sheet of this service's workbook saved as text, in which forecasts look like data; send the workbook itself");
        }
        if (basis.get() != settings.basis()) {
            throw Refusal.invalid(
                    "/basis",
                    "the amounts" + of(sheet) + " are " + basis.get().label()
                            + "; set basis to that, or leave out sheet");
        }
        warnings.add(
                FileCode.FORECASTS_LEFT_OUT,
                "The cells in italics" + of(sheet) + " are this service's estimates, and were left out.");
        return CompletedSquares.known(head, first);
    }

    private void remember(SourceSheet sheet, SheetHead head) {
        if (topRows.isEmpty()) {
            topRows.addAll(head.rows().subList(0, Math.min(TOP_ROWS, head.rows().size())));
        }
        for (int k = 0; k < head.rows().size() && uncalculated == null && sheet.name() != null; k++) {
            SourceRow row = head.rows().get(k);
            try {
                row.filled(0, CellRange.OPEN).forEach(column -> AmountReader.refuseIfUncalculated(row, column));
            } catch (Refusal refusal) {
                uncalculated = hasSeveralSheets()
                        ? refusal.about("sheet " + Words.quote(requireNonNull(sheet.name())))
                        : refusal;
            }
        }
    }

    private static String of(SourceSheet sheet) {
        String name = sheet.name();
        return name == null ? "" : " of the sheet " + Words.quote(name);
    }
}
