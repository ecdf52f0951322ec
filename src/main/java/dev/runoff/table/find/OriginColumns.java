package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the column of origins among those to the left of a grid's ages. */
final class OriginColumns {
    /** A row of totals or of prior years says so in one of this many cells. */
    private static final int MOST_LABELS = 8;

    private final List<SourceRow> headerRows;
    private final List<SourceRow> sample;
    private final SearchHints hints;

    /** The header is at {@code index}, and {@code sample} holds the first rows with amounts. */
    OriginColumns(List<SourceRow> rows, int index, List<SourceRow> sample, SearchHints hints) {
        this.headerRows = rows.subList(Math.max(0, index - 1), index + 1);
        List<SourceRow> origins = sample.stream()
                .filter(row -> Arrays.stream(row.cells())
                        .limit(MOST_LABELS)
                        .noneMatch(cell -> TradeWords.isPrior(cell) || LabelText.isTotal(cell)))
                .toList();
        this.sample = origins.isEmpty() ? sample : origins;
        this.hints = hints;
    }

    /**
     * The column from {@code from} up to the first age, or -1. {@code afterGrid} says that another grid ends there, whose
     * ultimates must not be taken for labels.
     */
    int pick(int from, int firstAge, boolean afterGrid) {
        Set<Integer> exposures = named(hints.exposure());
        Optional<Integer> given = named(hints.origin()).stream()
                .filter(column -> column >= from && column < firstAge)
                .max(Comparator.naturalOrder());
        if (given.isPresent() || sample.isEmpty()) {
            return given.orElse(from < firstAge ? from : -1);
        }
        // The block next to the ages comes first, since a table further left may have periods too.
        List<Integer> candidates = new ArrayList<>();
        int at = 0;
        for (int column = firstAge - 1; column >= from; column--) {
            int candidate = column;
            if (sample.stream().allMatch(row -> row.isBlank(candidate))) {
                at = candidates.size();
            } else if (!exposures.contains(column)
                    && 2
                                    * sample.stream()
                                            .filter(row -> !row.isBlank(candidate))
                                            .count()
                            >= sample.size()
                    && !CellLooks.most(sample, row -> AmountReader.isCellCode(row.cell(candidate)))) {
                candidates.add(at, column);
            }
        }
        List<IntPredicate> preferences = List.of(
                column -> isDated(column) && CellLooks.isSequence(sample, column),
                column -> isDated(column) && !namesExposure(column),
                column -> isDistinct(column)
                        && (CellLooks.isSequence(sample, column)
                                || CellLooks.most(sample, row -> CellLooks.isText(row, column))),
                column -> !afterGrid && !namesExposure(column));
        return preferences.stream()
                .flatMap(preferred -> candidates.stream().filter(preferred::test))
                .findFirst()
                .orElse(-1);
    }

    private boolean isDated(int column) {
        return CellLooks.most(sample, row -> PeriodReader.isDated(row, column));
    }

    private boolean isDistinct(int column) {
        return 2 * sample.stream().map(row -> row.cell(column)).distinct().count() > sample.size();
    }

    private boolean namesExposure(int column) {
        return CellLooks.most(sample, row -> AmountReader.isNumeric(row.cell(column)))
                && headerRows.stream()
                        .map(row -> row.cell(column))
                        .anyMatch(name -> TradeWords.measure(name) == TradeWords.Content.EXPOSURE
                                && !LabelText.folded(name).contains("year"));
    }

    private Set<Integer> named(@Nullable String name) {
        return name == null
                ? Set.of()
                : headerRows.stream()
                        .flatMap(row -> LabelText.columnsNamed(row, name).stream())
                        .collect(Collectors.toSet());
    }
}
