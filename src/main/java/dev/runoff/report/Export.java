package dev.runoff.report;

import dev.runoff.report.xlsx.XlsxWriter;
import tools.jackson.databind.json.JsonMapper;

/** An answer with its request, ready to be written as a file. */
public interface Export {

    /** What goes into CSV. */
    FlatTable table();

    /** Fills the workbook. The answer must come from an estimator that keeps its workings. */
    void addSheets(XlsxWriter workbook, JsonMapper mapper);
}
