package dev.runoff.table.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.FoundTable;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.layout.ExposureColumn;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceSheet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the table that a setting refers to. */
public record TableLookup(TableCatalog catalog) {
    /** The table that {@code table} names. */
    NamedTable table(String reference) {
        List<NamedTable> tables = catalog.tables();
        return only("table", reference, matching(reference, tables), tables);
    }

    /** The grid of a layer, which may lie outside the sheet and the range of the amounts in {@code values}. */
    public NamedTable layer(String setting, String reference, Optional<NamedTable> values) {
        Optional<SheetRange> range = SheetRange.parse(reference);
        List<NamedTable> found;
        if (range.isPresent()) {
            String name = range.get().sheet();
            List<SourceSheet> sheets = name != null
                    ? catalog.sheet(name).stream().toList()
                    : values.map(table -> List.of(table.sheet()))
                            .orElseGet(() -> catalog.nearby().stream()
                                    .map(NamedTable::sheet)
                                    .distinct()
                                    .toList());
            found = catalog.tables(sheets, range.get().cells());
        } else {
            found = matching(reference, catalog.nearby());
            if (found.isEmpty()) {
                found = catalog.sheet(reference)
                        .map(sheet -> catalog.tables(List.of(sheet), CellRange.ALL))
                        .orElseGet(() -> matching(reference, catalog.everywhere()));
            }
        }
        List<NamedTable> nearest = values.isPresent() ? values.get().nearest(found) : found;
        NamedTable layer = only(setting, reference, nearest, catalog.nearby());
        if (layer.grid().isEmpty()) {
            throw Refusal.invalid(
                    "/" + setting, layer.describe() + " is a listing, and the layer of a grid must be a grid too");
        }
        return layer;
    }

    /** The grid's own column of this name, or else that of the nearest table that has one. */
    ExposureColumn exposure(NamedTable owner, GridTable grid, String name) {
        int own = grid.findColumn(name);
        if (own >= 0) {
            return new ExposureColumn(grid, own);
        }
        List<NamedTable> found = catalog.lenders(owner, name);
        if (found.isEmpty()
                || grid.originColumn() < 0
                || !LabelText.columnsNamed(grid.names(), name).isEmpty()) {
            return new ExposureColumn(grid, LabelText.column(grid.names(), "exposure", name));
        }
        if (found.size() > 1) {
            throw Refusal.invalid(
                    "/exposure",
                    "several other tables have a column " + Words.quote(name) + ": " + NamedTable.describe(found)
                            + "; give the right one a header of its own, or copy it beside the grid");
        }
        catalog.lent.add(found.get(0));
        FoundTable lender = found.get(0).table();
        catalog.warnings.add(
                FileCode.EXPOSURE_FROM_ANOTHER_TABLE,
                "The exposure of " + Words.quote(owner.name()) + " was taken from "
                        + found.get(0).describe() + ", by origin.");
        return new ExposureColumn(lender, lender.findColumn(name));
    }

    /** By name, number, title, sheet, or a part of a title, whichever comes first. */
    private static List<NamedTable> matching(String reference, List<NamedTable> tables) {
        String wanted = LabelText.folded(reference);
        Pattern part = Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(wanted) + "(?![\\p{L}\\p{N}])");
        List<Predicate<NamedTable>> tests = List.of(
                table -> Integer.toString(table.number()).equals(wanted),
                table -> LabelText.folded(table.name()).equals(wanted),
                table -> table.table().titles().stream().map(LabelText::folded).anyMatch(wanted::equals),
                table -> LabelText.folded(requireNonNullElse(table.sheet().name(), ""))
                        .equals(wanted),
                table -> LabelText.hasLetter(wanted)
                        && part.matcher(LabelText.folded(table.name())).find());
        return tests.stream()
                .map(test -> tables.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private NamedTable only(String setting, String reference, List<NamedTable> found, List<NamedTable> all) {
        List<NamedTable> triangles =
                found.stream().filter(NamedTable::isTriangle).toList();
        if (found.size() == 1 || triangles.size() == 1) {
            return found.size() == 1 ? found.get(0) : triangles.get(0);
        }
        if (found.isEmpty()) {
            if (all.isEmpty()) {
                catalog.refuseIfUncalculated();
            }
            throw Refusal.invalid(
                    "/" + setting,
                    "no table is called " + Words.quote(reference)
                            + (all.isEmpty()
                                    ? ", and none was found"
                                    : "; give the name or the number of one of " + NamedTable.describe(all))
                            + (setting.equals("table")
                                    ? ""
                                    : ". For a column of records, also name origin, value, and development or valuation"));
        }
        throw Refusal.invalid(
                "/" + setting,
                Words.quote(reference) + " fits several tables; give the number of one of "
                        + NamedTable.describe(found));
    }
}
