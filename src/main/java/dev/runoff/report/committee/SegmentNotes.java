package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.exhibits.UltimateRatios;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.model.chainladder.StepSelection;
import dev.runoff.model.chainladder.TailSpec;
import dev.runoff.report.html.Clip;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Part.Item;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.SegmentPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The selections, trends and notes of one segment, cut to the room that its pages have. */
record SegmentNotes(Booking book, SegmentPlan plan, SegmentResult result) {
    private static final int MOST_ITEMS = 14;
    private static final int MOST_CHARACTERS = 3200;
    private static final int LONGEST_LEAD = 70;

    List<Part> parts() {
        List<Item> items = new ArrayList<>();
        Optional.ofNullable(plan.spec().note()).ifPresent(note -> items.add(new Item("Segment:", note)));
        long cautions = book.cautions().stream()
                .filter(caution -> plan.id().equals(caution.segment()))
                .count();
        if (cautions > 0) {
            items.add(new Item(
                    "Cautions:",
                    "This segment has " + Booking.count(cautions, "open caution") + " at the end of the report."));
        }
        addTrends(items);
        addSelections(items);
        addMethods(items);
        if (items.isEmpty()) {
            return List.of();
        }
        List<Item> shown = fitted(items.subList(0, Math.min(MOST_ITEMS, items.size())));
        List<Part> parts = new ArrayList<>(List.of(new Part.Items(shown)));
        if (!shown.equals(items)) {
            parts.add(Part.remark("The notes are cut short here. The workbook has them whole."));
        }
        return List.of(new Part.Topic("Selections and notes", parts));
    }

    /** Short notes stay whole, and the long ones share the room that is left. */
    private static List<Item> fitted(List<Item> items) {
        int[] lengths =
                items.stream().mapToInt(item -> item.text().length()).sorted().toArray();
        int room = MOST_CHARACTERS;
        int whole = 0;
        while (whole < lengths.length && lengths[whole] <= room / (lengths.length - whole)) {
            room -= lengths[whole++];
        }
        int longest = whole == lengths.length ? MOST_CHARACTERS : room / (lengths.length - whole);
        return items.stream()
                .map(item -> new Item(Clip.to(item.lead(), LONGEST_LEAD), Clip.to(item.text(), longest)))
                .toList();
    }

    private void addTrends(List<Item> items) {
        UltimateRatios ratios = result.ratios();
        if (ratios == null) {
            return;
        }
        List<String> trends = new ArrayList<>();
        BiConsumer<String, @Nullable Double> add = (name, trend) -> Optional.ofNullable(trend)
                .ifPresent(rate -> trends.add(name + " " + (rate >= 0.0005 ? "+" : "") + Numbers.percent(rate, 1)));
        add.accept("frequency", ratios.trends().frequency());
        add.accept("severity", ratios.trends().severity());
        add.accept(
                SegmentSection.hasPremiums(result) ? "loss ratio" : "cost per exposure",
                ratios.trends().lossRatio());
        if (!trends.isEmpty()) {
            items.add(new Item("Trends of the ultimates:", String.join(", ", trends) + " a year."));
        }
    }

    private void addSelections(List<Item> items) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        for (ReviewFigures origin : result.origins()) {
            OriginChoice choice = new OriginChoice(
                    requireNonNull(origin.weights()), origin.ultimateSet() == null ? null : origin.ultimate(), null);
            alike.computeIfAbsent(
                            (Choices.of(choice, book.numbers()) + ". " + requireNonNullElse(origin.note(), "")).strip(),
                            key -> new ArrayList<>())
                    .add(requireNonNull(origin.origin()));
        }
        alike.forEach((words, labels) -> items.add(new Item(Choices.origins(labels, plan.origins()) + ":", words)));
    }

    private void addMethods(List<Item> items) {
        Set<Item> notes = new LinkedHashSet<>();
        for (int k = 0; k < result.methods().size(); k++) {
            MethodResult method = result.methods().get(k);
            String lead = "Method " + Booking.name(method.name()) + ":";
            Optional.ofNullable(plan.methods().get(k).note()).ifPresent(note -> notes.add(new Item(lead, note)));
            Optional.ofNullable(method.problem())
                    .ifPresent(problem -> notes.add(new Item(lead, "It has no result: " + problem.detail() + ".")));
            if (method.model() instanceof Patterned patterned) {
                ChainLadder pattern = patterned.pattern();
                String layer = method.model().layer() == FittedLayer.INCURRED ? "Incurred" : "Paid";
                for (StepSelection step : requireNonNullElse(pattern.steps(), List.<StepSelection>of())) {
                    Optional.ofNullable(step.note())
                            .ifPresent(note ->
                                    notes.add(new Item(layer + " factor from " + step.development() + ":", note)));
                }
                Optional.ofNullable(pattern.tail())
                        .map(TailSpec::note)
                        .ifPresent(note -> notes.add(new Item(layer + " tail:", note)));
            }
        }
        items.addAll(notes);
    }
}
