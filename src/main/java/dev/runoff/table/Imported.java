package dev.runoff.table;

import dev.runoff.analysis.CededTriangle;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.layout.Control;
import dev.runoff.table.reading.RecipeResult;
import dev.runoff.table.segment.Segment;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "The triangles of a file, and how it was read.")
public record Imported(
        @Schema(
                description =
                        "The triangles, which a review, a roll-forward, a batch or a back-test takes unchanged. A recipe makes them cumulative, and sorts those of records by name; a query keeps the basis and the order of the file.")
        List<Item> items,

        @Schema(description = "How the file was read: its format, layout, periods and conventions.")
        String reading,

        @Schema(description = "Everything that was left out, put in or assumed.")
        List<Warning> warnings,

        @Schema(
                description =
                        "For each file and measure, what the file holds, what the triangles hold, and why they differ. A workbook of this service has none.")
        @Nullable
        List<Control> controls) {

    /** The id of a triangle that is alone in its file. */
    static final String ONLY_ID = SegmentNames.ONLY_ID;

    @Schema(name = "ImportedItem", description = "One triangle of a file.")
    public record Item(
            @Schema(
                    description =
                            "Its values of the groupBy columns with / between them, after its table's name where the"
                                    + " file has several tables. A lone triangle is called triangle.")
            String id,

            @Schema(description = "The data.") TriangleSpec triangle,

            @Schema(
                    description =
                            "With a recipe: its values of the groupBy columns, and component if it is part of a split.")
            @Nullable
            Map<String, String> tags,

            @Schema(description = "For the parts of a split, which each have the whole exposure: the segment's name.")
            @Nullable
            String sharesExposure,

            @Schema(description = "The reinsurers' amounts, if a treaty covers it.") @Nullable
            CededTriangle ceded) {

        static Item of(String id, TriangleSpec triangle) {
            return new Item(id, triangle, null, null, null);
        }

        static Item of(Segment segment) {
            TriangleSpec ceded = segment.ceded();
            return new Item(
                    segment.id(),
                    segment.triangle(),
                    segment.tags().isEmpty() ? null : segment.tags(),
                    segment.sharesExposure(),
                    ceded == null ? null : new CededTriangle(ceded));
        }
    }

    static Imported of(RecipeResult result) {
        return new Imported(
                result.segments().stream().map(Item::of).toList(),
                result.reading(),
                result.warnings(),
                result.controls());
    }

    /** The triangle of a file that must hold just one, where several can only be its tables. */
    public TriangleSpec onlyTable() {
        if (items.size() > 1) {
            throw Refusal.invalid(
                    "/table",
                    "the file holds " + items.size() + " tables, and an estimate is of one; set table to one of "
                            + Words.list(items.stream()
                                    .map(item -> Words.quote(item.id()))
                                    .toList()));
        }
        return items.get(0).triangle();
    }

    /** A model's refusal of the triangle, led by the warning that names its cause if the import gave one. */
    public Refusal explain(Refusal refusal) {
        boolean ofData = refusal.violations().get(0).pointer().startsWith("/triangle/values");
        return warnings.stream()
                .filter(warning -> ofData && warning.is(FileCode.PART_PERIOD))
                .findFirst()
                .map(cause -> Refusal.of(refusal.code(), "/asOf", cause.message()))
                .orElse(refusal);
    }

    /** The triangle of a file that must hold just one. */
    public TriangleSpec only() {
        if (items.size() > 1) {
            throw Refusal.invalid(
                    "/groupBy",
                    "the file holds " + items.size()
                            + " triangles, and an estimate is of one; post it to"
                            + " /v1/imports, and its items to /v1/batches");
        }
        return items.get(0).triangle();
    }

    /** The estimate of this file's triangle, with how the file was read at the head of its warnings. */
    public Estimate annotate(Estimate estimate) {
        List<Warning> all = new ArrayList<>(List.of(Warning.of(FileCode.FILE_READ, reading)));
        all.addAll(warnings);
        all.addAll(estimate.warnings());
        return estimate.withWarnings(all);
    }
}
