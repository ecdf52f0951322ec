package dev.runoff.review.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What was booked for a segment, by valuation, whether it was typed or came as a triangle. */
public record BookedHistory(NavigableMap<LocalDate, HistoryEntry> entries) {

    public static BookedHistory of(SegmentPlan plan) {
        NavigableMap<LocalDate, HistoryEntry> entries = new TreeMap<>();
        TriangleSpec imported = plan.spec().bookedUltimates();
        if (imported != null) {
            Triangle triangle = Triangle.of(imported);
            for (int period = 0; period <= triangle.valuation(); period++) {
                Optional.ofNullable(diagonal(triangle, period))
                        .ifPresent(entry -> entries.put(entry.valuation(), entry));
            }
        }
        requireNonNullElse(plan.spec().history(), List.<HistoryEntry>of())
                .forEach(entry -> entries.put(entry.valuation(), entry));
        return new BookedHistory(entries);
    }

    public @Nullable HistoryEntry at(@Nullable LocalDate valuation) {
        return valuation == null ? null : entries.get(valuation);
    }

    /** The ultimates that were last booked before this date. */
    public Map<String, Double> ultimatesBefore(@Nullable LocalDate valuation) {
        Map.Entry<LocalDate, HistoryEntry> last = valuation == null ? null : entries.lowerEntry(valuation);
        return last == null ? Map.of() : last.getValue().byOrigin();
    }

    private static @Nullable HistoryEntry diagonal(Triangle triangle, int period) {
        List<String> origins = new ArrayList<>();
        List<Double> ultimates = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int age = period - triangle.period(origin, 0);
            if (age >= 0
                    && age < triangle.ages()
                    && !Double.isNaN(triangle.amounts().cumulative(origin, age))) {
                origins.add(triangle.originLabels().get(origin));
                ultimates.add(triangle.amounts().cumulative(origin, age));
            }
        }
        return origins.isEmpty()
                ? null
                : HistoryEntryBuilder.builder()
                        .valuation(requireNonNull(triangle.endOfPeriod(period)))
                        .origins(origins)
                        .ultimates(ultimates)
                        .build();
    }
}
