package dev.runoff.model.chainladder;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "Factors from elsewhere, which are blended with the estimated ones. Without weight or volume they replace them. Your own factors stay as they are.")
@RecordBuilder
public record FactorBenchmark(
        @Schema(
                description =
                        "The benchmark's factor from each column to the next; null keeps the estimate. Give this or tag.")
        @JsonSetter(contentNulls = Nulls.SET)
        @Nullable
        List<@Nullable @Positive Double> factors,

        @Schema(
                description =
                        "In a review: pool the link ratios of all segments that have this segment's value of this tag.")
        @Nullable
        String tag,

        @Schema(description = "The benchmark's weight in every step.") @DecimalMin("0") @DecimalMax("1") @Nullable
        Double weight,

        @Schema(
                description =
                        "In place of weight: a step whose link ratios start from cumulatives that add up to V gives the benchmark the weight volume / (volume + V).")
        @Positive
        @Nullable
        Double volume)
        implements Borrowing, FactorBenchmarkBuilder.With {

    List<@Nullable Double> checkedFactors(Triangle triangle, String pointer) {
        List<@Nullable Double> given = checked(factors, "factors", pointer);
        Violations violations = Violations.invalidRequest();
        violations.requireSize(pointer + "/factors", given, triangle.ages() - 1, "step from a column to the next");
        violations.refuseIfAny();
        return given;
    }

    /** The rules with each blended factor in the place of an own one, so that it is treated like a selection. */
    List<StepRule> blendedInto(
            List<StepRule> rules, Triangle triangle, LinkPairs pairs, String pointer, Findings findings) {
        List<@Nullable Double> given = checkedFactors(triangle, pointer);
        List<StepRule> blended = new ArrayList<>(rules);
        for (int age = 0; age < rules.size(); age++) {
            Double borrowed = given.get(age);
            if (borrowed != null && rules.get(age).factor() == null) {
                DevelopmentStep own = pairs.select(age, rules.get(age));
                double share = own.volume() == 0 ? 1 : weightBeside(pairs.cumulatives(own, age));
                blended.set(age, rules.get(age).withFactor(own.estimate() + share * (borrowed - own.estimate())));
                findings.add(Parameter.of(
                        "benchmark-factor", triangle.developmentLabels().get(age), borrowed));
                findings.add(Parameter.of(
                        "benchmark-weight", triangle.developmentLabels().get(age), share));
            }
        }
        return blended;
    }
}
