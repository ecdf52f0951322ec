package dev.runoff.report.review;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.report.workings.Wording;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RiskAdjustmentSpec;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The assumptions that hold for the whole book. */
final class BasisSheet {
    private BasisSheet() {}

    /** Fills the sheet, and returns its discount rates, if any. */
    static @Nullable Series fill(
            ReportSheet sheet, ReviewRequest request, Review review, String fingerprint, JsonMapper mapper) {
        sheet.heading("Review");
        sheet.item(
                "Valuation date",
                Unit.NUMBER,
                review.valuation() == null ? Entry.text("not given") : Entry.date(review.valuation()));
        sheet.item(
                "Unearned losses",
                Unit.NUMBER,
                Entry.text(Boolean.TRUE.equals(request.includeUnearned()) ? "included" : "left out"));
        sheet.item("Version of Runoff", Unit.NUMBER, Entry.text(review.version()));
        sheet.paragraph("The fingerprint of the request is " + fingerprint + ".");
        sheet.heading("Risk");
        RiskAdjustmentSpec risk = request.riskAdjustment();
        if (risk != null) {
            boolean byLevel = risk.level() != null;
            sheet.item(
                    byLevel ? "Confidence level" : "Cost of capital",
                    Unit.PERCENT,
                    Entry.fixed(byLevel ? risk.level() : risk.costOfCapital()));
        }
        addCorrelation(sheet, request, review);
        Map<String, List<String>> models = new LinkedHashMap<>();
        for (SegmentPlan plan : SegmentPlan.allOf(request, "").stream()
                .filter(SegmentPlan::hasTriangle)
                .toList()) {
            models.computeIfAbsent(Wording.model(plan.risk(), mapper), model -> new ArrayList<>())
                    .add(plan.id());
        }
        models.forEach((model, ids) ->
                sheet.paragraph("The errors of " + (models.size() == 1 ? "every segment" : String.join(", ", ids))
                        + " come from " + model + ", laid around the selected reserve."));
        return CashFlowTable.addRates(
                sheet, request.options() == null ? null : request.options().discountRates());
    }

    private static void addCorrelation(ReportSheet sheet, ReviewRequest request, Review review) {
        List<String> ids = review.segments().stream().map(SegmentResult::id).toList();
        Grid matrix =
                request.correlation() == null ? null : request.correlation().grid();
        if (matrix != null) {
            Table table = sheet.table("Correlation", ids);
            for (int k = 0; k < ids.size(); k++) {
                int column = k;
                table.add(ids.get(k), Unit.WEIGHT, row -> Entry.fixed(matrix.at(row, column)));
            }
        } else if (ids.size() > 1) {
            sheet.item(
                    "Correlation between segments",
                    Unit.WEIGHT,
                    Entry.fixed(
                            request.correlation() == null
                                    ? Correlations.DEFAULT
                                    : request.correlation().number()));
        }
    }
}
