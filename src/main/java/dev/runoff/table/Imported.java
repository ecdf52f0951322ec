package dev.runoff.table;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Severity;
import dev.runoff.findings.Warning;
import dev.runoff.problem.Refusal;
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

    @Schema(name = "ImportedItem", description = "One triangle of a file.")
    public record Item(
            @Schema(
                    description = "Its values of the groupBy columns with / between them, or"
                            + " triangle where there are no groups.")
            String id,

            @Schema(description = "The data.") TriangleSpec triangle) {}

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
        List<Warning> all = new ArrayList<>(List.of(new Warning("file-read", Severity.NOTE, reading, null)));
        all.addAll(warnings);
        all.addAll(estimate.warnings());
        return new Estimate(
                estimate.model(),
                estimate.version(),
                estimate.total(),
                estimate.origins(),
                estimate.calendar(),
                estimate.discounted(),
                estimate.completion(),
                estimate.parameters(),
                estimate.diagnostics(),
                all,
                estimate.sections());
    }
}
