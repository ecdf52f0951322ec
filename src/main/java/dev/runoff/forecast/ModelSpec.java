package dev.runoff.forecast;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.forecast.move.Move;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model with its settings. Each implementation is a record that is also the model's JSON schema. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@Schema(description = "A model with its settings. type selects it.")
public interface ModelSpec {

    /** Fits the model, or throws a refusal whose pointers start at /triangle or /model. */
    Fit fit(Triangle triangle, Options options);

    /** The amounts to fit; null for values. {@link #fit} gets the triangle with that layer selected. */
    default @Nullable FittedLayer layer() {
        return null;
    }

    default Set<DataNeed> needs() {
        return Set.of();
    }

    /** Whether the incurred amounts move its ultimates. */
    default boolean usesIncurred() {
        return layer() == FittedLayer.INCURRED || needs().contains(DataNeed.INCURRED);
    }

    /** Whether it reads the exposure. */
    default boolean usesExposure() {
        return needs().contains(DataNeed.POSITIVE_EXPOSURE);
    }

    /** Whether each origin has a level of its own, which takes up any change of its exposure. */
    default boolean absorbsExposure() {
        return false;
    }

    /** What fitting a triangle of this size takes, beyond what every estimate does. */
    Cost cost(Extent extent, Options options);

    /** The size of the blocks in which its cells are correlated, which sets the cost of a portfolio. */
    default int cellsPerBlock(Extent extent) {
        return 1;
    }

    /** False for a method that has no standard error on any data. */
    default boolean givesErrors() {
        return true;
    }

    /** The number of simulated runs asked for. */
    default int runs() {
        return 0;
    }

    /** This spec for another valuation. A model overrides it if a setting names an origin, an age or a diagonal. */
    default ModelSpec movedBy(Move move) {
        return this;
    }

    /** The spec that an answer repeats. One that only wraps another gives that other. */
    default ModelSpec shown() {
        return this;
    }

    default String type() {
        return typeOf(getClass());
    }

    static String typeOf(Class<? extends ModelSpec> spec) {
        return requireNonNull(spec.getAnnotation(JsonTypeName.class)).value();
    }
}
