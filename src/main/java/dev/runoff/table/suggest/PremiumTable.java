package dev.runoff.table.suggest;

import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Source;
import dev.runoff.recipe.SourceBuilder;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A listing that gives exposures by origin: in one column, in a column for each segment, or in rows for each.
 *
 * @param group the column of the segments' names, or -1
 */
record PremiumTable(ListingSample sample, int origin, int group, List<Integer> columns) {

    static Optional<PremiumTable> of(ListingSuggestion listing) {
        ListingSample sample = listing.sample;
        int origin = listing.axes.origin;
        if (origin < 0 || !listing.sources.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> numbers = sample.columns.stream()
                .filter(column -> column != origin && !listing.axes.dated.contains(column) && sample.isNumeric(column))
                .toList();
        List<Integer> named = numbers.stream()
                .filter(column -> Holding.of(sample.name(column)) == Holding.EXPOSURE)
                .toList();
        boolean isTitled = Stream.concat(
                        sample.table.table().titles().stream().limit(1),
                        Stream.ofNullable(sample.table.sheet().name()))
                .anyMatch(title -> Holding.of(title) == Holding.EXPOSURE);
        List<Integer> columns = named.isEmpty() && isTitled ? numbers : named;
        int group = sample.columns.stream()
                .filter(column -> column != origin
                        && !numbers.contains(column)
                        && !listing.axes.dated.contains(column)
                        && sample.values(column).size() > 1
                        && sample.values(origin).size() < sample.rows.size())
                .findFirst()
                .orElse(-1);
        return columns.isEmpty() ? Optional.empty() : Optional.of(new PremiumTable(sample, origin, group, columns));
    }

    /** The columns that may hold the exposure of the segment with this label, where {@code others} are the words of all segments. */
    List<String> columnsFor(Set<String> label, Set<String> others, boolean isAlone) {
        Set<String> ofTable = Stream.concat(
                        sample.table.table().titles().stream().limit(1),
                        Stream.ofNullable(sample.table.sheet().name()))
                .flatMap(title -> Labels.key(title).stream())
                .collect(Collectors.toSet());
        return Exposures.likeliest(sample.names(columns).stream()
                .filter(name -> {
                    Set<String> words = new HashSet<>(Labels.key(name));
                    words.addAll(ofTable);
                    words.retainAll(others);
                    return isAlone
                            ? words.containsAll(label)
                                    || columns.stream()
                                            .allMatch(column ->
                                                    Collections.disjoint(Labels.key(sample.name(column)), label))
                            : !label.isEmpty() && words.equals(label);
                })
                .toList());
    }

    Source source(@Nullable String segment, String column) {
        return SourceBuilder.builder()
                .segment(segment)
                .origin(sample.name(origin))
                .groupBy(group < 0 ? null : List.of(sample.name(group)))
                .exposure(Amounts.of(column, null))
                .build();
    }
}
