package dev.runoff.table;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Quantity;
import dev.runoff.table.catalog.FileFormats;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.catalog.TableChoice;
import dev.runoff.table.catalog.TableReader;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.TableContent;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file into triangles: it finds the tables, and then reads each that the settings ask for. */
public record FileImport(InputStream file, FileSettings settings, Limits limits) implements FileComputation<Imported> {

    /** The reading describes this many tables. */
    private static final int MOST_DESCRIBED = 12;

    public FileImport {
        settings.check();
    }

    @Override
    public FileImport with(InputStream otherFile, Limits otherLimits) {
        return new FileImport(otherFile, settings, otherLimits);
    }

    @Override
    public Imported read() throws IOException {
        MemoryBudget budget = new MemoryBudget(limits);
        SourceFile opened = FileFormats.open(file, settings, limits, budget);
        if (settings.sheet() == null && settings.range() == null && !settings.namesRecords()) {
            Optional<Imported> saved =
                    SavedTriangles.in(opened, limits, budget).flatMap(kept -> kept.imported(settings));
            if (saved.isPresent()) {
                return saved.get();
            }
        }
        try {
            Imported imported = readTables(new TableCatalog(opened, settings, limits, budget), budget);
            FileFormats.drain(file, limits);
            return imported;
        } catch (Refusal refusal) {
            throw withEncoding(refusal, opened.encodingDoubt());
        }
    }

    private Imported readTables(TableCatalog catalog, MemoryBudget budget) {
        TableChoice choice = new TableChoice(catalog, settings);
        TableReader reader = new TableReader(catalog, settings, limits, budget);
        boolean several = choice.wanted.size() > 1;
        List<Imported.Item> items = new ArrayList<>();
        List<String> readings = new ArrayList<>();
        Warnings ofTables = new Warnings();
        List<Warning> ofOnlyTable = List.of();
        Map<Measure, ControlTotals> controls = new EnumMap<>(Measure.class);
        List<Refusal> failures = new ArrayList<>();
        for (NamedTable table : choice.wanted) {
            try {
                TableContent content = reader.read(table, choice.layers);
                content.triangles()
                        .forEach(group -> items.add(
                                Imported.Item.of(id(table, group.group(), catalog, several), group.triangle())));
                count(content, controls);
                readings.add(place(table, catalog) + content.reading());
                if (several) {
                    ofTables.addAll(table.name(), content.warnings());
                } else {
                    ofOnlyTable = content.warnings();
                }
            } catch (Refusal refusal) {
                if (!TableReader.isOwnFault(refusal)) {
                    throw refusal;
                }
                failures.add(catalog.tables().size() > 1 ? refusal.about(table.describe()) : refusal);
                ofTables.add(
                        FileCode.TABLES_LEFT_OUT,
                        table.describe() + " cannot be read, and was left out: " + refusal.getMessage() + ".");
            }
            Limits.require(items.size(), limits.items(), "", "or more triangles in the file", "items");
        }
        if (items.isEmpty()) {
            throw failures.get(0);
        }
        Optional.ofNullable(catalog.file.encodingDoubt())
                .ifPresent(doubt -> catalog.warnings.add(FileCode.ENCODING_IN_DOUBT, doubt));
        return new Imported(
                items,
                reading(catalog, choice.wanted.get(0), readings),
                Stream.of(catalog.warnings.list(), ofOnlyTable, ofTables.list())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                controls.entrySet().stream()
                        .map(layer -> layer.getValue()
                                .control(
                                        null,
                                        layer.getKey() == Measure.PAID ? Quantity.PAID.field : layer.getKey().field))
                        .toList());
    }

    private void count(TableContent content, Map<Measure, ControlTotals> controls) {
        content.controls().forEach((measure, own) -> {
            ControlTotals control = controls.computeIfAbsent(measure, first -> new ControlTotals());
            control.absorb(own, 1, 1);
            for (TableContent.GroupTriangle group : content.triangles()) {
                Arrays.stream(requireNonNull(group.triangle().grid(measure)).rows())
                        .forEach(row -> control.keep(control.latest(row, settings.basis())));
            }
        });
    }

    private String id(NamedTable table, String group, TableCatalog catalog, boolean several) {
        if (settings.groupBy() != null) {
            return several ? table.name() + "/" + group : group;
        }
        if (several || settings.table() != null) {
            return table.name();
        }
        boolean amongGrids = catalog.tables().stream()
                        .filter(other ->
                                other.grid().filter(GridTable::isTriangular).isPresent())
                        .count()
                > 1;
        return amongGrids && !table.table().titles().isEmpty() && !settings.namesRecords()
                ? table.name()
                : Imported.ONLY_ID;
    }

    private static String place(NamedTable table, TableCatalog catalog) {
        return catalog.tables().size() > 1 ? "One table is " + table.describe() + ". " : "";
    }

    private static String reading(TableCatalog catalog, NamedTable first, List<String> readings) {
        String sheet = first.sheet().name();
        boolean oneSheet = sheet != null
                && catalog.tables().stream().allMatch(table -> table.sheet().equals(first.sheet()));
        int more = readings.size() - MOST_DESCRIBED;
        return "The file was read as " + (oneSheet ? "the sheet " + Words.quote(requireNonNull(sheet)) + " of " : "")
                + catalog.file.format() + ". "
                + String.join(" ", readings.subList(0, Math.min(readings.size(), MOST_DESCRIBED)))
                + (more > 0 ? " " + more + " more tables were read." : "");
    }

    /** Garbled text may be why a name or an amount is not recognised. */
    private static Refusal withEncoding(Refusal refusal, @Nullable String doubt) {
        if (doubt != null && refusal.code() == ProblemCode.INVALID_REQUEST) {
            Violations both = Violations.invalidRequest();
            both.add("/encoding", doubt);
            refusal.violations().forEach(violation -> both.add(violation.pointer(), violation.message()));
            both.refuseIfAny();
        }
        return refusal;
    }
}
