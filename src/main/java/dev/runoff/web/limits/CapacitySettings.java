package dev.runoff.web.limits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.work.Parallel;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under runoff.capacity, which hold for each lane.
 *
 * @param threads the computations that run at once; by default one a core
 * @param queue the computations that may wait
 * @param patience the longest that a request waits for its turns, in all
 */
@Validated
@ConfigurationProperties(prefix = "runoff.capacity", ignoreUnknownFields = false)
record CapacitySettings(
        @Positive @Nullable Integer threads,
        @PositiveOrZero @DefaultValue("64") int queue,
        @DurationMin(millis = 0) @DefaultValue("30s") Duration patience) {

    int threadsOrCores() {
        return requireNonNullElse(threads, Parallel.threads());
    }
}
