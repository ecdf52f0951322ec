package dev.runoff.table.reading;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.catalog.TableChoice;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceSheet;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sources of one file. Its grids are read first, and then the listings of each sheet in one pass. */
final class FileSources {
    private final Recipe recipe;
    private final SourceFile file;
    private final Harvest harvest;
    private final Limits limits;
    private final MemoryBudget budget;
    private final Map<List<Object>, TableCatalog> catalogs = new LinkedHashMap<>();
    private final Map<SourceSheet, List<ListingSource>> listings = new LinkedHashMap<>();
    private final Map<List<Object>, List<MeasureColumns>> readers = new HashMap<>();
    private final List<NamedTable> used = new ArrayList<>();

    /** {@code budget} is that of what ends with the file. */
    FileSources(Recipe recipe, SourceFile file, Harvest harvest, Limits limits, MemoryBudget budget) {
        this.recipe = recipe;
        this.file = file;
        this.harvest = harvest;
        this.limits = limits;
        this.budget = budget;
    }

    void read(List<SourcePlace> places) {
        // A text file has one head, which starts where it is first asked for.
        SourcePlace topmost = Collections.min(places, Comparator.comparingInt(place -> firstRow(place.source())));
        topmost.run(() -> catalog(topmost.source()).tables());
        for (SourcePlace place : places) {
            Deadline.check();
            harvest.note(
                    place,
                    "The file" + (place.file() == null ? "" : " " + Words.quote(place.file())) + " was read as "
                            + file.format() + ".",
                    List.of());
            place.run(() -> open(place));
        }
        listings.forEach((sheet, sources) -> {
            int lastRow = sources.stream()
                    .mapToInt(source -> source.scan.lastRow())
                    .max()
                    .orElseThrow();
            sheet.scanLast(lastRow, row -> {
                for (ListingSource source : sources) {
                    try {
                        source.scan.take(row);
                    } catch (Refusal refusal) {
                        throw source.place.located(refusal);
                    }
                }
            });
            sources.forEach(source -> source.place.run(source::finish));
        });
        warn(places.get(0));
    }

    private void open(SourcePlace place) {
        Source source = place.source();
        if (source.sheet() != null && file.delimiter() != null) {
            throw Refusal.invalid("/sheet", "sheet does not apply to a text file; leave it out");
        }
        FileSettings settings = settings(source);
        TableCatalog catalog = catalog(source);
        if (source.kind() == Source.Kind.GRID) {
            used.addAll(new GridSource(place, settings, catalog, harvest, limits).read());
            return;
        }
        List<NamedTable> wanted = new TableChoice(catalog, settings).wanted;
        if (wanted.size() > 1) {
            throw Refusal.invalid(
                    "/table",
                    "a source is one table; set sheet, or set table to one of " + NamedTable.describe(wanted));
        }
        NamedTable table = wanted.get(0);
        used.add(table);
        listings.computeIfAbsent(table.sheet(), first -> new ArrayList<>())
                .add(new ListingSource(
                        place,
                        (ListingTable) table.table(),
                        new TableReading(settings, file.delimiter(), limits, budget),
                        harvest,
                        readers.computeIfAbsent(
                                List.of(table.sheet(), table.table().range()), first -> new ArrayList<>()),
                        budget));
    }

    private FileSettings settings(Source source) {
        Amounts first = source.measures().values().iterator().next();
        return FileSettings.of(
                recipe,
                source,
                requireNonNullElse(first.basis(), Basis.INCREMENTAL),
                source.kind() == Source.Kind.GRID ? null : first.terms().get(0));
    }

    /** Sources that look for their tables alike share one search. */
    private TableCatalog catalog(Source source) {
        FileSettings settings = settings(source);
        Amounts exposure = source.exposure();
        FileSettings searching = source.kind() == Source.Kind.GRID && source.range() != null && exposure != null
                ? settings.withExposure(exposure.terms().get(0))
                : settings;
        return catalogs.computeIfAbsent(
                List.of(
                        Optional.ofNullable(source.sheet()),
                        Optional.ofNullable(source.range()),
                        searching.hints(true),
                        searching.basis()),
                first -> new TableCatalog(file, searching, limits, budget));
    }

    private static int firstRow(Source source) {
        return Optional.ofNullable(source.range())
                .flatMap(SheetRange::parse)
                .map(range -> range.cells().firstRow())
                .orElse(1);
    }

    private void warn(SourcePlace place) {
        Warnings warnings = new Warnings();
        List<NamedTable> seen = new ArrayList<>(used);
        List<String> unread = new ArrayList<>();
        for (TableCatalog catalog : catalogs.values()) {
            warnings.addAll(catalog.warnings.list().stream()
                    .filter(warning -> !warning.is(FileCode.TABLES_LEFT_OUT))
                    .toList());
            seen.addAll(catalog.lent);
        }
        for (TableCatalog catalog : catalogs.values()) {
            for (NamedTable table : catalog.tables()) {
                Deadline.check();
                if (seen.stream().noneMatch(table::overlaps)) {
                    seen.add(table);
                    unread.add(table.describe());
                }
            }
        }
        if (recipe.sources().stream().allMatch(source -> source.sheet() != null)) {
            file.sheets().stream()
                    .filter(sheet -> !sheet.isHidden()
                            && seen.stream().noneMatch(table -> table.sheet().equals(sheet)))
                    .forEach(sheet -> unread.add("the sheet " + Words.quote(requireNonNullElse(sheet.name(), ""))));
        }
        warnings.notes().addNames(FileCode.TABLES_LEFT_OUT, unread, "No source reads {}.");
        Optional.ofNullable(file.encodingDoubt()).ifPresent(doubt -> warnings.add(FileCode.ENCODING_IN_DOUBT, doubt));
        if (place.isAlone() || place.file() == null) {
            harvest.warnings.addAll(warnings.list());
        } else {
            harvest.warnings.addAll(place.file(), warnings.list());
        }
    }
}
