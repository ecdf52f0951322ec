package dev.runoff.review.request;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.recipe.Recipe;
import dev.runoff.triangle.TriangleSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Actuaries save this request and reopen it years later, so no field may be removed or change its meaning. */
@Schema(description = "A whole quarter-end. This request is also the file to save.")
@RecordBuilder
public record ReviewRequest(
        @Schema(description = "Your own words about the review.") @Size(max = 2000) @Nullable
        String note,

        @Schema(
                description = "The methods of every segment that has none of its own. Default the consensus, then the"
                        + " chain ladder and Cape Cod on each layer that the data allow.")
        @Size(min = 1)
        @Nullable
        List<@Valid MethodSpec> methods,

        @Schema(description = "The selections of every segment that has none of its own. Default the first method.")
        @Size(max = SelectionSpec.MOST)
        @Nullable
        List<@Valid SelectionSpec> selections,

        @Schema(
                description = "The model whose distribution is laid around the selected reserve of every segment that"
                        + " has none of its own. Default consensus.")
        @Valid
        @Nullable
        ModelSpec risk,

        @Schema(description = "The parts of the book, all at one valuation. An import's items go here unchanged.")
        @NotNull
        @NotEmpty
        List<@Valid SegmentSpec> segments,

        @Schema(
                description = "The correlation between the segments' reserves: one number, or a matrix with a row and a"
                        + " column for each segment. Default 0.2.")
        @Nullable
        NumberOrGrid correlation,

        @Schema(description = "How to set the IFRS 17 risk adjustment. Default none.") @Valid @Nullable
        RiskAdjustmentSpec riskAdjustment,

        @Schema(
                description = "Whether the reserve includes losses that will happen after the valuation, in an origin"
                        + " period that has not ended. Default false.")
        @Nullable
        Boolean includeUnearned,

        @Schema(description = "What to report.") @Valid @Nullable
        Options options,

        @Schema(
                description = "The last review's request. Segments match by id, and origins by label. Its own previous"
                        + " is ignored.")
        @Valid
        @Nullable
        ReviewRequest previous,

        @Schema(description = "What a roll-forward changed or could not carry. A review ignores it.") @Nullable
        List<ReviewWarning> warnings,

        @Schema(description = "The claims handling expenses of every segment that has none of its own. Default none.")
        @Valid
        @Nullable
        ExpensesSpec expenses,

        @Schema(description = "Shocks whose effect on the figures is wanted.") @Size(max = ScenarioSpec.MOST) @Nullable
        List<@Valid ScenarioSpec> scenarios,

        @Schema(description = "The heading of reports. It changes no figure.") @Nullable
        String title,

        @Schema(description = "The currency that reports name, such as EUR. It changes no figure.") @Nullable
        String currency,

        @Schema(description = "What one unit of the amounts stands for in reports, such as 1000. It changes no figure.")
        @Positive
        @Nullable
        Double unit,

        @Schema(description = "Who answers for the review.") @Size(max = 20) @Nullable
        List<@Valid SignOff> signOff,

        @Schema(
                description =
                        "How the data were imported. The review keeps it, and a roll-forward carries it. It changes no figure.")
        @Valid
        @Nullable
        Recipe recipe)
        implements ReviewRequestBuilder.With {

    public ReviewRequest {
        previous = previous == null ? null : previous.alone();
    }

    /** This review without the one before it. */
    public ReviewRequest alone() {
        return with(review -> review.previous(null).warnings(null));
    }

    public Map<String, TriangleSpec> triangles() {
        Map<String, TriangleSpec> triangles = new LinkedHashMap<>();
        for (int k = 0; k < segments.size(); k++) {
            SegmentSpec segment = segments.get(k);
            String own = "/segments/" + k;
            Optional.ofNullable(segment.triangle()).ifPresent(data -> triangles.put(own + "/triangle", data));
            Optional.ofNullable(segment.bookedUltimates())
                    .ifPresent(data -> triangles.put(own + "/bookedUltimates", data));
            Optional.ofNullable(segment.ceded())
                    .map(CededSpec::triangle)
                    .ifPresent(data -> triangles.put(own + "/ceded/triangle", data));
        }
        if (previous != null) {
            previous.triangles().forEach((pointer, triangle) -> triangles.put("/previous" + pointer, triangle));
        }
        return triangles;
    }

    public Map<String, ModelSpec> fittedModels() {
        Map<String, ModelSpec> models = new LinkedHashMap<>();
        addModels(models, "", methods, risk);
        for (int k = 0; k < segments.size(); k++) {
            SegmentSpec segment = segments.get(k);
            String own = "/segments/" + k;
            addModels(models, own, segment.methods(), segment.risk());
            Optional.ofNullable(segment.ceded())
                    .ifPresent(ceded -> addModels(models, own + "/ceded", ceded.methods(), null));
            Optional.ofNullable(segment.patterns())
                    .map(PatternsSpec::paid)
                    .ifPresent(pattern -> models.put(own + "/patterns/paid", pattern));
            Optional.ofNullable(segment.patterns())
                    .map(PatternsSpec::incurred)
                    .ifPresent(pattern -> models.put(own + "/patterns/incurred", pattern));
        }
        if (previous != null) {
            previous.fittedModels().forEach((pointer, model) -> models.put("/previous" + pointer, model));
        }
        return models;
    }

    private static void addModels(
            Map<String, ModelSpec> models, String owner, @Nullable List<MethodSpec> methods, @Nullable ModelSpec risk) {
        for (int k = 0; methods != null && k < methods.size(); k++) {
            models.put(owner + "/methods/" + k + "/model", methods.get(k).model());
        }
        if (risk != null) {
            models.put(owner + "/risk", risk);
        }
    }
}
