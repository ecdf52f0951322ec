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
 * The estimates of an answer.
 *
 * @param keyHeader the header of the column that tells the results apart; null for a single estimate
 */
record ResultList(@Nullable String keyHeader, List<Entry> entries) {
    /** One result, with either an estimate or a problem. */
    record Entry(
            String key,
            @Nullable Estimate estimate,
            @Nullable Problem problem) {}

    static ResultList of(Estimate estimate) {
        return new ResultList(null, List.of(new Entry("", estimate, null)));
    }

    static ResultList of(ComparisonRequest request, ComparisonRequest.Comparison comparison) {
        List<String> names = namesOf(request.models());
        return new ResultList(
                "model",
                IntStream.range(0, names.size())
                        .mapToObj(k -> new Entry(
                                names.get(k),
                                comparison.results().get(k).estimate(),
                                comparison.results().get(k).problem()))
                        .toList());
    }

    /** Each model is named by its type, and also by its place where types repeat. */
    static List<String> namesOf(List<ModelSpec> models) {
        List<String> types = models.stream().map(ModelSpec::type).toList();
        boolean repeat = new HashSet<>(types).size() < types.size();
        return IntStream.range(0, types.size())
                .mapToObj(k -> (repeat ? (k + 1) + " " : "") + types.get(k))
                .toList();
    }

    static ResultList of(BatchRequest.Batch batch) {
        return new ResultList(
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
