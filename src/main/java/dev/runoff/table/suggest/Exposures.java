package dev.runoff.table.suggest;

import dev.runoff.recipe.Amounts;
import dev.runoff.table.find.TradeWords;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Chooses among several columns of premiums. */
final class Exposures {
    private static final Pattern EARNED = Pattern.compile("earned|\\b[gn]?ep\\b|acquis|verdient");
    private static final Pattern CEDED = Pattern.compile("ceded|reins|unearned");
    private static final Pattern NET = Pattern.compile("\\bnet");

    private Exposures() {}

    /** Those that may be the exposure, the likeliest first. Earned premiums rule out the others. */
    static List<String> likeliest(List<String> names) {
        List<String> own = names.stream().filter(name -> !has(CEDED, name)).toList();
        List<String> earned = own.stream().filter(name -> has(EARNED, name)).toList();
        return (earned.isEmpty() ? own : earned)
                .stream().sorted(Comparator.comparing(name -> !has(NET, name))).toList();
    }

    static Optional<Question> ask(List<Amounts> choices) {
        return choices.size() < 2
                ? Optional.empty()
                : Optional.of(new Question(
                        "/exposure",
                        "Which is the exposure? It should be gross or net as the claims are.",
                        choices.stream()
                                .map(choice -> new Question.Choice(
                                        Optional.ofNullable(choice.where())
                                                .map(types -> String.join(
                                                        ", ",
                                                        types.values()
                                                                .iterator()
                                                                .next()))
                                                .orElse(choice.added().get(0)),
                                        choice))
                                .toList()));
    }

    private static boolean has(Pattern words, String name) {
        return words.matcher(TradeWords.spaced(name)).find();
    }
}
