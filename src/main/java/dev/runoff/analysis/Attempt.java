package dev.runoff.analysis;

import dev.runoff.problem.Problem;
import dev.runoff.problem.Refusal;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A value, or the problem that stood in its way. One failed attempt leaves the others of a request standing. */
public record Attempt<T>(@Nullable T value, @Nullable Problem problem) {

    /** Runs the work. {@code relocate} points a refusal at the place that the work's input has in the request. */
    public static <T> Attempt<T> of(Supplier<T> work, UnaryOperator<Refusal> relocate) {
        try {
            return new Attempt<>(work.get(), null);
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            return new Attempt<>(null, relocate.apply(refusal).problem());
        }
    }
}
