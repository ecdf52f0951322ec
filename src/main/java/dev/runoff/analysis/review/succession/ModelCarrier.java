package dev.runoff.analysis.review.succession;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.Adjustment;
import dev.runoff.adjustment.Inflation;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.credibility.Credibility;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.CellLabel;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries a model's settings to the next valuation by label and age, never by position. {@code SettingCoverageTest}
 * fails when a model gains a setting of which nobody has decided whether it needs a rule here.
 */
public record ModelCarrier(Succession succession, Warnings warnings) {

    /** The code of the warning that a model has lost its priors, and so is no longer the same model. */
    public static final String PRIORS_LOST = "priors-not-carried";

    public ModelSpec carry(ModelSpec model) {
        ModelSpec carried = RecordFields.changeList(model, "expectedLossRatios", Double.class, this::lossRatios);
        AgeMapping ages = new AgeMapping(onLayerOf(model));
        CellCarrier cells = new CellCarrier(ages, warnings);
        if (carried instanceof ChainLadder pattern) {
            return pattern(ages, pattern);
        }
        if (carried instanceof Credibility credibility) {
            return new PriorCarrier(ages, warnings).carry(credibility);
        }
        carried = RecordFields.change(carried, "pattern", ChainLadder.class, pattern -> pattern(ages, pattern));
        carried = RecordFields.changeList(
                carried,
                "exclude",
                CellLabel.class,
                excluded -> cells.amounts(excluded, ages.today().amounts()));
        carried = RecordFields.changeList(
                carried, "shocks", Integer.class, diagonals -> cells.diagonals("shocks", diagonals, 1));
        return RecordFields.change(
                carried,
                "poolFrom",
                String.class,
                label -> cells.boundary("poolFrom", label, ages.columnsAt(label), false));
    }

    public Adjustment carry(Adjustment adjustment) {
        int months = requireNonNullElse(succession.months(), 0);
        return adjustment instanceof Inflation inflation && months > 0
                ? new InflationCarrier(inflation, months).carry(warnings)
                : adjustment;
    }

    private ChainLadder pattern(AgeMapping ages, ChainLadder pattern) {
        if (pattern.factors() != null
                && pattern.factors().size() != ages.before().ages() - 1) {
            warnings.add(
                    CellCarrier.LOST,
                    "The previous factors do not match the previous triangle's steps, so the pattern was copied as it stood.");
            return pattern;
        }
        return new PatternCarrier(ages, pattern, warnings).carry();
    }

    /** If a triangle lacks the layer the model fails by itself, and until then the paid cells stand in. */
    private Succession onLayerOf(ModelSpec model) {
        if (model.layer() != FittedLayer.INCURRED || !namesCells(model)) {
            return succession;
        }
        try {
            return new Succession(
                    Fitting.fittedLayer(succession.before(), model), Fitting.fittedLayer(succession.today(), model));
        } catch (Refusal noLayer) {
            return succession;
        }
    }

    /** Spares most models the copy of both triangles. */
    private static boolean namesCells(ModelSpec model) {
        ChainLadder pattern =
                model instanceof ChainLadder own ? own : RecordFields.get(model, "pattern", ChainLadder.class);
        return pattern == null
                || pattern.exclude() != null
                || pattern.factors() != null
                || pattern.steps() != null
                || pattern.tail() != null;
    }

    /** A new origin takes the ratio of the origin before it.  */
    private List<Double> lossRatios(List<Double> ratios) {
        if (ratios.size() != succession.before().origins()) {
            warnings.add(
                    CellCarrier.LOST,
                    "The previous expectedLossRatios do not match the previous origins, so they were copied as they stood.");
            return ratios;
        }
        boolean disjoint = succession.monthsByAge() == null;
        List<Double> carried = new ArrayList<>();
        double nearest = ratios.get(disjoint ? ratios.size() - 1 : 0);
        for (int origin = 0; origin < succession.today().origins(); origin++) {
            int earlier = succession.earlierOrigin(origin);
            nearest = earlier < 0 ? nearest : ratios.get(earlier);
            carried.add(nearest);
        }
        warnings.addNames(
                "setting-extended",
                succession.newOrigins(),
                "expectedLossRatios had no entry for origins {}, which take that of the nearest origin. Give them their own.");
        return carried;
    }
}
