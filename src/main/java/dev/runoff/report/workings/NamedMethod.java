package dev.runoff.report.workings;

import dev.runoff.adjustment.Adjusted;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.Patterned;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model under the name that the workbook gives it. */
public record NamedMethod(
        String name,
        ModelSpec model,
        @Nullable List<Adjustment> adjustments,
        @Nullable String note) {
    private static final Options WITH_LINK_RATIOS = new Options(List.of(), null, Detail.FULL);
    private static final Options MEANS_ONLY = new Options(List.of(), null, Detail.TOTALS);

    /** The selections of a model that a spreadsheet can work out; null for any other. */
    @Nullable
    ChainLadder pattern() {
        return model instanceof Patterned patterned && model.runs() == 0 ? patterned.pattern() : null;
    }

    /** Whether the workbook gives it formulas. */
    public boolean isLive() {
        return pattern() != null;
    }

    boolean isOnIncurred() {
        return model.layer() == FittedLayer.INCURRED;
    }

    String layerName() {
        return isOnIncurred() ? "Incurred" : "Paid";
    }

    ModelSpec adjusted() {
        return Adjusted.of(model, adjustments);
    }

    /** No more than the workings need of a fit. */
    Options refitOptions() {
        return isLive() ? WITH_LINK_RATIOS : MEANS_ONLY;
    }
}
