package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.source.Row;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares headers and labels as a reader would. */
final class Labels {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern GAPS = Pattern.compile("[ _-]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?<!\\p{L})((sub|grand)?total(s|e|es)?|totaal|totalt|totaux|sum|summe|summa|somme|gesamt\\p{L}*|ergebnis)(?!\\p{L})|^all("
                    + " years| origins)?$");

    private Labels() {}

    /** The text in lower case, with single spaces. */
    static String folded(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The letters and digits of the text, in lower case. */
    static String letters(String text) {
        return folded(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The text with each accent joined to its letter, as most systems store it and macOS does not. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    static boolean isTotal(String text) {
        return TOTAL.matcher(folded(text)).find();
    }

    /** The columns with this header. Letter case, and then spaces, count only where they tell columns apart. */
    static List<Integer> columnsNamed(Row header, String name) {
        List<UnaryOperator<String>> comparisons = List.of(
                String::strip,
                Labels::folded,
                text -> GAPS.matcher(folded(text)).replaceAll(""));
        for (UnaryOperator<String> comparable : comparisons) {
            String wanted = comparable.apply(name);
            List<Integer> found = IntStream.range(0, header.width())
                    .filter(column -> comparable.apply(header.cell(column)).equals(wanted))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The one column with this header, which {@code setting} names. */
    static int column(Row header, String setting, String name) {
        List<Integer> found = columnsNamed(header, name);
        if (found.size() > 1) {
            throw Place.of(header, found.get(1))
                    .refusal("a second column is named " + Words.quote(name) + "; rename the one that is not the "
                            + setting);
        }
        if (found.isEmpty()) {
            throw Refusal.invalid(
                    "/" + setting,
                    "no column is named " + Words.quote(name) + "; row " + header.number() + " has " + filled(header)
                            + (setting.equals("valuation") ? ". The valuation date itself is asOf" : ""));
        }
        return found.get(0);
    }

    static String filled(Row row) {
        return Arrays.stream(row.cells())
                .filter(cell -> !cell.isEmpty())
                .limit(50)
                .map(Words::quote)
                .collect(Collectors.joining(", "));
    }
}
