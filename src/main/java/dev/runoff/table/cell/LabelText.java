package dev.runoff.table.cell;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.SourceRow;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares headers and labels as a reader would. */
public final class LabelText {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern GAPS = Pattern.compile("[ _-]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?<!\\p{L})((sub|grand)?total(s|e|es)?|totaal|totalt|totaux|sum|summe|summa|somme|gesamt\\p{L}*|ergebnis)(?!\\p{L})|^all("
                    + " years| origins)?$");

    private LabelText() {}

    /** The text in lower case, with single spaces. */
    public static String folded(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The letters and digits of the text, in lower case. */
    public static String letters(String text) {
        return folded(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The text with each accent joined to its letter, as most systems store it and macOS does not. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static boolean isTotal(String text) {
        return hasLetter(text) && TOTAL.matcher(folded(text)).find();
    }

    public static boolean hasLetter(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (Character.isLetter(text.charAt(k))) {
                return true;
            }
        }
        return false;
    }

    /** The columns with this header. Letter case, and then spaces, count only where they tell columns apart. */
    public static List<Integer> columnsNamed(SourceRow header, String name) {
        List<UnaryOperator<String>> comparisons = List.of(
                String::strip,
                LabelText::folded,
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
    public static int column(SourceRow header, String setting, String name) {
        List<Integer> found = columnsNamed(header, name);
        if (found.size() > 1) {
            throw CellAddress.of(header, found.get(1))
                    .refusal("a second column is named " + Words.quote(name) + "; rename the one that is not the "
                            + setting);
        }
        if (found.isEmpty()) {
            throw Refusal.invalid(
                    "/" + setting,
                    "no column is named " + Words.quote(name) + "; " + header.describe() + " has " + filled(header)
                            + (setting.equals("valuation") ? ". The valuation date itself is asOf" : ""));
        }
        return found.get(0);
    }

    public static String filled(SourceRow row) {
        return Arrays.stream(row.cells())
                .filter(cell -> !cell.isEmpty())
                .limit(50)
                .map(Words::quote)
                .collect(Collectors.joining(", "));
    }
}
