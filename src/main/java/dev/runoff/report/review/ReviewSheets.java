package dev.runoff.report.review;

import dev.runoff.estimate.MethodWorkings;
import dev.runoff.report.layout.Book;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.workings.NamedMethod;
import dev.runoff.report.workings.Wording;
import dev.runoff.report.workings.Workings;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Writes a review's sheets. Only one segment's sheets are in memory at a time, and the summary is written last. */
public final class ReviewSheets {
    private static final double BYTES_KEPT_PER_SEGMENT = 12_000;

    /** The part of a segment's memory that its methods' figures take, which the answer holds for all segments. */
    private static final double SHARE_KEPT = 0.25;

    private final Book workbook;
    private final ReviewRequest request;
    private final Review review;
    private final ReportSheet summary;
    private final ReportSheet cashFlows;
    private final ReportSheet basis;

    /** Takes the tabs of the book's sheets, before those of the segments. */
    public ReviewSheets(Book workbook, ReviewRequest request, Review review) {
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
        double kept = 0;
        for (SegmentPlan plan : SegmentPlan.allOf(request, "")) {
            long live = plan.methods().stream()
                    .filter(method -> MethodWorkings.patternOf(method.model()) != null)
                    .count();
            Cost segment = Workings.cost(
                    plan.spec().triangle().extent(), plan.methods().size(), live);
            operations += segment.operations();
            largest = Math.max(largest, segment.bytes());
            kept += BYTES_KEPT_PER_SEGMENT + SHARE_KEPT * segment.bytes();
        }
        return new Cost(operations, largest + kept);
    }

    /** Writes the sheets, and returns the formulas that show an edit. */
    public List<Formula> write(JsonMapper mapper) {
        Series rates = BasisSheet.fill(basis, request, review, mapper);
        List<SegmentPlan> plans = SegmentPlan.allOf(request, "");
        List<@Nullable SegmentCells> cells = new ArrayList<>();
        for (int k = 0; k < plans.size(); k++) {
            SegmentResult result = review.segments().get(k);
            cells.add(result.total() == null ? null : writeSegment(plans.get(k), result, rates, mapper));
        }
        List<SegmentCells> written = cells.stream().filter(Objects::nonNull).toList();
        new SummarySheet(summary, review, cells).fill(request.note());
        workbook.write(summary);
        if (review.total() != null && !review.calendar().isEmpty()) {
            BookCashFlows.fill(cashFlows, review, written);
            workbook.write(cashFlows);
        }
        workbook.write(basis);
        return written.stream().map(SegmentCells::checksum).toList();
    }

    private SegmentCells writeSegment(
            SegmentPlan plan, SegmentResult result, @Nullable Series rates, JsonMapper mapper) {
        Triangle triangle = Triangle.of(plan.spec().triangle());
        ReportSheet sheet = new ReportSheet(
                workbook.tab(plan.id()),
                ReportSheet.Role.RESULTS,
                Workings.magnitudeOf(triangle),
                plan.id() + ": reserve" + Wording.asAt(triangle.spec().valuation()),
                ReportSheet.LEGEND);
        Workings workings = new Workings(workbook, plan.id(), triangle);
        workings.addMethods(methodsOf(plan, result), mapper);
        SegmentCells cells = new SegmentSheet(sheet, workings, triangle, result)
                .fill(plan.spec().note(), Boolean.TRUE.equals(request.includeUnearned()), rates);
        workbook.write(sheet);
        workings.write();
        return cells;
    }

    private static List<NamedMethod> methodsOf(SegmentPlan plan, SegmentResult result) {
        return IntStream.range(0, result.methods().size())
                .filter(k -> result.methods().get(k).problem() == null)
                .mapToObj(k -> {
                    MethodResult method = result.methods().get(k);
                    return new NamedMethod(
                            method.name(),
                            method.model(),
                            method.adjustments(),
                            plan.methods().get(k).note(),
                            method.workings());
                })
                .toList();
    }

    private ReportSheet bookSheet(String name, String title) {
        double magnitude = review.segments().stream()
                .flatMap(segment -> segment.origins().stream())
                .mapToDouble(origin -> Math.abs(origin.paid()))
                .reduce(0, Math::max);
        return new ReportSheet(
                workbook.tab(name),
                ReportSheet.Role.RESULTS,
                magnitude,
                title + Wording.asAt(review.valuation()),
                ReportSheet.LEGEND);
    }
}
