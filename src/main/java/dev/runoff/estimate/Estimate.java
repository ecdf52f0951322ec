package dev.runoff.estimate;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.runoff.adjustment.AppliedAdjustments;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Diagnostics;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.IncurredProjection;
import dev.runoff.forecast.ModelSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A completed triangle with its reserves, errors and diagnostics. Every model answers in this shape.")
@Sections({IncurredProjection.class, AppliedAdjustments.class})
@RecordBuilder
public record Estimate(
        @Schema(description = "The model with every default and seed filled in. Sent again, it gives the same answer.")
        ModelSpec model,

        @Schema(description = "The version of the service.") String version,
        @Schema(description = "All origins together.") Reserve total,
        @Schema(description = "Each origin, oldest first.") List<Reserve> origins,

        @Schema(description = "The reserve by future calendar period.")
        List<CashFlow> calendar,

        @Schema(description = "The present value, when discount rates are given.") @Nullable
        Discounted discounted,

        @Schema(description = "The completed square; left out of a summary.") @Nullable
        Completion completion,

        @Schema(description = "The model's parameters.") List<Parameter> parameters,
        @Schema(description = "How well the model fits.") Diagnostics diagnostics,

        @Schema(description = "Every assumption that was made for the caller. Read them before using the figures.")
        List<Warning> warnings,

        @Schema(hidden = true) @JsonAnyGetter Map<String, Object> sections,
        @JsonIgnore @Nullable MethodWorkings workings)
        implements EstimateBuilder.With {

    /** The model's own section of this type, if the estimate has it. */
    public <T extends Record> Optional<T> section(Class<T> type) {
        return sections.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
