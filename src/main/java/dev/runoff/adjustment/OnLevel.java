package dev.runoff.adjustment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Kebab;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Earning;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonTypeName("on-level")
@Schema(
        description =
                "Brings each origin's earned premium to today's rates, by the parallelogram method. It needs exposure and valuation.")
public record OnLevel(
        @Schema(description = "The changes of the premium rates, in any order.") @NotNull @Size(min = 1, max = 1200)
        List<@Valid RateChange> changes,

        @Schema(
                description = "The term of a policy in months. Underwriting periods do not need it.",
                defaultValue = "12")
        @Min(1)
        @Max(1200)
        Integer termMonths)
        implements Adjustment {

    @Schema(description = "One change of the premium rates, or of the benefits.")
    public record RateChange(
            @Schema(description = "The first day on which it holds.") @NotNull
            LocalDate date,

            @Schema(description = "The change, with 0.05 for a rise of 5%.")
            @NotNull
            @DecimalMin(value = "-1", inclusive = false)
            @DecimalMax("10")
            Double change,

            @Schema(
                    description =
                            "new-policies, the default, changes the rates of the policies that are written from that day. policies-in-force changes all"
                                    + " premium that is earned from it. benefits changes the cost of the losses that happen from it.")
            @Nullable
            Target appliesTo) {

        Target target() {
            return requireNonNullElse(appliesTo, Target.NEW_POLICIES);
        }
    }

    /** What a change alters. */
    public enum Target implements Kebab {
        NEW_POLICIES,
        POLICIES_IN_FORCE,
        BENEFITS
    }

    public OnLevel {
        termMonths = requireNonNullElse(termMonths, 12);
    }

    @Override
    public Restatement apply(Triangle triangle, String pointer, Warnings warnings) {
        List<Double> premiums = triangle.spec().exposure();
        LocalDate valuation = triangle.spec().valuation();
        if (premiums == null) {
            throw Refusal.invalid("/triangle/exposure", "on-level needs the earned premium of each origin as exposure");
        }
        if (valuation == null) {
            throw Refusal.invalid(
                    "/triangle/valuation",
                    "on-level needs the valuation date, such as 2025-12-31, to place the origins among the changes");
        }
        List<RateChange> inOrder =
                changes.stream().sorted(Comparator.comparing(RateChange::date)).toList();
        double end = months(valuation.plusDays(1));
        Integer policyMonths = triangle.spec().policyMonths();
        Parallelogram parallelogram = new Parallelogram(
                new Earning(triangle.extent().originMonths(), requireNonNullElse(policyMonths, termMonths)),
                policyMonths != null);
        List<Parallelogram.Step> written = steps(inOrder, Target.NEW_POLICIES);
        List<Parallelogram.Step> inForce = steps(inOrder, Target.POLICIES_IN_FORCE);
        List<Parallelogram.Step> benefits = steps(inOrder, Target.BENEFITS);
        List<Double> restated = new ArrayList<>();
        List<Parameter> factors = new ArrayList<>();
        for (int origin = 0; origin < premiums.size(); origin++) {
            double start = end - triangle.ageAtValuation(origin);
            // Richer benefits today make a past premium go as much less far as a cut in the rates would.
            double factor =
                    parallelogram.factor(written, inForce, start) / parallelogram.factor(List.of(), benefits, start);
            if (!Double.isFinite(factor * premiums.get(origin))) {
                throw Refusal.invalid(
                        pointer + "/changes", "together take the rates beyond the range of numbers; write 5% as 0.05");
            }
            restated.add(premiums.get(origin) * factor);
            factors.add(Parameter.of("on-level-factor", triangle.originLabels().get(origin), factor));
        }
        RateWarnings.addIfLarge(
                warnings,
                "rate change",
                changes.stream().map(RateChange::change).toList());
        warnings.addNames(
                AdjustmentCode.CHANGES_AFTER_VALUATION,
                inOrder.stream()
                        .map(RateChange::date)
                        .filter(valuation::isBefore)
                        .map(LocalDate::toString)
                        .toList(),
                "The rate changes of {} lie after the valuation. They count in today's rate level.");
        return Restatement.ofHistory(triangle, triangle.spec().withExposure(restated), factors);
    }

    private static List<Parallelogram.Step> steps(List<RateChange> inOrder, Target target) {
        return inOrder.stream()
                .filter(change -> change.target() == target)
                .map(change -> new Parallelogram.Step(months(change.date()), change.change()))
                .toList();
    }

    /** The start of the day, with every month of the same length. */
    private static double months(LocalDate date) {
        return 12.0 * date.getYear() + date.getMonthValue() + (date.getDayOfMonth() - 1.0) / date.lengthOfMonth();
    }

    @Override
    public @Nullable String whyIdle(ModelSpec model) {
        if (model.absorbsExposure()) {
            return "the model fits each origin's level to its own amounts: use one that compares loss ratios, such as cape-cod";
        }
        return model.usesExposure() ? null : "the model uses no premium: use one that does, such as cape-cod";
    }
}
