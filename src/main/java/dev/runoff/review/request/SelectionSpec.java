package dev.runoff.review.request;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewSelection",
        description = "How the ultimate of some origins is chosen: by weights, or as an amount.")
@RecordBuilder
public record SelectionSpec(
        @Schema(description = "The labels of the origins. Default all.") @Size(min = 1) @Nullable
        List<String> origins,

        @Schema(description = "The weight of each method, by its name. The weights add up to 1.") @Nullable
        Map<String, Double> weights,

        @Schema(
                description = "The ultimate of one origin, for its whole period. It is paid out as the weights before"
                        + " it would pay.")
        @Nullable
        Double ultimate,

        @Schema(description = "The reason. An entry with only a note leaves the choice as it is.")
        @Size(max = 2000)
        @Nullable
        String note,

        @Schema(description = "In place of origins: the newest so many, whichever they are.") @Min(1) @Nullable
        Integer latest)
        implements SelectionSpecBuilder.With {

    /** A few for each origin of the largest triangle. */
    static final int MOST = 2000;

    /** The origins that it covers, in a triangle of these. */
    public List<String> among(List<String> labels) {
        return origins != null
                ? origins
                : latest == null ? labels : labels.subList(Math.max(0, labels.size() - latest), labels.size());
    }
}
