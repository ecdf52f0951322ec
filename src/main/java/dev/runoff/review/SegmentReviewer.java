package dev.runoff.review;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.PaymentForecast;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.problem.Problem;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.change.ChangeParts;
import dev.runoff.review.change.PreviousReview;
import dev.runoff.review.derive.SelectedReserves;
import dev.runoff.review.derive.SelectionWarnings;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.select.MethodFits;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.review.value.ReserveRisk;
import dev.runoff.review.value.RiskModel;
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
                new SegmentResult(plan.id(), null, List.of(), methods, List.of(), null, null, problem, null),
                warnings,
                null);
    }

    private ReviewedSegment review(@Nullable PreviousReview previous) {
        SelectionWarnings.aboutData(log, triangle);
        // The risk model goes first, so that a method with the same model needs no fit of its own.
        Attempt<RiskModel> riskModel = Attempt.of(() -> new RiskModel(plan.risk(), fits, basis), plan::aboutRisk);
        List<MethodResult> methods = fitMethods();
        Attempt<SelectedUltimates> attempt = Attempt.of(() -> fits.select(plan), refusal -> refusal);
        SelectedUltimates selected = attempt.value();
        if (selected == null) {
            return failed(plan, methods, attempt.problem(), log.named());
        }
        List<Reserves> origins = SelectedReserves.of(selected, basis);
        Reserves total = Reserves.sum(origins);
        SelectionWarnings.aboutOrder(log, plan.selections(), triangle);
        SelectionWarnings.aboutSelection(log, selected, origins, basis);
        CashFlows flows = total.payments();
        ReserveRisk risk = risk(riskModel, total);
        ChangeParts change = previous == null ? null : previous.changeOf(plan, selected, fits, basis, log);
        ReviewFigures figures = risk == null ? ReviewFigures.of(total) : risk.figures(total, basis);
        SelectionWarnings.aboutRiskAdjustment(log, figures);
        boolean parts = basis.options().wantsParts();
        SegmentResult result = new SegmentResult(
                plan.id(),
                figures,
                parts ? originFigures(selected, origins, riskModel.value()) : List.of(),
                methods,
                parts ? flows.dated(triangle.spec().valuation()) : List.of(),
                basis.options().wantsMatrices() ? padded(origins, flows.amounts().length) : null,
                change == null ? null : change.answer(false, parts),
                null,
                estimator.keepsWorkings()
                        ? new Grid(IntStream.range(0, origins.size())
                                .mapToObj(origin -> selected.reservedShares(origin, basis))
                                .toArray(double[][]::new))
                        : null);
        return new ReviewedSegment(result, log.named(), new ReviewedSegment.BookShare(total, risk, change));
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
            results.add(MethodResult.of(spec, triangle, attempt)
                    .withWorkings(
                            attempt.value() == null
                                    ? null
                                    : fits.of(plan, method).workings()));
        }
        return basis.options().wantsParts() ? results : List.of();
    }

    private @Nullable ReserveRisk risk(Attempt<RiskModel> attempt, Reserves total) {
        RiskModel model = attempt.value();
        ReserveRisk risk = null;
        if (model != null) {
            log.addOfRisk(model.warnings());
            risk = model.around(total, estimator, log);
        }
        if (risk == null) {
            Problem problem = attempt.problem();
            log.add(
                    ReviewCode.RISK_UNAVAILABLE,
                    "The segment and the book have no standard error, quantiles or risk adjustment. The risk model, "
                            + plan.risk().type()
                            + (problem == null
                                    ? ", gives no finite error here"
                                    : ", failed at " + problem.errors().get(0).pointer() + ": " + problem.detail())
                            + ". Give the segment another as risk.");
        }
        return risk;
    }

    private List<ReviewFigures> originFigures(
            SelectedUltimates selected, List<Reserves> origins, @Nullable RiskModel risk) {
        return IntStream.range(0, origins.size())
                .mapToObj(origin -> {
                    OriginChoice choice = selected.choices().get(origin);
                    return ReviewFigures.of(origins.get(origin))
                            .with(figures -> figures.origin(
                                            triangle.originLabels().get(origin))
                                    .standardError(
                                            risk == null
                                                    ? null
                                                    : Figures.orAbsent(risk.standardError(
                                                            origin,
                                                            origins.get(origin).reserve())))
                                    .weights(choice.weights())
                                    .ultimateSet(choice.ultimate() == null ? null : true)
                                    .note(choice.note()));
                })
                .toList();
    }

    private static Grid padded(List<Reserves> origins, int width) {
        return new Grid(origins.stream()
                .map(origin -> Arrays.copyOf(origin.payments().amounts(), width))
                .toArray(double[][]::new));
    }
}
