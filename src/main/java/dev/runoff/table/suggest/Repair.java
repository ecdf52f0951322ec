package dev.runoff.table.suggest;

import dev.runoff.problem.Kebab;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.DateOrder;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.recipe.Meaning;
import dev.runoff.recipe.Repeats;
import dev.runoff.recipe.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A setting for which a refusal asks, and its likely values. */
record Repair(String field, String asked, List<Kebab> values, BiFunction<Source, Kebab, Source> setter) {
    private static final List<Repair> ALL = List.of(
            new Repair(
                    "dash",
                    "dash=zero or",
                    List.of(Meaning.ZERO, Meaning.UNKNOWN),
                    (source, value) -> source.withDash((Meaning) value)),
            new Repair(
                    "decimal",
                    "decimal=point or",
                    List.of(DecimalMark.POINT, DecimalMark.COMMA),
                    (source, value) -> source.withDecimal((DecimalMark) value)),
            new Repair(
                    "dateFormat",
                    "dateFormat=dmy or",
                    List.of(DateOrder.DMY, DateOrder.MDY),
                    (source, value) -> source.withDateFormat((DateOrder) value)),
            new Repair(
                    "repeats",
                    "repeats=sum",
                    List.of(Repeats.SUM, Repeats.REFUSE),
                    (source, value) -> source.withRepeats((Repeats) value)),
            new Repair(
                    "absent",
                    "absent to zero",
                    List.of(Meaning.ZERO),
                    (source, value) -> source.withAbsent((Meaning) value)));

    static Optional<Repair> of(Refusal refusal) {
        return ALL.stream()
                .filter(repair -> refusal.violations().get(0).message().contains(repair.asked))
                .findFirst();
    }

    /** Gives every source the likelier value, and asks. Returns whether that changed anything. */
    boolean apply(Draft draft, Refusal refusal) {
        boolean changed = false;
        for (int k = 0; k < draft.sources.size(); k++) {
            Source repaired = setter.apply(draft.sources.get(k), values.get(0));
            if (!repaired.equals(draft.sources.set(k, repaired))) {
                changed = true;
                draft.questions.add(new Question(
                                "/" + field,
                                "The file does not settle " + field + ": "
                                        + refusal.violations().get(0).message() + ".",
                                values.stream()
                                        .map(value -> new Question.Choice(value.label(), value))
                                        .toList())
                        .under(k));
            }
        }
        return changed;
    }
}
