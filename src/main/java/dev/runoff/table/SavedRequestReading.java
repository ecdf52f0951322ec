package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.catalog.FileFormats;
import dev.runoff.table.catalog.FileJson;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Reads the request out of a workbook that the service wrote. */
public record SavedRequestReading(InputStream file, Limits limits) implements FileComputation<SavedRequest> {
    @Override
    public SavedRequestReading with(InputStream otherFile, Limits otherLimits) {
        return new SavedRequestReading(otherFile, otherLimits);
    }

    @Override
    public SavedRequest read() throws IOException {
        MemoryBudget budget = new MemoryBudget(limits);
        SourceFile opened = FileFormats.open(file, FileJson.settings(Map.of("basis", "cumulative")), limits, budget);
        return SavedRequest.in(opened, budget)
                .orElseThrow(() -> Refusal.invalid(
                        "",
                        "the file has no sheet " + Words.quote(SavedRequest.SHEET) + ", so it is not a workbook that"
                                + " this service wrote with its request; read its triangles with /v1/imports"));
    }
}
