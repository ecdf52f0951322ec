package dev.runoff.report;

import dev.runoff.report.review.ReviewSheets;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import java.util.Comparator;
import tools.jackson.databind.json.JsonMapper;

/**
 * A review as a table of its selected figures, or as the workbook that a reviewer signs.
 *
 * @param review for a workbook, the answer at the detail full
 */
public record ReviewExport(ReviewRequest request, Review review) implements Export {

    @Override
    public FlatTable table() {
        return new ReviewTable(request, review).table();
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper) {
        RequestSheet saved = new RequestSheet(workbook);
        ReviewSheets sheets = new ReviewSheets(workbook, request, review);
        WarningSheet warnings = new WarningSheet(workbook, workbook.tab("Warnings"), "Segment");
        for (SegmentResult segment : review.segments()) {
            if (segment.problem() != null) {
                warnings.add(segment.id(), segment.problem());
            }
        }
        review.warnings().stream()
                .sorted(Comparator.comparing(ReviewWarning::severity))
                .forEach(warning -> warnings.add(
                        warning.segment(), warning.severity(), warning.code(), warning.message(), warning.cells()));
        warnings.finish();
        saved.write("/v1/reviews", request, sheets.write(Fingerprint.of(request, mapper), mapper), mapper);
    }
}
