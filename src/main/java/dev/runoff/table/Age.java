package dev.runoff.table;

import dev.runoff.problem.Words;
import dev.runoff.table.source.Row;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age as a file writes it, such as 3, 0.5, 24m or Lag 2. Only all ages together show their unit.
 *
 * @param twelfths twelve times the number, which keeps fractions of a year whole
 * @param words what stands around the number
 */
record Age(int twelfths, String words) {
    private static final int LONGEST = 50;
    private static final int OLDEST = 1200;
    private static final Pattern FORM = Pattern.compile(
            "((?:\\p{L}[\\p{L} ._]*+-?)?)\\+?(\\d{1,4}(?:[.,]\\d{1,17})?(?:e\\+\\d\\d?)?) ?([\\p{L} .]*?)s?");

    static @Nullable Age find(String text) {
        Matcher match = FORM.matcher(text.length() > LONGEST ? "" : Labels.folded(text));
        if (!match.matches()) {
            return null;
        }
        double twelfths = 12 * Double.parseDouble(match.group(2).replace(',', '.'));
        return twelfths > 12 * OLDEST || Math.abs(twelfths - Math.rint(twelfths)) > 0.01
                ? null
                : new Age(
                        (int) Math.rint(twelfths),
                        match.group(1) + match.group(3).replaceFirst("^(st|nd|rd|th)\\b", ""));
    }

    static Age read(Row row, int column) {
        Age age = find(row.cell(column));
        if (age == null) {
            throw Place.of(row, column)
                    .refusal(Words.quote(row.cell(column))
                            + " is not an age such as 0, 1, 2 or 12, 24, 36; name a column of"
                            + " years or dates as valuation, not as development");
        }
        return age;
    }
}
