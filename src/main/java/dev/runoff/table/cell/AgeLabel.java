package dev.runoff.table.cell;

import dev.runoff.problem.Words;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age as a file writes it, such as 3, 0.5, 24m, Lag 2 or Two years later. Only all ages together show their unit.
 *
 * @param twelfths twelve times the number, which keeps fractions of a year whole
 * @param words what stands around the number
 */
public record AgeLabel(int twelfths, String words) {
    /** The words of a span that is a step from one age to the next, such as 12-24. It has the later age. */
    public static final String SPAN = "-";

    private static final int LONGEST = 60;
    private static final int OLDEST = 1200;
    private static final String LATER = "later";
    private static final Pattern FORM = Pattern.compile(
            "((?:\\p{L}[\\p{L} ._]*+-?)?)\\+?(\\d{1,4}(?:[.,]\\d{1,17})?(?:e\\+\\d\\d?)?) ?([\\p{L} .]*?)s?(?: ?&? ?\\+)?");
    private static final Pattern SPAN_FORM =
            Pattern.compile("(\\d{1,3}) ?(?:[-–:/>_]|->|to) ?(\\d{1,3})(?: ?m\\p{L}*)?");

    /** The claims development table of published accounts. */
    private static final Pattern FIRST_YEAR_END = Pattern.compile("(?:[-–] ?)?(?:at )?(?:the )?end of [a-z ]*year:?");

    private static final Pattern YEARS_LATER = Pattern.compile("(?:[-–] ?)?([a-z]+|\\d\\d?) years? later");
    private static final List<String> NUMBER_WORDS = List.of(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen".split(" "));

    public static @Nullable AgeLabel find(String text) {
        if (text.isEmpty() || text.length() > LONGEST || AmountReader.isCellCode(text)) {
            return null;
        }
        if (text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return of(Integer.parseInt(text), "");
        }
        String folded = LabelText.folded(text);
        Matcher match = YEARS_LATER.matcher(folded);
        if (match.matches()) {
            String years = match.group(1);
            return of(LabelText.hasLetter(years) ? NUMBER_WORDS.indexOf(years) : Integer.parseInt(years), LATER);
        }
        if (match.usePattern(FORM).matches()) {
            return of(
                    Double.parseDouble(match.group(2).replace(',', '.')),
                    match.group(1) + match.group(3).replaceFirst("^(st|nd|rd|th)\\b", ""));
        }
        if (match.usePattern(SPAN_FORM).matches()) {
            return of(Math.max(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))), SPAN);
        }
        return match.usePattern(FIRST_YEAR_END).matches() ? of(0, LATER) : null;
    }

    public static AgeLabel read(SourceRow row, int column) {
        AgeLabel age = find(row.cell(column));
        if (age == null) {
            AmountReader.refuseIfUncalculated(row, column);
            throw CellAddress.of(row, column)
                    .refusal(Words.quote(row.cell(column))
                            + " is not an age such as 0, 1, 2 or 12, 24, 36; name a column of"
                            + " years or dates as valuation, not as development");
        }
        return age;
    }

    private static @Nullable AgeLabel of(double number, String words) {
        double twelfths = 12 * number;
        return number < 0 || number > OLDEST || Math.abs(twelfths - Math.rint(twelfths)) > 0.01
                ? null
                : new AgeLabel((int) Math.rint(twelfths), words);
    }
}
