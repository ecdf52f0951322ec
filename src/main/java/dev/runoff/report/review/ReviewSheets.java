package dev.runoff.report.review;

import dev.runoff.analysis.review.Review;
import dev.runoff.analysis.review.ReviewRequest;
import dev.runoff.analysis.review.SegmentPlan;
import dev.runoff.analysis.review.SegmentResult;
import dev.runoff.estimate.Estimator;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.workings.NamedMethod;
import dev.runoff.report.workings.Wording;
import dev.runoff.report.workings.Workings;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Writes a review's sheets. Only one segment's workings are in memory at a time, and the summary is written last. */
public final class ReviewSheets {
    private static final double BYTES_KEPT_PER_SEGMENT = 12_000;

    private final XlsxWriter workbook;
    private final ReviewRequest request;
    private final Review review;
    private final ReportSheet summary;
    private final ReportSheet cashFlows;
    private final ReportSheet basis;

    /** Takes the tabs of the book's sheets, before those of the segments. */
    public ReviewSheets(XlsxWriter workbook, ReviewRequest request, Review review) {
        this.workbook = workbook;
        this.request = request;
        this.review = review;
        this.summary = bookSheet("Summary", "Reserve review");
        this.cashFlows = bookSheet("Cash flows", "Cash flows");
        this.basis = bookSheet("Basis", "Basis");
    }

    /** What the workbook adds to the cost of the review. */
    public static Cost cost(ReviewRequest request) {
        double operations = 0;
        double largest = 0;
        for (SegmentPlan plan : SegmentPlan.allOf(request, "")) {
            Cost segment = Workings.cost(plan.spec().triangle().extent(), methodsOf(plan));
            operations += segment.operations();
            largest = Math.max(largest, segment.bytes());
        }
        return new Cost(
                operations,
                largest + BYTES_KEPT_PER_SEGMENT * request.segments().size());
    }

    /** Writes the sheets, and returns the formulas that show an edit. */
    public List<Formula> write(JsonMapper mapper, Estimator estimator) {
        Series rates = BasisSheet.fill(basis, request, review, mapper);
        List<SegmentPlan> plans = SegmentPlan.allOf(request, "");
        List<@Nullable SegmentCells> cells = new ArrayList<>();
        for (int k = 0; k < plans.size(); k++) {
            SegmentResult result = review.segments().get(k);
            cells.add(result.total() == null ? null : writeSegment(plans.get(k), result, rates, mapper, estimator));
        }
        List<SegmentCells> written = cells.stream().filter(Objects::nonNull).toList();
        new SummarySheet(summary, review, cells).fill(request.note());
        summary.write(workbook);
        if (review.total() != null && !review.calendar().isEmpty()) {
            BookCashFlows.fill(cashFlows, review, written);
            cashFlows.write(workbook);
        }
        basis.write(workbook);
        return written.stream().map(SegmentCells::checksum).toList();
    }

    private SegmentCells writeSegment(
            SegmentPlan plan, SegmentResult result, @Nullable Series rates, JsonMapper mapper, Estimator estimator) {
        Triangle triangle = Triangle.of(plan.spec().triangle());
        ReportSheet sheet = new ReportSheet(
                workbook.tab(plan.id()),
                ReportSheet.RESULTS,
                Workings.magnitudeOf(triangle),
                plan.id() + ": reserve" + Wording.asAt(triangle.spec().valuation()),
                ReportSheet.LEGEND);
        Workings workings = new Workings(workbook, plan.id(), triangle);
        List<NamedMethod> methods = methodsOf(plan);
        workings.addMethods(
                IntStream.range(0, methods.size())
                        .filter(k -> result.methods().get(k).problem() == null)
                        .mapToObj(methods::get)
                        .toList(),
                true,
                estimator,
                mapper);
        SegmentCells cells = new SegmentSheet(sheet, workings, triangle, result)
                .fill(plan.spec().note(), Boolean.TRUE.equals(request.includeUnearned()), rates);
        sheet.write(workbook);
        workings.write();
        return cells;
    }

    private static List<NamedMethod> methodsOf(SegmentPlan plan) {
        return plan.methods().stream()
                .map(method -> new NamedMethod(method.name(), method.model(), method.adjustments(), method.note()))
                .toList();
    }

    private ReportSheet bookSheet(String name, String title) {
        double magnitude = review.segments().stream()
                .flatMap(segment -> segment.origins().stream())
                .mapToDouble(origin -> Math.abs(origin.paid()))
                .reduce(0, Math::max);
        return new ReportSheet(
                workbook.tab(name),
                ReportSheet.RESULTS,
                magnitude,
                title + Wording.asAt(review.valuation()),
                ReportSheet.LEGEND);
    }
}
