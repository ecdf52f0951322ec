package dev.runoff.table.source;

import dev.runoff.problem.Kebab;
import java.util.Arrays;
import java.util.List;

/** What parts the cells of a text file. Where several occur, the earlier is the likelier, since numbers hold commas. */
public enum Delimiter implements Kebab {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(',');

    private static final double SHARE_OF_LINES = 0.6;

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }

    /** The likeliest delimiter among those that occur on most lines of the file's start. */
    static Delimiter of(String start) {
        List<String> lines = start.replaceAll("\"[^\"]*+\"", "q")
                .replaceAll("(?<!\t)\t?([,;])\t?(?!\t)", "$1")
                .lines()
                .toList();
        long most = Arrays.stream(values())
                .mapToLong(delimiter -> delimiter.occurrences(lines))
                .max()
                .orElseThrow();
        return Arrays.stream(values())
                .filter(delimiter -> most > 0 && delimiter.occurrences(lines) >= SHARE_OF_LINES * most)
                .findFirst()
                .orElse(COMMA);
    }

    private long occurrences(List<String> lines) {
        return lines.stream().filter(line -> line.indexOf(symbol) >= 0).count();
    }
}
