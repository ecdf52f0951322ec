package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** How far a figure from elsewhere replaces a triangle's own estimate: by a fixed weight, or by credibility. */
public interface Borrowing {
    /** The tag over whose segments a review pools the figure; null once the figure is known. */
    @Nullable
    String tag();

    @Nullable
    Double weight();

    /** The volume of own data that weighs as much as the benchmark. */
    @Nullable
    Double volume();

    /** The benchmark's weight beside own data of this volume. */
    default double weightBeside(double ownVolume) {
        Double equal = volume();
        return equal == null ? requireNonNullElse(weight(), 1.0) : equal / (equal + Math.max(0, ownVolume));
    }

    /** The figure, which the setting {@code field} holds, after a check that the settings belong together. */
    default <T> T checked(@Nullable T figure, String field, String pointer) {
        if (weight() != null && volume() != null) {
            throw Refusal.invalid(pointer + "/volume", "give weight or volume, not both");
        }
        if (figure == null && tag() != null) {
            throw Refusal.invalid(
                    pointer + "/tag",
                    "only the methods of a review can pool segments: give " + field + " in its place");
        }
        if (figure == null || tag() != null) {
            throw Refusal.invalid(
                    pointer + "/" + field, "give either " + field + ", or in a review a tag whose segments to pool");
        }
        return figure;
    }
}
