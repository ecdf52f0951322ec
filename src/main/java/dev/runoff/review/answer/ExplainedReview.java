package dev.runoff.review.answer;

import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A review with all that its report needs, so that writing the report fits no model.
 *
 * @param defaultScenarios whether the scenarios were added because the request has none
 */
public record ExplainedReview(
        Review review, boolean defaultScenarios, List<SelectionChange> selections, List<BasisChange> basis) {
    /** A change in how one segment's ultimates are selected. */
    public sealed interface SelectionChange {
        String segment();

        Effect effect();
    }

    /** The rise in the gross ultimate: of the origins that both reviews have, and of the new ones. NaN is unknown. */
    public record Effect(double onEarlier, double onNew) {
        public static final Effect NONE = new Effect(0, 0);

        public Effect plus(Effect other) {
            return new Effect(onEarlier + other.onEarlier, onNew + other.onNew);
        }
    }

    /** A method that was changed, added or removed. Its effect is at the previous weights. */
    public record MethodChange(
            String segment,
            @Nullable MethodSpec before,
            @Nullable MethodSpec after,
            Effect effect) implements SelectionChange {}

    /** Origins whose weights or set ultimate changed alike. Its effect is with today's methods. */
    public record ChoiceChange(
            String segment, List<String> origins, OriginChoice before, OriginChoice after, Effect effect)
            implements SelectionChange {}

    /**
     * Any other setting that changed, with the rise in the liability that it causes by itself. NaN is unknown.
     *
     * @param segments empty for a setting of the whole book
     */
    public record BasisChange(
            String setting,
            List<String> segments,
            @Nullable Object before,
            @Nullable Object after,
            double gross,
            double net) {}
}
