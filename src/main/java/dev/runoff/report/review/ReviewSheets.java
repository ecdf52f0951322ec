package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.exhibits.Ratio;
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
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Writes a review's sheets. Only one segment's sheets are in memory at a time, and the summary is written last. */
public final class ReviewSheets {
    private static final double BYTES_KEPT_PER_SEGMENT = 50_000;

    /** The part of a segment's memory that its methods' figures take, which the answer holds for all segments. */
    private static final double SHARE_KEPT = 0.25;

    private final Book workbook;
    private final ReviewRequest request;
    private final Review review;
    private final ReportSheet summary;
    private final ReportSheet liability;
    private final ReportSheet development;
    private final ReportSheet scenarios;
    private final ReportSheet cashFlows;
    private final ReportSheet solvency;
    private final ReportSheet basis;

    /** Takes the tabs of the book's sheets, before those of the segments. */
    public ReviewSheets(Book workbook, ReviewRequest request, Review review) {
        this.workbook = workbook;
        this.request = request;
        this.review = review;
        this.summary = bookSheet("Summary", requireNonNullElse(request.title(), "Reserve review"));
        this.liability = bookSheet("Liability and movement", "Liability for incurred claims");
        this.development = bookSheet("Claims development", "Claims development");
        this.scenarios = bookSheet("Scenario results", "Scenarios");
        this.cashFlows = bookSheet("Cash flows", "Cash flows");
        this.solvency = bookSheet("S.19.01", "Solvency II S.19.01, non-life insurance claims");
        this.basis = bookSheet("Basis", "Basis");
    }

    /** What the workbook adds to the cost of the review. */
    public static Cost cost(ReviewRequest request) {
        double operations = 0;
        double largest = 0;
        double kept = 0;
        for (SegmentPlan plan : SegmentPlan.allOf(request, "").stream()
                .flatMap(own -> Stream.of(own, own.cededPlan()))
                .filter(Objects::nonNull)
                .toList()) {
            long live = plan.methods().stream()
                    .filter(method -> MethodWorkings.patternOf(method.model()) != null)
                    .count();
            Cost segment = plan.hasTriangle()
                    ? Workings.cost(plan.data().extent(), plan.methods().size(), live)
                    : Cost.NONE;
            if (plan.hasTriangle()) {
                // The exhibits, and the previous review's patterns, which are fitted once more.
                double cells = plan.data().extent().cells();
                int exhibits = Ratio.allowedBy(plan.data()).size();
                segment = segment.plus(new Cost(
                        cells * (2000.0 * exhibits + (request.previous() == null ? 0 : 1000.0 * live)),
                        16 * cells * exhibits));
            }
            operations += segment.operations();
            largest = Math.max(largest, segment.bytes());
            kept += BYTES_KEPT_PER_SEGMENT + SHARE_KEPT * segment.bytes();
        }
        return new Cost(operations, largest + kept);
    }

    /** Writes the sheets, and returns the formulas that show an edit. */
    public List<Formula> write(String fingerprint, JsonMapper mapper) {
        Series rates = BasisSheet.fill(basis, request, review, fingerprint, mapper);
        List<SegmentPlan> plans = SegmentPlan.allOf(request, "");
        List<@Nullable SegmentCells> cells = new ArrayList<>();
        for (int k = 0; k < plans.size(); k++) {
            SegmentResult result = review.segments().get(k);
            cells.add(result.total() == null ? null : writeSegment(plans.get(k), result, rates, mapper));
        }
        List<SegmentCells> written = cells.stream().filter(Objects::nonNull).toList();
        Map<Side, LiabilitySheet.Columns> liabilities = Map.of();
        if (LiabilitySheet.isNeeded(review)) {
            liabilities = new LiabilitySheet(liability, review, written).fill();
            workbook.write(liability);
        }
        if (OutlookTables.showsDevelopment(review.development())) {
            OutlookTables.addDevelopment(
                    development, "Gross ultimates as estimated at each valuation", review.development());
            workbook.write(development);
        }
        if (review.scenarios() != null) {
            OutlookTables.addScenarios(scenarios, review, review.scenarios());
            workbook.write(scenarios);
        }
        new SummarySheet(summary, review, cells).fill(request, liabilities.get(Side.CEDED));
        workbook.write(summary);
        workbook.markForPrinting(summary.tab);
        if (review.total() != null && !review.calendar().isEmpty()) {
            BookCashFlows.fill(cashFlows, review, written);
            workbook.write(cashFlows);
        }
        SolvencySheet.fill(solvency, plans, review);
        workbook.write(solvency);
        workbook.write(basis);
        return written.stream().map(SegmentCells::checksum).toList();
    }

    private SegmentCells writeSegment(
            SegmentPlan plan, SegmentResult result, @Nullable Series rates, JsonMapper mapper) {
        ReviewFigures total = requireNonNull(result.total());
        Triangle triangle = plan.hasTriangle() ? Triangle.of(plan.data()) : null;
        ReportSheet sheet = segmentSheet(
                plan.id(),
                "",
                triangle == null ? Math.abs(total.ultimate()) : Workings.magnitudeOf(triangle),
                triangle == null ? plan.valuation() : triangle.spec().valuation());
        List<Workings> behind = new ArrayList<>();
        SegmentCells cells = triangle == null
                ? StatedSheet.fill(sheet, plan, result, rates)
                : select(sheet, plan, plan.id(), triangle, result, rates, mapper, behind);
        if (plan.expenses() != null) {
            cells = ExpenseItems.add(sheet, plan.expenses(), total, cells);
        }
        CededSpec ceded = plan.spec().ceded();
        if (ceded != null) {
            SegmentPlan theirs = plan.cededPlan();
            SegmentResult projection = requireNonNull(result.ceded()).projected();
            SegmentCells projected = null;
            Workings data = null;
            if (theirs != null && projection != null) {
                ReportSheet own = segmentSheet(
                        plan.id(), " ceded", sheet.magnitude, theirs.data().valuation());
                projected = select(
                        own,
                        theirs,
                        "Ceded " + plan.id(),
                        Triangle.of(theirs.data()),
                        projection,
                        rates,
                        mapper,
                        behind);
                workbook.write(own);
            } else if (theirs != null) {
                data = new Workings(workbook, "Ceded " + plan.id(), Triangle.of(theirs.data()));
                behind.add(data);
            }
            cells = new CededTables(sheet, ceded, result, cells, data, projected).add();
        }
        OutlookTables.addDevelopment(sheet, "Ultimates as estimated at each valuation", result.development());
        workbook.write(sheet);
        workbook.markForPrinting(sheet.tab);
        behind.forEach(Workings::write);
        return cells;
    }

    /** Fills the sheet of a selection, and adds its workings to {@code behind}. */
    private SegmentCells select(
            ReportSheet sheet,
            SegmentPlan plan,
            String name,
            Triangle triangle,
            SegmentResult result,
            @Nullable Series rates,
            JsonMapper mapper,
            List<Workings> behind) {
        Workings workings = new Workings(workbook, name, triangle);
        behind.add(workings);
        workings.addMethods(methodsOf(plan, result), mapper);
        SegmentCells cells = new SegmentSheet(sheet, workings, triangle, result)
                .fill(plan.spec().note(), Boolean.TRUE.equals(request.includeUnearned()), rates);
        ReportSheet exhibits = workings.addExhibits();
        if (exhibits != null && result.ratios() != null) {
            RatioTable.add(exhibits, result.ratios(), cells.origins());
        }
        return cells;
    }

    private ReportSheet segmentSheet(String id, String suffix, double magnitude, @Nullable LocalDate valuation) {
        return new ReportSheet(
                workbook.tab(id, suffix),
                ReportSheet.Role.RESULTS,
                magnitude,
                id + ":" + suffix + " reserve" + Wording.asAt(valuation)
                        + Wording.money(request.currency(), request.unit()),
                ReportSheet.LEGEND);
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
                            method.workings(),
                            method.lastFactors());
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
                title + Wording.asAt(review.valuation()) + Wording.money(request.currency(), request.unit()),
                ReportSheet.LEGEND);
    }
}
