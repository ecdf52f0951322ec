package dev.runoff.table.source;

import dev.runoff.recipe.Delimiter;
import java.util.List;
import java.util.regex.Pattern;

/** Tells what parts the cells of a text file. */
final class Delimiters {
    private static final double SHARE_OF_LINES = 0.6;
    private static final List<Delimiter> MARKS =
            List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA);
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\dq] ++-?\\d");

    private Delimiters() {}

    /** The likeliest among those that occur on most lines of the file's start. */
    static Delimiter of(String start) {
        List<String> lines = start.replaceAll("\"[^\"]*+\"", "q")
                .replaceAll("(?<!\t)\t?([,;])\t?(?!\t)", "$1")
                .lines()
                .toList();
        long most =
                MARKS.stream().mapToLong(mark -> occurrences(mark, lines)).max().orElseThrow();
        // A mark on a few lines of R's output belongs to a title.
        if (3 * most < lines.size()
                && lines.stream().filter(SPACED_NUMBERS.asPredicate()).count() > Math.max(1, 2 * most)) {
            return Delimiter.SPACE;
        }
        return MARKS.stream()
                .filter(mark -> most > 0 && occurrences(mark, lines) >= SHARE_OF_LINES * most)
                .findFirst()
                .orElse(Delimiter.COMMA);
    }

    private static long occurrences(Delimiter mark, List<String> lines) {
        return lines.stream().filter(line -> line.indexOf(mark.symbol()) >= 0).count();
    }
}
