package dev.runoff.review.total;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.Development;
import dev.runoff.review.request.BookedHistory;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.triangle.Grid;
import dev.runoff.work.Deadline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the ultimates of each valuation side by side. */
public final class DevelopmentTables {
    private DevelopmentTables() {}

    /** What was booked comes before what is computed for the same date. */
    public static Development of(BookedHistory history, List<HistoryEntry> computed) {
        SortedMap<LocalDate, Map<String, Double>> columns = new TreeMap<>();
        computed.forEach(entry -> columns.put(entry.valuation(), entry.byOrigin()));
        history.entries().forEach((date, entry) -> {
            if (!entry.byOrigin().isEmpty()) {
                columns.put(date, entry.byOrigin());
            }
        });
        List<String> origins = merged(
                Stream.concat(columns.values().stream(), computed.stream().map(HistoryEntry::byOrigin))
                        .map(column -> List.copyOf(column.keySet()))
                        .toList());
        return new Development(
                List.copyOf(columns.keySet()),
                origins,
                new Grid(origins.stream()
                        .map(origin -> columns.values().stream()
                                .mapToDouble(column -> column.getOrDefault(origin, Double.NaN))
                                .toArray())
                        .toArray(double[][]::new)));
    }

    /** The sum by label. A cell is unknown if any segment that has the origin lacks it, since a short total would look like development. */
    public static Development sum(List<Development> segments, Warnings warnings) {
        List<LocalDate> valuations = segments.stream()
                .flatMap(segment -> segment.valuations().stream())
                .distinct()
                .sorted()
                .toList();
        List<String> origins =
                merged(segments.stream().map(Development::origins).toList());
        Map<String, double[]> rows = new HashMap<>();
        Set<LocalDate> incomplete = new TreeSet<>();
        for (Development segment : segments) {
            int[] places = valuations.stream()
                    .mapToInt(date -> Collections.binarySearch(segment.valuations(), date))
                    .toArray();
            for (int origin = 0; origin < segment.origins().size(); origin++) {
                double[] own = segment.ultimates().rows()[origin];
                rows.merge(
                        segment.origins().get(origin),
                        Vectors.of(places.length, column -> places[column] < 0 ? Double.NaN : own[places[column]]),
                        (sum, next) -> {
                            IntStream.range(0, sum.length)
                                    .filter(column -> Double.isNaN(sum[column]) != Double.isNaN(next[column]))
                                    .mapToObj(valuations::get)
                                    .forEach(incomplete::add);
                            return Vectors.of(sum.length, column -> sum[column] + next[column]);
                        });
            }
        }
        warnings.addNames(
                BookingCode.DEVELOPMENT_INCOMPLETE,
                incomplete.stream().map(LocalDate::toString).toList(),
                "Only some segments have ultimates at {}, so the book's development table is blank there. Add the others to their history.");
        return new Development(
                valuations, origins, new Grid(origins.stream().map(rows::get).toArray(double[][]::new)));
    }

    /** All the labels, each after those that come before it in its own list. */
    private static List<String> merged(List<List<String>> lists) {
        List<String> all = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (List<String> labels : lists) {
            int place = all.size();
            for (int k = labels.size() - 1; k >= 0; k--) {
                Deadline.check();
                if (seen.add(labels.get(k))) {
                    all.add(place, labels.get(k));
                } else if (k > 0 && !seen.contains(labels.get(k - 1))) {
                    place = all.indexOf(labels.get(k));
                }
            }
        }
        return all;
    }
}
