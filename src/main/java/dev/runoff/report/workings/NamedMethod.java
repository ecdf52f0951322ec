package dev.runoff.report.workings;

import static java.util.Objects.requireNonNull;

import dev.runoff.adjustment.Adjustment;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.review.answer.LastFactors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fitted model under the name that the workbook gives it. */
public record NamedMethod(
        String name,
        ModelSpec model,
        @Nullable List<Adjustment> adjustments,
        @Nullable String note,
        @Nullable MethodWorkings workings,
        @Nullable LastFactors lastFactors) {

    /** Its workings, where it is known to have them. */
    MethodWorkings worked() {
        return requireNonNull(workings);
    }

    @Nullable
    ChainLadder pattern() {
        return MethodWorkings.patternOf(model);
    }

    boolean isOnIncurred() {
        return model.layer() == FittedLayer.INCURRED;
    }

    String layerName() {
        return isOnIncurred() ? "Incurred" : "Paid";
    }
}
