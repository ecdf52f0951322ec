package dev.runoff.table.catalog;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Delimiter;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.LinkRatioLooks;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.ExposureColumn;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.GridLayout;
import dev.runoff.table.layout.RecordLayout;
import dev.runoff.table.layout.TableContent;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Limits;
import java.util.Map;

/** Reads single tables of a file under the given settings. */
public record TableReader(TableCatalog catalog, FileSettings settings, Limits limits, MemoryBudget budget) {
    public TableContent read(NamedTable named, Map<Measure, NamedTable> layers) {
        if (named.table() instanceof ListingTable listing) {
            return RecordLayout.read(listing, named.sheet(), reading(settings));
        }
        TableContent content = grid(named, settings, named);
        for (Map.Entry<Measure, NamedTable> layer : layers.entrySet()) {
            NamedTable other = layer.getValue();
            TableContent added;
            try {
                added = grid(other, settingsOf(layer.getKey()), named);
            } catch (Refusal refusal) {
                throw refusal.about(other.describe());
            }
            content = content.withLayer(layer.getKey(), other.name(), added);
        }
        return content;
    }

    /** Whether the refusal concerns one table alone, so that the others can still be read. */
    public static boolean isOwnFault(Refusal refusal) {
        return refusal.code() == ProblemCode.INVALID_REQUEST
                || (refusal.code() == ProblemCode.TOO_LARGE
                        && !refusal.violations().get(0).pointer().isEmpty());
    }

    /** {@code owner} is the grid of the amounts, whose exposure the other layers share. */
    private TableContent grid(NamedTable named, FileSettings own, NamedTable owner) {
        GridTable grid = named.grid().orElseThrow();
        if (named.isCut()) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "/range",
                    "the grid runs on below row " + grid.range().lastRow()
                            + ", where the search for tables ends; set range, or send records");
        }
        LinkRatioLooks looks = LinkRatioLooks.of(grid, catalog.file.delimiter() == Delimiter.COMMA);
        if (looks == LinkRatioLooks.BY_NAME) {
            throw Refusal.invalid(
                    "/table",
                    "the table in " + grid.range().written()
                            + " holds link ratios; send the amounts from which they come");
        }
        String name = own.exposure();
        ExposureColumn exposure = null;
        if (name != null) {
            NamedTable holder = grid.findColumn(name) >= 0 ? named : owner;
            exposure = new TableLookup(catalog).exposure(holder, holder.grid().orElseThrow(), name);
        }
        TableContent content = GridLayout.read(grid, exposure, reading(own));
        return looks == LinkRatioLooks.NONE || own.givesLossRatios()
                ? content
                : content.withCaution(
                        FileCode.LOOKS_LIKE_LINK_RATIOS,
                        "The cells fall towards 1, as link ratios do, but were read as amounts. If they are link ratios, send the amounts.");
    }

    /** Counts are never loss ratios, and only loss ratios need the exposure again. */
    private FileSettings settingsOf(Measure layer) {
        if (layer == Measure.INCURRED && settings.givesLossRatios()) {
            return settings;
        }
        return settings.withExposure(null).withAmounts(null);
    }

    private TableReading reading(FileSettings own) {
        return new TableReading(own, catalog.file.delimiter(), limits, budget);
    }
}
