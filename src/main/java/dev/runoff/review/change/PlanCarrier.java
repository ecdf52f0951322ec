package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.Adjustment;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Carry;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.PatternsSpec;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.Succession;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries one segment's methods, risk model and selections to its next triangle. */
record PlanCarrier(Succession succession, WarningLog log) {

    MethodSpec method(MethodSpec method) {
        Warnings warnings = new Warnings();
        MethodSpec carried = carry(method, warnings);
        log.addOfMethod(method.name(), true, warnings.list());
        return carried;
    }

    /**
     * For the split of a change, on which no booked figure rests. Its warnings are notes, unless priors are lost. Where
     * one of today's methods is the carried one, the roll-forward has given those notes already.
     */
    MethodSpec forExperience(MethodSpec method, List<MethodSpec> todays) {
        Warnings warnings = new Warnings();
        MethodSpec carried = carry(method, warnings);
        Warnings labelled = new Warnings();
        labelled.addAll("In the previous settings, as applied to measure experience", warnings.list());
        boolean rolledForward = todays.contains(carried);
        labelled.list().stream()
                .filter(warning -> !rolledForward || warning.is(ChangeCode.PRIORS_NOT_CARRIED))
                .forEach(warning ->
                        log.addOfMethod(method.name(), warning.is(ChangeCode.PRIORS_NOT_CARRIED), List.of(warning)));
        return carried;
    }

    private MethodSpec carry(MethodSpec method, Warnings warnings) {
        List<Adjustment> adjustments = method.adjustments();
        int months = Math.max(0, requireNonNullElse(succession.months(), 0));
        double priceChange = requireNonNullElse(adjustments, List.<Adjustment>of()).stream()
                .mapToDouble(adjustment -> adjustment.priceChange(months))
                .reduce(1, (all, next) -> all * next);
        Carry move = new Carry(new AgeMapping(succession), priceChange, warnings);
        return method.withModel(Fitting.moved(method.model(), move))
                .withAdjustments(
                        adjustments == null
                                ? null
                                : adjustments.stream()
                                        .map(adjustment -> adjustment.carried(move))
                                        .toList());
    }

    ModelSpec risk(ModelSpec model) {
        Warnings warnings = new Warnings();
        ModelSpec carried = Fitting.moved(model, new Carry(new AgeMapping(succession), 1, warnings));
        log.addOfRisk(warnings.list());
        return carried;
    }

    static @Nullable PatternsSpec patterns(@Nullable PatternsSpec patterns, Succession succession, Warnings warnings) {
        return patterns == null
                ? null
                : new PatternsSpec(
                        pattern(patterns, FittedLayer.VALUES, succession, warnings),
                        pattern(patterns, FittedLayer.INCURRED, succession, warnings));
    }

    private static @Nullable ChainLadder pattern(
            PatternsSpec patterns, FittedLayer layer, Succession succession, Warnings warnings) {
        ChainLadder pattern = patterns.of(layer);
        if (pattern == null) {
            return null;
        }
        Warnings own = new Warnings();
        ModelSpec carried = Fitting.moved(pattern.withLayer(layer), new Carry(new AgeMapping(succession), 1, own));
        warnings.addAll("The " + PatternsSpec.field(layer) + " pattern", own.list());
        return ((ChainLadder) carried).withLayer(null);
    }

    /** The selections without the origins that are gone. */
    static List<SelectionSpec> selections(List<SelectionSpec> selections, Set<String> origins, Warnings warnings) {
        List<SelectionSpec> carried = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (SelectionSpec selection : selections) {
            List<String> kept = selection.origins() == null
                    ? null
                    : selection.origins().stream().filter(origins::contains).toList();
            if (kept == null || !kept.isEmpty()) {
                carried.add(selection.withOrigins(kept));
            } else {
                lost.add(Words.list(requireNonNull(selection.origins()))
                        + (selection.note() == null ? "" : " (" + Words.quote(selection.note()) + ")"));
            }
        }
        warnings.addNames(
                ChangeCode.SELECTION_NOT_CARRIED,
                lost,
                "The selections for origins {} were left out, because today's data lack those origins.");
        return carried;
    }
}
