package dev.runoff.review.change;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.StepTiming;
import dev.runoff.triangle.succession.Succession;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets what happened between two valuations against what the previous review expected. Origins are today's rows. */
final class ActualAgainstExpected {
    private final Succession succession;
    private final SelectedUltimates before;
    private final int months;
    private final LayerPair paid;
    private final @Nullable LayerPair incurred;

    private record LayerPair(Layer earlier, Layer today, ExpectedDevelopment expected) {}

    ActualAgainstExpected(Succession succession, SelectedUltimates before, int months) {
        this.succession = succession;
        this.before = before;
        this.months = months;
        this.paid = pair(Triangle::amounts);
        this.incurred = !succession.before().has(Measure.INCURRED)
                        || !succession.today().has(Measure.INCURRED)
                ? null
                : pair(triangle -> triangle.layer(Measure.INCURRED));
    }

    ChangeParts.LayerMovement paid(int origin) {
        return movement(paid, origin, before.forecast().payments()[succession.earlierOrigin(origin)]);
    }

    ChangeParts.LayerMovement incurred(int origin) {
        return incurred == null
                ? ChangeParts.LayerMovement.UNKNOWN
                : movement(
                        incurred,
                        origin,
                        incurred.expected().incurredMovements(before, succession.earlierOrigin(origin)));
    }

    void warnOfRestatements(Warnings warnings) {
        String effect = " The effect on the ultimates is part of experience.";
        warnings.addCells(
                ChangeCode.RESTATED_HISTORY,
                restatedCells(paid),
                "Paid amounts that the previous review knew have changed." + effect);
        if (incurred != null) {
            warnings.addCells(
                    ChangeCode.RESTATED_HISTORY,
                    restatedCells(incurred),
                    "Incurred amounts that the previous review knew have changed." + effect);
        }
        double[] earlier = succession.before().exposures();
        double[] now = succession.today().exposures();
        warnings.addNames(
                ChangeCode.RESTATED_EXPOSURE,
                succession
                        .today()
                        .originsWhere(origin -> succession.earlierOrigin(origin) >= 0
                                && differ(earlier[succession.earlierOrigin(origin)], now[origin])),
                "The exposure of origins {} has changed since the previous review." + effect);
    }

    private LayerPair pair(Function<Triangle, Layer> layer) {
        Layer earlier = layer.apply(succession.before());
        Layer today = layer.apply(succession.today());
        return new LayerPair(earlier, today, new ExpectedDevelopment(new StepTiming(succession, earlier, today)));
    }

    /** A restatement can be told from a payment only where today's triangle still has the previous valuation's column. */
    private ChangeParts.LayerMovement movement(LayerPair layers, int origin, double[] expected) {
        int earlier = succession.earlierOrigin(origin);
        int last = layers.earlier().lastKnown(earlier);
        int column = last < 0
                ? -1
                : Succession.columnAt(succession.today(), succession.before().ageMonths(last));
        double known = layers.earlier().latest(earlier);
        double knownNow = column < 0 ? Double.NaN : layers.today().cumulative(origin, column);
        double restated = differ(known, knownNow) ? knownNow - known : 0;
        return new ChangeParts.LayerMovement(
                layers.expected().within(months, earlier, expected),
                layers.today().latest(origin) - known - restated,
                restated);
    }

    private List<CellLabel> restatedCells(LayerPair layers) {
        Triangle today = succession.today();
        List<CellLabel> cells = new ArrayList<>();
        for (int origin = 0; origin < today.origins(); origin++) {
            int earlier = succession.earlierOrigin(origin);
            for (int age = 0; earlier >= 0 && age < today.firstFuture(origin); age++) {
                int column = Succession.columnAt(succession.before(), today.ageMonths(age));
                if (column >= 0
                        && differ(
                                layers.earlier().cumulative(earlier, column),
                                layers.today().cumulative(origin, age))) {
                    cells.add(today.label(origin, age));
                }
            }
        }
        return cells;
    }

    /** Beyond rounding. What is unknown differs from nothing. */
    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-10 * Math.max(Math.abs(one), Math.abs(other));
    }
}
