package dev.runoff.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints table rows as soon as they are measured. */
final class Markdown {
    private Markdown() {}

    static void header(String... titles) {
        System.out.println();
        row(List.of(titles));
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        return seconds < 0.995 ? rounded(1000 * seconds) + " ms" : rounded(seconds) + " s";
    }

    /** Two digits, which is all that repeats from one run to the next. */
    static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }
}
