package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Words;
import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Part;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.SettingWords;
import dev.runoff.review.answer.ExplainedReview.BasisChange;
import dev.runoff.review.answer.ExplainedReview.ChoiceChange;
import dev.runoff.review.answer.ExplainedReview.Effect;
import dev.runoff.review.answer.ExplainedReview.MethodChange;
import dev.runoff.review.answer.ExplainedReview.SelectionChange;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.SegmentSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every setting that changed since the last review, in words, with its effect. */
record SettingsSection(Booking book, JsonMapper mapper) {
    private static final String UNKNOWN =
            " An effect is empty where the previous setting does not work on today's data.";

    Section section() {
        List<Part> parts = new ArrayList<>();
        addSegments(parts);
        addSelections(parts);
        addBasis(parts);
        if (parts.isEmpty()) {
            parts.add(Part.paragraph(
                    "No setting has changed. The whole movement comes from new data and the passing of time."));
        }
        return new Section("changes", "Settings changed since " + book.previousDay(), false, parts);
    }

    private void addSegments(List<Part> parts) {
        List<String> before = requireNonNull(book.request().previous()).segments().stream()
                .map(SegmentSpec::id)
                .toList();
        List<String> now =
                book.request().segments().stream().map(SegmentSpec::id).toList();
        BiConsumer<String, List<String>> add = (words, ids) -> {
            if (!ids.isEmpty()) {
                parts.add(Part.paragraph(words + String.join(", ", ids) + ". The movement shows them as transferred."));
            }
        };
        add.accept(
                "These segments are new: ",
                now.stream().filter(Predicate.not(Set.copyOf(before)::contains)).toList());
        add.accept(
                "These segments have left: ",
                before.stream().filter(Predicate.not(Set.copyOf(now)::contains)).toList());
    }

    /** Segments that changed in the same words share a row. */
    private void addSelections(List<Part> parts) {
        Map<String, List<SelectionChange>> alike = book.explained().selections().stream()
                .collect(Collectors.groupingBy(this::words, LinkedHashMap::new, Collectors.toList()));
        alike.remove("");
        if (alike.isEmpty()) {
            return;
        }
        List<String> words = List.copyOf(alike.keySet());
        List<Effect> effects = alike.values().stream()
                .map(changes -> changes.stream().map(SelectionChange::effect).reduce(Effect.NONE, Effect::plus))
                .toList();
        Table table = Table.alone(
                "Segment",
                alike.values().stream()
                        .map(changes -> where(
                                changes.stream().map(SelectionChange::segment).toList()))
                        .toList(),
                true);
        Effect total = effects.stream().reduce(Effect.NONE, Effect::plus);
        table.add("Change", Unit.WORDS, row -> Entry.text(words.get(row)));
        table.add(
                "Earlier origins",
                Unit.CHANGE,
                row -> Entry.fixed(effects.get(row).onEarlier()),
                Entry.fixed(total.onEarlier()));
        table.add(
                "New origins", Unit.CHANGE, row -> Entry.fixed(effects.get(row).onNew()), Entry.fixed(total.onNew()));
        parts.add(Part.Topic.of(
                "Methods and selections, with their effect on the gross ultimate",
                book.printed(table),
                Part.remark(
                        "A method is changed at the previous weights, and then the weights are changed. The effects on earlier"
                                + " origins add up to the change of assumptions in the segments that have a triangle."
                                + (Double.isNaN(total.onEarlier() + total.onNew()) ? UNKNOWN : ""))));
    }

    private void addBasis(List<Part> parts) {
        List<BasisChange> changes = book.explained().basis().stream()
                .filter(change -> !between(change.before(), change.after(), change.setting())
                        .isEmpty())
                .toList();
        if (changes.isEmpty()) {
            return;
        }
        Table table = Table.alone(
                "Segment",
                changes.stream().map(change -> where(change.segments())).toList(),
                false);
        table.add(
                "Change",
                Unit.WORDS,
                row -> Entry.text(between(
                        changes.get(row).before(),
                        changes.get(row).after(),
                        changes.get(row).setting())));
        book.grossAndNet()
                .forEach(side -> table.add(
                        book.named(side, "liability"),
                        Unit.CHANGE,
                        row -> Entry.fixed(
                                side == Side.NET
                                        ? changes.get(row).net()
                                        : changes.get(row).gross())));
        parts.add(Part.Topic.of(
                "Other settings, with their effect on the liability",
                book.printed(table),
                Part.remark(
                        "Each effect is today's liability less what it would be with that setting alone as it was. It includes"
                                + " the expenses and the risk adjustment, so it can differ from the movement's line of the same cause."
                                + (changes.stream().anyMatch(change -> Double.isNaN(change.gross())) ? UNKNOWN : ""))));
    }

    private String where(List<String> ids) {
        int all = book.review().segments().size();
        return ids.isEmpty()
                ? "Whole book"
                : ids.size() == all && all > 1
                        ? "All segments"
                        : Words.list(ids.stream().map(Booking::name).toList());
    }

    /** Empty if only a note changed. */
    private String words(SelectionChange change) {
        if (change instanceof ChoiceChange choice) {
            List<String> all = book.request().segments().stream()
                    .filter(segment -> segment.id().equals(choice.segment()))
                    .flatMap(segment -> requireNonNull(segment.triangle()).originLabels().stream())
                    .toList();
            return Choices.origins(choice.origins(), all) + ": from " + Choices.of(choice.before(), book.numbers())
                    + " to " + Choices.of(choice.after(), book.numbers()) + ".";
        }
        MethodChange method = (MethodChange) change;
        MethodSpec before = method.before();
        MethodSpec after = method.after();
        if (before == null || after == null) {
            return after == null
                    ? "Method " + requireNonNull(before).name() + " was removed."
                    : "Method " + after.name() + " was added: " + SettingWords.whole(mapper.valueToTree(after.model()))
                            + (after.adjustments() == null
                                    ? ""
                                    : after.adjustments().stream()
                                            .map(adjustment -> ", adjusted by "
                                                    + SettingWords.whole(mapper.valueToTree(adjustment)))
                                            .collect(Collectors.joining()))
                            + ".";
        }
        List<String> phrases = new ArrayList<>(
                SettingWords.between("", mapper.valueToTree(before.model()), mapper.valueToTree(after.model())));
        phrases.addAll(SettingWords.between(
                "", tree(before).without("model"), tree(after).without("model")));
        return phrases.isEmpty() ? "" : "Method " + after.name() + ": " + String.join("; ", phrases) + ".";
    }

    private ObjectNode tree(MethodSpec method) {
        return mapper.valueToTree(method);
    }

    private String between(@Nullable Object before, @Nullable Object after, String setting) {
        List<String> phrases = SettingWords.between(setting, mapper.valueToTree(before), mapper.valueToTree(after));
        return phrases.isEmpty()
                ? ""
                : phrases.stream()
                        .map(phrase -> phrase.substring(setting.length()).replaceFirst("^:? ", ""))
                        .collect(Collectors.joining("; ", setting + ": ", "."));
    }
}
