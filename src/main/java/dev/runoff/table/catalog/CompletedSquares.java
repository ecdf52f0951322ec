package dev.runoff.table.catalog;

import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.SheetHead;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets Cumulative and Incremental of the service's own workbooks, which show forecasts in italics. */
final class CompletedSquares {
    private static final Pattern LEGEND =
            Pattern.compile("(Cumulative|Incremental) amounts\\. Italics are estimates.*");

    private CompletedSquares() {}

    /** The basis of the sheet that starts with this row, if it is such a sheet. */
    static Optional<Basis> basis(@Nullable SourceRow first) {
        return Stream.ofNullable(first)
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .map(LEGEND::matcher)
                .filter(Matcher::matches)
                .map(legend -> Basis.valueOf(legend.group(1).toUpperCase(Locale.ROOT)))
                .findFirst();
    }

    /** The known cells alone. Where the rows start with a batch's id, that becomes the title of each triangle. */
    static SheetHead known(SheetHead head, SourceRow legend) {
        boolean keyed = !LEGEND.matcher(legend.cell(0)).matches();
        List<SourceRow> rows = new ArrayList<>();
        int previous = legend.number();
        for (SourceRow row : head.rows()) {
            boolean isHeader = row.number() > previous + 1;
            if (keyed && isHeader && !rows.isEmpty() && legend.cell(0).equals("model")) {
                // A comparison repeats one triangle under each model.
                return new SheetHead(rows, true);
            }
            if (keyed && isHeader) {
                rows.add(SourceRow.ofText(row.number() - 1, "", row.cell(0)));
            }
            if (row.number() > legend.number()) {
                rows.add(row.keeping(column -> !row.is(CellMark.ITALIC, column) && !(keyed && column == 0)));
            }
            previous = row.number();
        }
        return new SheetHead(rows, head.isWhole());
    }
}
