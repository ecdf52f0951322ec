package dev.runoff.table.suggest;

import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.TradeWords;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words of a name that say whose amounts they are, and not what kind. */
final class Labels {
    private static final Pattern FILLER = Pattern.compile(
            "claims?|loss(es)?|triangles?|data|table|tabelle\\d*|sheet\\d*|feuil\\d*|run|off|runoff|number|no|for|plus|written|settled|closed|reported|date|inc|dreieck|sinistres?|sch[aä]den");
    private static final Pattern CESSION =
            Pattern.compile("\\b(net|netto|ceded|reinsurance|reinsurers?|ri)\\b(?! of (?!reins))");
    private static final Pattern WHOLE = Pattern.compile("\\b(all|combined|overall|aggregated?|consolidated|whole)\\b");

    private Labels() {}

    /** In their order and their spelling. */
    static List<String> words(String name) {
        return Arrays.stream(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty()
                        && !FILLER.matcher(LabelText.folded(word)).matches())
                .filter(word -> Holding.of(word) == Holding.UNKNOWN
                        && Holding.statedBasis(word).isEmpty())
                .filter(word -> TradeWords.isTitle(word) || word.matches("\\d+|\\p{Lu}"))
                .toList();
    }

    static Set<String> key(String name) {
        return words(name).stream().map(LabelText::folded).collect(Collectors.toSet());
    }

    /** Whether the amounts are those after reinsurance, or the reinsurers' own. */
    static boolean isAfterCession(String name) {
        return CESSION.matcher(TradeWords.spaced(name)).find();
    }

    static boolean isWhole(String name) {
        return LabelText.isTotal(name) || WHOLE.matcher(TradeWords.spaced(name)).find();
    }
}
