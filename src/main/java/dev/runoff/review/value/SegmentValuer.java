package dev.runoff.review.value;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Refusal;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.derive.Cession;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.derive.SelectedReserves;
import dev.runoff.review.derive.StatedReserves;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.select.MethodFits;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one segment from its data to its blocks and its risk, today or at the previous valuation. It is used by one thread. */
public final class SegmentValuer {
    private final SegmentPlan plan;
    private final ReviewBasis basis;
    private final Estimator estimator;
    private final @Nullable MethodFits fits;
    private final @Nullable Attempt<RiskModel> riskModel;
    private final @Nullable SegmentValuer ceded;
    private @Nullable SelectedUltimates selected;

    /** It is refused if a triangle is not valid. The risk model goes first, so that a method with the same model needs no fit of its own. */
    public SegmentValuer(SegmentPlan plan, ReviewBasis basis, Estimator estimator, boolean withRisk) {
        this.plan = plan;
        this.basis = basis;
        this.estimator = estimator;
        MethodFits own = plan.hasTriangle() ? new MethodFits(checked(plan), estimator) : null;
        SegmentPlan cededPlan = plan.cededPlan();
        this.fits = own;
        this.ceded = cededPlan == null ? null : new SegmentValuer(cededPlan, basis, estimator, false);
        this.riskModel = own != null && withRisk
                ? Attempt.of(() -> new RiskModel(plan.risk(), own, basis), plan::aboutRisk)
                : null;
    }

    public SegmentPlan plan() {
        return plan;
    }

    /** The fits to the triangle of a segment that has one. */
    public MethodFits fits() {
        return requireNonNull(fits);
    }

    /** The valuer of a ceded triangle that is projected by itself; otherwise null. */
    public @Nullable SegmentValuer projectedCession() {
        return ceded != null && requireNonNull(plan.spec().ceded()).projects() ? ceded : null;
    }

    /** It is refused if a method that has weight is. */
    public SegmentReserves reserves() {
        if (fits != null && selected == null) {
            selected = fits.select(plan);
        }
        List<Reserves> gross = selected == null
                ? StatedReserves.of(requireNonNull(plan.spec().stated()), basis)
                : SelectedReserves.of(selected, basis);
        return new SegmentReserves(plan, selected, gross, cession(gross));
    }

    /** The risk of the gross total; null, with a warning, if the risk model gives none. */
    public @Nullable ReserveRisk risk(Reserves total, WarningLog log) {
        if (riskModel == null) {
            return plan.spec().stated() == null
                    ? null
                    : ReserveRisk.stated(plan.spec().stated(), total);
        }
        RiskModel model = riskModel.value();
        ReserveRisk risk = null;
        if (model != null) {
            log.addOfRisk(model.warnings());
            risk = model.around(total, estimator, log);
        }
        if (risk == null) {
            Problem problem = riskModel.problem();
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

    /** The standard error of an origin's gross reserve; NaN if there is none. */
    public double standardError(int origin, double reserve) {
        RiskModel model = riskModel == null ? null : riskModel.value();
        return model == null ? Double.NaN : model.standardError(origin, reserve);
    }

    private Cession cession(List<Reserves> gross) {
        CededSpec spec = plan.spec().ceded();
        if (spec == null) {
            return Cession.none(gross);
        }
        SegmentValuer projected = projectedCession();
        return projected != null
                ? Cession.projected(
                        spec,
                        gross,
                        projected.reserves().gross(),
                        projected.fits().triangle(),
                        basis)
                : Cession.byShare(
                        spec, gross, ceded == null ? null : ceded.fits().triangle(), basis);
    }

    private static Triangle checked(SegmentPlan plan) {
        try {
            return Triangle.of(plan.data());
        } catch (Refusal refusal) {
            throw plan.aboutData(refusal);
        }
    }
}
