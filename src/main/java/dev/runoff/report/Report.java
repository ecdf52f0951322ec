package dev.runoff.report;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results to export.
 *
 * @param keyHeader the header of the column that tells the results apart; null for a single estimate
 */
public record Report(@Nullable String keyHeader, List<Entry> entries) {
    /** One result, with either an estimate or a problem. */
    public record Entry(
            String key,
            @Nullable Estimate estimate,
            @Nullable Problem problem) {}

    public static Report of(Estimate estimate) {
        return new Report(null, List.of(new Entry("", estimate, null)));
    }

    /** Each result is named by its model's type, and also by its place where types repeat. */
    public static Report of(ComparisonRequest request, ComparisonRequest.Comparison comparison) {
        List<String> types = request.models().stream().map(ModelSpec::type).toList();
        boolean repeat = new HashSet<>(types).size() < types.size();
        return new Report(
                "model",
                IntStream.range(0, types.size())
                        .mapToObj(k -> new Entry(
                                (repeat ? (k + 1) + " " : "") + types.get(k),
                                comparison.results().get(k).estimate(),
                                comparison.results().get(k).problem()))
                        .toList());
    }

    public static Report of(BatchRequest.Batch batch) {
        return new Report(
                "id",
                batch.results().stream()
                        .map(result ->
                                new Entry(requireNonNullElse(result.id(), ""), result.estimate(), result.problem()))
                        .toList());
    }

    Stream<Estimate> estimates() {
        return entries.stream().map(Entry::estimate).filter(Objects::nonNull);
    }

    /** The cells of a row, after {@code key} if the report has a column for it. */
    List<@Nullable Object> row(@Nullable String key, @Nullable Object... cells) {
        List<@Nullable Object> row = new ArrayList<>(cells.length + 1);
        if (keyHeader != null) {
            row.add(key);
        }
        row.addAll(Arrays.asList(cells));
        return row;
    }
}
