package dev.runoff.table.find;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Splits a row into its runs of ages or calendar periods. Grids that stand side by side give one run each. */
final class HeaderRuns {
    /** An age of 999 or 9999 stands for the ultimate. */
    private static final Pattern ULTIMATE = Pattern.compile("9{3,}");

    private final SourceRow row;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Run> latest = new HashMap<>();

    private record Run(Naming naming, String words, List<Integer> columns, List<Integer> values, Set<Integer> seen) {}

    private HeaderRuns(SourceRow row) {
        this.row = row;
    }

    /** The runs from left to right, of any length. {@code isLabel} tells the corners above columns of origins. */
    static List<GridHeader> in(SourceRow row, IntPredicate isLabel) {
        HeaderRuns found = new HeaderRuns(row);
        row.filled(0, CellRange.OPEN).forEach(column -> {
            String cell = row.cell(column);
            NamedPeriod period = PeriodReader.glance(row, column);
            AgeLabel age = AgeLabel.find(cell);
            if (period != null && period.isDated()) {
                if (!isLabel.test(column)) {
                    found.add(Naming.CALENDAR, period.kind().name(), column, period.month());
                }
            } else if (age != null
                    && !LabelText.isTotal(cell)
                    && !ULTIMATE.matcher(cell).matches()
                    && !isLabel.test(column)) {
                found.add(Naming.AGES, age.words(), column, age.twelfths());
            }
        });
        return found.runs.stream()
                .map(run -> new GridHeader(row, run.columns, run.naming, run.naming == Naming.AGES ? run.words : ""))
                .toList();
    }

    private void add(Naming naming, String words, int column, int value) {
        Run run = latest.get(words);
        if (run == null || !continues(run, column, value)) {
            run = new Run(naming, words, new ArrayList<>(), new ArrayList<>(), new HashSet<>());
            runs.add(run);
            latest.put(words, run);
        }
        run.columns.add(column);
        run.values.add(value);
        run.seen.add(value);
    }

    /** Neighbours may come in any order, but across other columns a run must keep its direction. */
    private boolean continues(Run run, int column, int value) {
        int size = run.columns.size();
        int previous = run.columns.get(size - 1);
        if (run.seen.contains(value)) {
            return false;
        }
        long between = row.filled(previous + 1, column - 1).count();
        boolean blankAndText = between > 0 && between < column - previous - 1;
        return column == previous + 1
                || (!blankAndText
                        && (size == 1
                                || value > run.values.get(size - 1)
                                        == run.values.get(size - 1) > run.values.get(size - 2)));
    }
}
