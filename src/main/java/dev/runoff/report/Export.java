package dev.runoff.report;

import dev.runoff.estimate.Estimator;
import dev.runoff.report.xlsx.XlsxWriter;
import tools.jackson.databind.json.JsonMapper;

/** An answer with its request, ready to be written as a file. */
public interface Export {

    /** What goes into CSV. */
    FlatTable table();

    /** Fills the workbook. It may fit models again, for the workings that the answer leaves out. */
    void addSheets(XlsxWriter workbook, JsonMapper mapper, Estimator estimator);
}
