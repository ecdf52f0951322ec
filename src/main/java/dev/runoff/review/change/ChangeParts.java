package dev.runoff.review.change;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.review.answer.UltimateChange;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A change in a form that adds up over segments.
 *
 * @param origins by label, those that both reviews have
 */
public record ChangeParts(
        @Nullable Integer months,
        Map<String, OriginChange> origins,
        double newOrigins,
        double newSegments,
        double droppedOrigins,
        double closedSegments,
        UltimateChange.ReserveWalk reserve) {

    /** The key of a stated reserve, which has no origin. No label is blank. */
    static final String STATED = "";

    static @Nullable Double orNone(double amount) {
        return amount == 0 ? null : amount;
    }

    /** The movement of one layer between the valuations. Its figures are NaN if a review lacks the layer. */
    record LayerMovement(double expected, double actual, double restated) {
        static final LayerMovement NONE = new LayerMovement(0, 0, 0);
        static final LayerMovement UNKNOWN = new LayerMovement(Double.NaN, Double.NaN, Double.NaN);

        LayerMovement plus(LayerMovement other) {
            return new LayerMovement(expected + other.expected, actual + other.actual, restated + other.restated);
        }
    }

    /** An origin's ultimate as it was, under the previous settings on today's data, and as it is. */
    record OriginChange(double previous, double carried, double ultimate, LayerMovement paid, LayerMovement incurred) {
        static final OriginChange NONE = new OriginChange(0, 0, 0, LayerMovement.NONE, LayerMovement.NONE);

        OriginChange plus(OriginChange other) {
            return new OriginChange(
                    previous + other.previous,
                    carried + other.carried,
                    ultimate + other.ultimate,
                    paid.plus(other.paid),
                    incurred.plus(other.incurred));
        }
    }

    public static ChangeParts sum(List<ChangeParts> parts) {
        Map<String, OriginChange> origins = new LinkedHashMap<>();
        // The longest history goes first, so that segments which start later keep the origins in order.
        parts.stream()
                .sorted(Comparator.comparingInt(part -> -part.origins.size()))
                .forEach(part ->
                        part.origins.forEach((label, change) -> origins.merge(label, change, OriginChange::plus)));
        return new ChangeParts(
                parts.stream()
                        .map(ChangeParts::months)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                origins,
                sum(parts, ChangeParts::newOrigins),
                sum(parts, ChangeParts::newSegments),
                sum(parts, ChangeParts::droppedOrigins),
                sum(parts, ChangeParts::closedSegments),
                new UltimateChange.ReserveWalk(
                        sum(parts, part -> part.reserve.opening()),
                        sum(parts, part -> part.reserve.dropped()),
                        sum(parts, part -> part.reserve.paid()),
                        sum(parts, part -> part.reserve.unearned()),
                        sum(parts, part -> part.reserve.closing()),
                        orNone(sum(parts, part -> requireNonNullElse(part.reserve.paidBefore(), 0.0)))));
    }

    public UltimateChange answer(boolean ofBook, boolean withOrigins) {
        OriginChange all = origins.values().stream().reduce(OriginChange.NONE, OriginChange::plus);
        return new UltimateChange(
                months,
                movement(null, all, ofBook),
                withOrigins
                        ? origins.entrySet().stream()
                                .filter(origin -> !origin.getKey().equals(STATED))
                                .map(origin -> movement(origin.getKey(), origin.getValue(), false))
                                .toList()
                        : List.of(),
                reserve,
                null);
    }

    private UltimateChange.Movement movement(@Nullable String origin, OriginChange change, boolean ofBook) {
        boolean total = origin == null;
        return new UltimateChange.Movement(
                origin,
                change.previous,
                change.carried - change.previous,
                change.ultimate - change.carried,
                total ? newOrigins : null,
                change.ultimate + (total ? newOrigins : 0),
                total ? droppedOrigins : null,
                ofBook ? newSegments : null,
                ofBook ? closedSegments : null,
                change.paid.expected,
                change.paid.actual,
                change.paid.restated,
                Figures.orAbsent(change.incurred.expected),
                Figures.orAbsent(change.incurred.actual),
                Figures.orAbsent(change.incurred.restated));
    }

    private static double sum(List<ChangeParts> parts, ToDoubleFunction<ChangeParts> figure) {
        return parts.stream().mapToDouble(figure).sum();
    }
}
