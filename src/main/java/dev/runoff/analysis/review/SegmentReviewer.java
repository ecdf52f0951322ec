package dev.runoff.analysis.review;

import dev.runoff.analysis.Attempt;
import dev.runoff.analysis.review.risk.ReserveRisk;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reviews one segment. Nothing here depends on another segment, so a client may refit one by itself. */
final class SegmentReviewer {
    private final SegmentPlan plan;
    private final Triangle triangle;
    private final ReviewBasis basis;
    private final Estimator estimator;
    private final MethodFits fits;
    private final WarningLog log;

    private SegmentReviewer(SegmentPlan plan, Triangle triangle, ReviewBasis basis, Estimator estimator) {
        this.plan = plan;
        this.triangle = triangle;
        this.basis = basis;
        this.estimator = estimator;
        this.fits = new MethodFits(triangle, estimator);
        this.log = new WarningLog(plan.id());
    }

    static ReviewedSegment review(
            SegmentPlan plan, ReviewBasis basis, @Nullable PreviousReview previous, Estimator estimator) {
        Attempt<Triangle> triangle = plan.triangle();
        return triangle.value() == null
                ? failed(plan, List.of(), triangle.problem(), List.of())
                : new SegmentReviewer(plan, triangle.value(), basis, estimator).review(previous);
    }

    private static ReviewedSegment failed(
            SegmentPlan plan, List<MethodResult> methods, @Nullable Problem problem, List<ReviewWarning> warnings) {
        return new ReviewedSegment(
                new SegmentResult(plan.id(), null, List.of(), methods, List.of(), null, null, problem), warnings, null);
    }

    private ReviewedSegment review(@Nullable PreviousReview previous) {
        // Gaps are filled by the selection, so no means are needed here.
        List<ValuationPosition> positions =
                ValuationPosition.ofOrigins(triangle, new double[triangle.origins()][triangle.ages()]);
        SelectionWarnings.aboutData(log.general(), triangle, positions);
        // The risk model goes first, so that a method with the same model needs no fit of its own.
        Attempt<RiskModel> riskModel = Attempt.of(() -> new RiskModel(plan.risk(), fits, basis), plan::aboutRisk);
        List<MethodResult> methods = fitMethods();
        Attempt<SelectedUltimates> attempt = Attempt.of(() -> fits.select(plan), refusal -> refusal);
        SelectedUltimates selected = attempt.value();
        if (selected == null) {
            return failed(plan, methods, attempt.problem(), log.list());
        }
        List<Balances> origins = selected.balances(positions, basis);
        Balances total = origins.stream().reduce(Balances.ZERO, Balances::plus);
        SelectionWarnings.aboutOrder(log.general(), plan.selections(), triangle);
        SelectionWarnings.aboutSelection(log.general(), selected, origins, basis);
        double[][] payments = IntStream.range(0, origins.size())
                .mapToObj(origin -> selected.payments(origin, basis))
                .toArray(double[][]::new);
        CashFlows flows = CashFlows.ofOrigins(triangle.developmentMonths(), payments);
        ReserveRisk risk = risk(riskModel, total, flows);
        ChangeParts change = previous == null ? null : previous.changeOf(plan, selected, fits, basis, log);
        ReviewFigures figures = total.ofTotal(risk, basis);
        SelectionWarnings.aboutRiskAdjustment(log.general(), figures);
        boolean parts = basis.options().wantsParts();
        SegmentResult result = new SegmentResult(
                plan.id(),
                figures,
                parts ? originFigures(selected, origins, riskModel.value()) : List.of(),
                methods,
                parts ? flows.dated(triangle.spec().valuation()) : List.of(),
                basis.options().wantsMatrices() ? padded(payments, flows.amounts().length) : null,
                change == null ? null : change.answer(false, parts),
                null);
        return new ReviewedSegment(result, log.list(), new ReviewedSegment.BookShare(total, flows, risk, change));
    }

    /** Where only totals are reported, the methods without weight are not fitted. */
    private List<MethodResult> fitMethods() {
        List<OriginChoice> choices = OriginChoice.allOf(plan, triangle.originLabels());
        List<MethodResult> results = new ArrayList<>();
        for (int index = 0; index < plan.methods().size(); index++) {
            int method = index;
            MethodSpec spec = plan.methods().get(method);
            boolean hasWeight = OriginChoice.anyWeighs(choices, spec.name());
            if (!hasWeight && !basis.options().wantsParts()) {
                continue;
            }
            Attempt<PaymentForecast> attempt = Attempt.of(
                    () -> {
                        MethodFits.FittedMethod fitted = fits.of(plan, method);
                        log.addOfMethod(spec.name(), hasWeight, fitted.warnings());
                        return fitted.forecast();
                    },
                    refusal -> refusal);
            if (attempt.problem() != null && !hasWeight) {
                log.addOfMethod(
                        spec.name(),
                        false,
                        List.of(Warning.of(
                                ReviewCode.METHOD_FAILED,
                                "The method failed, but has no weight: "
                                        + attempt.problem().detail() + ".")));
            }
            results.add(MethodResult.of(spec, triangle, attempt));
        }
        return basis.options().wantsParts() ? results : List.of();
    }

    private @Nullable ReserveRisk risk(Attempt<RiskModel> attempt, Balances total, CashFlows flows) {
        RiskModel model = attempt.value();
        ReserveRisk risk = null;
        if (model != null) {
            log.addOfRisk(model.warnings());
            double[] runOff = basis.chargesCapital()
                    ? VarianceRunOff.of(triangle, flows, estimator, log.general())
                    : new double[0];
            risk = model.around(total, runOff, log.general());
        }
        if (risk == null) {
            Problem problem = attempt.problem();
            log.general()
                    .add(
                            ReviewCode.RISK_UNAVAILABLE,
                            "The segment and the book have no standard error, quantiles or risk adjustment. The risk model, "
                                    + plan.risk().type()
                                    + (problem == null
                                            ? ", gives no finite error here"
                                            : ", failed at "
                                                    + problem.errors().get(0).pointer() + ": " + problem.detail())
                                    + ". Give the segment another as risk.");
        }
        return risk;
    }

    private List<ReviewFigures> originFigures(
            SelectedUltimates selected, List<Balances> origins, @Nullable RiskModel risk) {
        return IntStream.range(0, origins.size())
                .mapToObj(origin -> origins.get(origin)
                        .ofOrigin(
                                triangle.originLabels().get(origin),
                                selected.choices().get(origin),
                                risk == null
                                        ? Double.NaN
                                        : risk.standardError(
                                                origin, origins.get(origin).reserve())))
                .toList();
    }

    private static Grid padded(double[][] rows, int width) {
        return new Grid(
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, width)).toArray(double[][]::new));
    }
}
