package dev.runoff.table.suggest;

import dev.runoff.recipe.AmountKind;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Source;
import dev.runoff.recipe.SourceBuilder;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.table.source.SheetRange;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The grids that seem to be the layers of one triangle. */
final class GridSegment {
    final Map<Quantity, GridSample> layers = new EnumMap<>(Quantity.class);
    final List<Question> questions = new ArrayList<>();
    final GridSample first;
    String id = "";

    /** Why it may be no segment of its own, so that it is left out until the caller decides. */
    @Nullable
    String doubt;

    /** The column of its exposure, in its own grid or in the one table that has that column. */
    @Nullable
    String exposure;

    GridSegment(Quantity quantity, GridSample first) {
        this.first = first;
        layers.put(quantity, first);
    }

    Source source(boolean isOnlyTable) {
        Source source = SourceBuilder.builder()
                .segment(id.equals(SegmentNames.ONLY_ID) ? null : id)
                .build();
        for (Map.Entry<Quantity, GridSample> layer : layers.entrySet()) {
            source = source.with(
                    layer.getKey(),
                    isOnlyTable ? new Amounts(null, null, layer.getValue().basis, null) : measure(layer.getValue()));
        }
        return exposure == null
                ? source
                : source.withExposure(Amounts.of(exposure, null))
                        .withAmounts(first.grid.holdsPercentages() ? AmountKind.LOSS_RATIOS : null);
    }

    static Amounts measure(GridSample grid) {
        String name = grid.table.name();
        return Amounts.of(
                name.matches("\\d+") || SheetRange.parse(name).isPresent()
                        ? Integer.toString(grid.table.number())
                        : name,
                grid.basis);
    }
}
