package dev.runoff.table.reading;

import dev.runoff.problem.Words;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.layout.RecordColumns;
import dev.runoff.table.source.CellMemo;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SourceRow;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values that the columns of a record must have. */
final class Condition {
    private static final int MOST_NAMED = 12;

    private final int[] columns;
    private final List<Set<String>> values;
    private final CellMemo<Boolean> memo;
    private final Set<String> failing = new LinkedHashSet<>();
    private boolean hasHeld;

    Condition(Map<String, List<String>> wanted, String pointer, RecordColumns.Lookup lookup, MemoryBudget budget) {
        this.columns = wanted.keySet().stream()
                .mapToInt(name -> lookup.column(pointer, name))
                .toArray();
        this.values = wanted.values().stream()
                .map(texts -> texts.stream().map(LabelText::folded).collect(Collectors.toSet()))
                .toList();
        this.memo = new CellMemo<>(budget, columns);
    }

    boolean holds(RowCursor cells) {
        return memo.get(cells, this::judge);
    }

    /** What the records have instead, if there were some and none met it. */
    Optional<String> neverMet() {
        return hasHeld || failing.isEmpty() ? Optional.empty() : Optional.of(Words.list(List.copyOf(failing)));
    }

    /** The row's cells in its columns. */
    String describe(SourceRow row) {
        return Arrays.stream(columns).mapToObj(row::cell).map(Words::quote).collect(Collectors.joining(" with "));
    }

    private boolean judge(SourceRow row) {
        boolean holds = IntStream.range(0, columns.length)
                .allMatch(k -> values.get(k).contains(LabelText.folded(row.cell(columns[k]))));
        hasHeld |= holds;
        if (!holds && failing.size() < MOST_NAMED) {
            failing.add(describe(row));
        }
        return holds;
    }
}
