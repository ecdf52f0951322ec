package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

/** What parts the cells of a text file. Where several occur, the earlier is the likelier, since numbers hold commas. */
public enum Delimiter implements Kebab {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    /** One or more. */
    SPACE(' ');

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }
}
