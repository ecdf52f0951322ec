package dev.runoff.adjustment;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model that is fitted to a restated triangle, and answers for the real one. Its refusals may point at /adjustments. */
public final class Adjusted implements ModelSpec {
    private final ModelSpec model;
    private final List<Adjustment> adjustments;

    private Adjusted(ModelSpec model, List<Adjustment> adjustments) {
        this.model = model;
        this.adjustments = adjustments;
    }

    /** The model itself if there is no adjustment. */
    public static ModelSpec of(ModelSpec model, @Nullable List<Adjustment> adjustments) {
        return adjustments == null || adjustments.isEmpty() ? model : new Adjusted(model, adjustments);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        AdjustedTriangle adjusted = AdjustedTriangle.of(triangle, adjustments);
        Fit fit = Fitting.fit(adjusted.triangle(), model, options);
        Forecast forecast = fit.forecast();
        for (int k = adjustments.size() - 1; k >= 0; k--) {
            forecast = adjusted.steps().get(k).undo().of(forecast, model);
        }
        fit.findings().warnings().addAll(adjusted.warnings());
        for (Adjustment adjustment : adjustments) {
            String reason = adjustment.whyIdle(model);
            if (reason != null) {
                fit.findings()
                        .warn(
                                AdjustmentCode.ADJUSTMENT_IDLE,
                                adjustment.type() + " changes little or nothing, because " + reason + ".");
            }
        }
        warnOfNominalPremiums(triangle, fit.findings().warnings());
        fit.findings().addSection(new AppliedAdjustments(adjusted.applied()));
        return new Fit(forecast, fit.findings());
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return Fitting.cost(extent, model, options).plus(AdjustedTriangle.cost(extent, adjustments));
    }

    @Override
    public int cellsPerBlock(Extent extent) {
        return model.cellsPerBlock(extent);
    }

    @Override
    public boolean givesErrors() {
        return model.givesErrors();
    }

    @Override
    public boolean usesIncurred() {
        return model.usesIncurred();
    }

    @Override
    public boolean usesExposure() {
        return model.usesExposure();
    }

    @Override
    public boolean absorbsExposure() {
        return model.absorbsExposure();
    }

    @Override
    public int runs() {
        return model.runs();
    }

    @Override
    public ModelSpec shown() {
        return model;
    }

    @Override
    public String type() {
        return model.type();
    }

    /** Restated losses over premiums that still grow with prices would count the inflation twice. */
    private void warnOfNominalPremiums(Triangle triangle, Warnings warnings) {
        boolean restatesLosses = adjustments.stream().anyMatch(Inflation::restatesLosses);
        if (restatesLosses
                && model.usesExposure()
                && !model.absorbsExposure()
                && triangle.spec().exposure() != null
                && adjustments.stream().noneMatch(OnLevel.class::isInstance)) {
            warnings.add(
                    AdjustmentCode.PREMIUMS_NOT_RESTATED,
                    "inflation restates the losses but not the exposure. If that is a premium which rose with prices, the model"
                            + " counts past inflation twice: add on-level, or give an exposure that inflation does not touch, such as policy years.");
        }
    }
}
