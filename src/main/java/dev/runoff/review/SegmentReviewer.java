package dev.runoff.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.Attempt;
import dev.runoff.analysis.exhibits.ClaimsHandling;
import dev.runoff.analysis.exhibits.UltimateRatios;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.SegmentResultBuilder;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.change.PreviousReview;
import dev.runoff.review.derive.BookingWarnings;
import dev.runoff.review.derive.Scenarios;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.derive.SelectionWarnings;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ScenarioSpec;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.select.MethodFits;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.review.total.BookPart;
import dev.runoff.review.total.BookedFigures;
import dev.runoff.review.value.ReserveRisk;
import dev.runoff.review.value.SegmentValuer;
import dev.runoff.triangle.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes one segment through the stages. Unless a benchmark pools a tag, nothing here depends on another segment, so a client may refit one by itself. */
record SegmentReviewer(
        ReviewBasis basis,
        List<ScenarioSpec> scenarios,
        @Nullable PreviousReview previous,
        Estimator estimator,
        boolean withRisk) {

    /** {@code partOfExposure} is the segment's part of an exposure that it shares with others. */
    ReviewedSegment review(SegmentPlan plan, double partOfExposure) {
        WarningLog log = new WarningLog(plan.id());
        Attempt<SegmentValuer> opened =
                Attempt.of(() -> new SegmentValuer(plan, basis, estimator, withRisk), refusal -> refusal);
        SegmentValuer valuer = opened.value();
        if (valuer == null) {
            return failed(plan, List.of(), opened.problem(), log);
        }
        List<MethodResult> fitted = plan.hasTriangle() ? fitMethods(valuer, log) : List.of();
        List<MethodResult> methods = previous != null && estimator.keepsWorkings()
                ? previous.withLastFactors(plan.id(), fitted, estimator)
                : fitted;
        Attempt<SegmentReserves> derived = Attempt.of(valuer::reserves, refusal -> refusal);
        SegmentReserves reserves = derived.value();
        if (reserves == null) {
            return failed(plan, methods, derived.problem(), log);
        }
        Sides total = reserves.total(basis);
        SegmentResult result = selection(valuer, reserves, total.gross(), methods, log);
        SegmentResult projected = projected(valuer.projectedCession(), log);
        BookingWarnings.about(log, reserves, total);
        BookPart part = BookPart.of(reserves, total, valuer.risk(total.gross(), log));
        return new ReviewedSegment(
                result,
                log,
                new ReviewedSegment.BookShare(
                        part,
                        basis.cedes()
                                ? Map.of(
                                        Side.CEDED,
                                        origins(reserves, result, Side.CEDED),
                                        Side.NET,
                                        origins(reserves, result, Side.NET))
                                : Map.of(),
                        projected,
                        scenarios.stream()
                                .map(scenario -> Scenarios.shock(scenario, reserves, partOfExposure, basis, log))
                                .toList(),
                        BookedFigures.of(reserves, total, estimator.version()),
                        previous == null ? null : previous.stepTo(valuer, reserves, total.gross(), basis, log)));
    }

    private static ReviewedSegment failed(
            SegmentPlan plan, List<MethodResult> methods, @Nullable Problem problem, WarningLog log) {
        return new ReviewedSegment(
                SegmentResultBuilder.builder()
                        .id(plan.id())
                        .origins(List.of())
                        .methods(methods)
                        .calendar(List.of())
                        .problem(problem)
                        .build(),
                log,
                null);
    }

    /** Where only totals are reported, the methods without weight are not fitted. */
    private List<MethodResult> fitMethods(SegmentValuer valuer, WarningLog log) {
        SegmentPlan plan = valuer.plan();
        MethodFits fits = valuer.fits();
        SelectionWarnings.aboutData(log, fits.triangle());
        List<OriginChoice> choices = OriginChoice.allOf(plan, fits.triangle().originLabels());
        ClaimsHandling handling = ClaimsHandling.of(fits.triangle());
        List<MethodResult> results = new ArrayList<>();
        for (int index = 0; index < plan.methods().size(); index++) {
            int method = index;
            String name = plan.methods().get(method).name();
            boolean hasWeight = OriginChoice.anyWeighs(choices, name);
            if (!hasWeight && !basis.options().wantsParts()) {
                continue;
            }
            Attempt<MethodFits.FittedMethod> attempt = Attempt.of(() -> fits.of(plan, method), refusal -> refusal);
            MethodFits.FittedMethod fitted = attempt.value();
            if (fitted != null) {
                log.addOfMethod(name, hasWeight, fitted.warnings());
                MethodSpec spec = plan.methods().get(method);
                log.addOfMethod(
                        name, true, hasWeight ? handling.warningsFor(spec.model(), spec.adjustments()) : List.of());
            } else if (!hasWeight) {
                log.addOfMethod(
                        name,
                        false,
                        List.of(Warning.of(
                                ReviewCode.METHOD_FAILED,
                                "The method failed, but has no weight: "
                                        + requireNonNull(attempt.problem()).detail() + ".")));
            }
            results.add(
                    fitted == null
                            ? MethodResult.failed(plan.fitted(method), attempt.problem())
                            : MethodResult.of(plan.pooled(method), fitted.forecast())
                                    .blending(
                                            fitted.members(), fitted.forecast().triangle())
                                    .withWorkings(fitted.workings()));
        }
        return basis.options().wantsParts() ? results : List.of();
    }

    /** The gross figures, of which the book completes the total. */
    private SegmentResult selection(
            SegmentValuer valuer,
            SegmentReserves reserves,
            Reserves total,
            List<MethodResult> methods,
            WarningLog log) {
        SegmentPlan plan = valuer.plan();
        List<Reserves> origins = reserves.gross();
        SegmentResultBuilder result = SegmentResultBuilder.builder()
                .id(plan.id())
                .total(ReviewFigures.of(total))
                .origins(List.of())
                .methods(methods)
                .calendar(
                        basis.options().wantsParts()
                                ? total.payments()
                                        .dated(plan.hasTriangle() ? plan.data().valuation() : plan.valuation())
                                : List.of());
        SelectedUltimates selected = reserves.selected();
        if (selected == null) {
            return result.build();
        }
        SelectionWarnings.aboutOrder(log, plan.selections(), selected.triangle());
        SelectionWarnings.aboutSelection(log, selected, origins, basis);
        if (basis.options().wantsParts()) {
            result.origins(IntStream.range(0, origins.size())
                    .mapToObj(origin -> {
                        OriginChoice choice = selected.choices().get(origin);
                        return ReviewFigures.of(origins.get(origin))
                                .with(figures -> figures.origin(selected.triangle()
                                                .originLabels()
                                                .get(origin))
                                        .standardError(Figures.orAbsent(valuer.standardError(
                                                origin, origins.get(origin).reserve())))
                                        .weights(choice.weights())
                                        .ultimateSet(choice.ultimate() == null ? null : true)
                                        .note(choice.note()));
                    })
                    .toList());
        }
        if (basis.options().wantsParts()
                && (plan.data().exposure() != null || plan.data().reportedCounts() != null)) {
            result.ratios(UltimateRatios.of(selected.triangle(), Vectors.of(origins.size(), selected::ultimate), log));
        }
        if (basis.options().wantsMatrices()) {
            result.payments(new Grid(origins.stream()
                    .map(origin -> Arrays.copyOf(
                            origin.payments().amounts(), total.payments().amounts().length))
                    .toArray(double[][]::new)));
        }
        if (estimator.keepsWorkings()) {
            result.reservedShares(new Grid(IntStream.range(0, origins.size())
                    .mapToObj(origin -> selected.reservedShares(origin, basis))
                    .toArray(double[][]::new)));
        }
        return result.build();
    }

    private @Nullable SegmentResult projected(@Nullable SegmentValuer ceded, WarningLog log) {
        if (ceded == null) {
            return null;
        }
        WarningLog own = log.about("Ceded");
        SegmentReserves reserves = ceded.reserves();
        return selection(ceded, reserves, Reserves.sum(reserves.gross()), fitMethods(ceded, own), own);
    }

    private static List<ReviewFigures> origins(SegmentReserves reserves, SegmentResult gross, Side side) {
        return IntStream.range(0, gross.origins().size())
                .mapToObj(origin -> {
                    ReviewFigures whole = gross.origins().get(origin);
                    double kept = ReserveRisk.keptShare(reserves.origin(origin));
                    return ReviewFigures.of(reserves.origin(origin).of(side))
                            .with(figures -> figures.origin(whole.origin())
                                    .standardError(
                                            whole.standardError() == null
                                                    ? null
                                                    : whole.standardError()
                                                            * (side == Side.NET ? kept : Math.abs(1 - kept))));
                })
                .toList();
    }
}
