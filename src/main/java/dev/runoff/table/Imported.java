package dev.runoff.table;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;

@Schema(description = "The triangles of a file, and how it was read.")
public record Imported(
        @Schema(
                description = "The triangles, in the order in which the file first names"
                        + " them. They are the items of a batch.")
        List<Item> items,

        @Schema(description = "How the file was read: its format, layout, periods and conventions.")
        String reading,

        @Schema(description = "Everything that was left out, put in or assumed.")
        List<Warning> warnings) {

    /** The id of a triangle that is alone in its file. */
    static final String ONLY_ID = "triangle";

    @Schema(name = "ImportedItem", description = "One triangle of a file.")
    public record Item(
            @Schema(
                    description =
                            "Its values of the groupBy columns with / between them, after its table's name where the"
                                    + " file has several tables. A lone triangle is called triangle.")
            String id,

            @Schema(description = "The data.") TriangleSpec triangle) {}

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
