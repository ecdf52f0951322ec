package dev.runoff.table.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A range as a spreadsheet writes it, with or without its sheet: B4:L14 or 'Paid claims'!B4:L14. */
public record SheetRange(@Nullable String sheet, CellRange cells) {
    public static Optional<SheetRange> parse(String text) {
        int mark = text.lastIndexOf('!');
        String sheet = mark < 0
                ? null
                : text.substring(0, mark).replaceAll("^'(.*)'$", "$1").replace("''", "'");
        return Optional.ofNullable(CellRange.parse(text.substring(mark + 1)))
                .map(cells -> new SheetRange(sheet, cells));
    }
}
