package dev.runoff.table;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.json.Footprint;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.catalog.FileJson;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The triangles of a saved request. They are the data as they were sent, where the sheets also show forecasts. */
record SavedTriangles(List<Imported.Item> items, List<Warning> warnings) {
    private static final String READING = "The file was read as a workbook of this service. The triangles are those of"
            + " the request that it keeps, each with its own basis, periods and layers.";

    /** The settings that make sense for them. */
    private static final Set<String> SETTINGS = Set.of("basis", "table");

    /** Nothing if the file keeps no request with a triangle. */
    static Optional<SavedTriangles> in(SourceFile file, Limits limits, MemoryBudget budget) {
        return SavedRequest.in(file, budget)
                .map(saved -> of(saved, limits, budget))
                .filter(found -> !found.items.isEmpty());
    }

    private static SavedTriangles of(SavedRequest saved, Limits limits, MemoryBudget budget) {
        Footprint footprint = Footprint.of(saved.json());
        budget.take((long) footprint.reading().bytes());
        JsonNode request;
        try {
            request = FileJson.MAPPER.readTree(saved.json());
        } catch (JacksonException damaged) {
            throw Refusal.invalid(
                    "",
                    "the sheet " + Words.quote(SavedRequest.SHEET)
                            + " has been changed, and cannot be read; set sheet");
        }
        List<JsonNode> holders = Stream.concat(
                        Stream.of(request),
                        Stream.of("segments", "items", "lines")
                                .flatMap(list -> request.path(list).valueStream()))
                .filter(holder -> holder.has("triangle"))
                .toList();
        Limits.require(holders.size(), limits.items(), "", "triangles in the file", "items");
        List<Imported.Item> items = new ArrayList<>();
        List<String> faulty = new ArrayList<>();
        for (JsonNode holder : holders) {
            Deadline.check();
            String id = Stream.of("id", "name")
                    .map(holder::path)
                    .filter(JsonNode::isString)
                    .map(JsonNode::asString)
                    .findFirst()
                    .orElse(
                            holders.size() == 1
                                    ? Imported.ONLY_ID
                                    : Integer.toString(items.size() + faulty.size() + 1));
            try {
                items.add(Imported.Item.of(
                        id,
                        FileJson.READER.read(
                                FileJson.MAPPER.writeValueAsBytes(holder.get("triangle")), TriangleSpec.class)));
            } catch (Refusal invalid) {
                faulty.add(Words.quote(id));
            }
        }
        Warnings warnings = new Warnings();
        warnings.addNames(FileCode.TABLES_LEFT_OUT, faulty, "Triangles that are not valid were left out: {}.");
        if (saved.edited()) {
            warnings.add(
                    FileCode.WORKBOOK_EDITED,
                    "Cells of the workbook were changed after the export, and the changes were not read. To read the"
                            + " cells of a table, set sheet or range.");
        }
        return new SavedTriangles(items, warnings.list());
    }

    /** What the settings ask for, or nothing if they name a table that is none of these. */
    Optional<Imported> imported(FileSettings settings) {
        String table = settings.table();
        List<Imported.Item> chosen = table == null
                ? items
                : items.stream()
                        .filter(item -> item.id().equalsIgnoreCase(table))
                        .limit(1)
                        .toList();
        if (table != null && chosen.isEmpty() && table.matches("[1-9]\\d{0,5}")) {
            chosen = items.stream().skip(Integer.parseInt(table) - 1L).limit(1).toList();
        }
        Warnings more = new Warnings();
        more.addNames(
                FileCode.SETTINGS_NOT_APPLIED,
                FileJson.MAPPER
                        .valueToTree(settings)
                        .propertyStream()
                        .filter(setting -> !setting.getValue().isNull() && !SETTINGS.contains(setting.getKey()))
                        .map(Map.Entry::getKey)
                        .toList(),
                "The triangles were taken as the workbook keeps them, without the settings {}. To read the cells of a table, set sheet or range.");
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new Imported(
                        chosen,
                        READING,
                        Stream.concat(warnings.stream(), more.list().stream()).toList(),
                        null));
    }
}
