package dev.runoff.web.limits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.work.Limits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The settings under runoff.limits. One that is absent keeps its value in {@link Limits#DEFAULT}. */
@Validated
@ConfigurationProperties(prefix = "runoff.limits", ignoreUnknownFields = false)
record LimitSettings(
        @Positive @Max(10_000) @Nullable Integer periods,
        @Nullable DataSize bodyBytes,
        @Nullable DataSize reviewBytes,
        @Nullable DataSize streamBytes,
        @Nullable DataSize fileBytes,
        @Min(8) @Max(64) @Nullable Integer nesting,
        @Min(25) @Max(1000) @Nullable Integer numberLength,
        @Min(20) @Max(10_000) @Nullable Integer labelLength,
        @Positive @Nullable Integer items,
        @Positive @Nullable Integer lines,
        @Positive @Nullable Integer models,
        @Positive @Nullable Integer simulations,
        @Positive @Nullable Double operations,
        @Nullable DataSize memoryBytes,
        @DurationMin(millis = 1) @Nullable Duration deadline) {

    /** A body is held in one array. */
    private static final long LARGEST_BODY = 1L << 30;

    Limits limits(HeapShares heap) {
        Limits standard = Limits.DEFAULT;
        long body = bytes("body-bytes", bodyBytes, standard.bodyBytes(), LARGEST_BODY);
        // Whoever has chosen a size for bodies has chosen it for reviews too. A reader holds two copies, and the parsed
        // request.
        long review = bodyBytes != null ? body : Math.max(body, Math.min(standard.reviewBytes(), heap.bodies() / 3));
        return new Limits(
                requireNonNullElse(periods, standard.periods()),
                body,
                bytes("review-bytes", reviewBytes, review, LARGEST_BODY),
                bytes("stream-bytes", streamBytes, standard.streamBytes(), Long.MAX_VALUE),
                bytes("file-bytes", fileBytes != null ? fileBytes : streamBytes, standard.fileBytes(), Long.MAX_VALUE),
                requireNonNullElse(nesting, standard.nesting()),
                requireNonNullElse(numberLength, standard.numberLength()),
                requireNonNullElse(labelLength, standard.labelLength()),
                requireNonNullElse(items, standard.items()),
                requireNonNullElse(lines, standard.lines()),
                requireNonNullElse(models, standard.models()),
                requireNonNullElse(simulations, standard.simulations()),
                requireNonNullElse(operations, standard.operations()),
                bytes("memory-bytes", memoryBytes, standard.memoryBytes(), heap.heavy()),
                requireNonNullElse(deadline, standard.deadline()));
    }

    private static long bytes(String name, @Nullable DataSize given, long standard, long most) {
        if (given == null) {
            return Math.min(standard, most);
        }
        if (given.toBytes() < 1 || given.toBytes() > most) {
            throw new IllegalArgumentException("runoff.limits." + name + " is " + given.toBytes()
                    + " bytes, but with this heap it must be between 1 and " + most);
        }
        return given.toBytes();
    }
}
