package dev.runoff.analysis.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.adjustment.Adjustment;
import dev.runoff.analysis.review.succession.ModelCarrier;
import dev.runoff.analysis.review.succession.Succession;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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
                .filter(warning -> !rolledForward || warning.code().equals(ModelCarrier.PRIORS_LOST))
                .forEach(warning -> log.addOfMethod(
                        method.name(), warning.code().equals(ModelCarrier.PRIORS_LOST), List.of(warning)));
        return carried;
    }

    private MethodSpec carry(MethodSpec method, Warnings warnings) {
        List<Adjustment> adjustments = method.adjustments();
        ModelCarrier carrier = new ModelCarrier(succession, warnings);
        return new MethodSpec(
                method.name(),
                carrier.carry(method.model()),
                adjustments == null
                        ? null
                        : adjustments.stream().map(carrier::carry).toList(),
                method.note());
    }

    ModelSpec risk(ModelSpec model) {
        Warnings warnings = new Warnings();
        ModelSpec carried = new ModelCarrier(succession, warnings).carry(model);
        log.addOfRisk(warnings.list());
        return carried;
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
                carried.add(new SelectionSpec(kept, selection.weights(), selection.ultimate(), selection.note()));
            } else {
                lost.add(Words.list(requireNonNull(selection.origins()))
                        + (selection.note() == null ? "" : " (" + Words.quote(selection.note()) + ")"));
            }
        }
        warnings.addNames(
                "selection-not-carried",
                lost,
                "The selections for origins {} were left out, because today's data lack those origins.");
        return carried;
    }
}
