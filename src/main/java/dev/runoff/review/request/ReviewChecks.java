package dev.runoff.review.request;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.work.Deadline;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds every fault in a review's settings that needs no fit to be seen. */
public final class ReviewChecks {
    /** Thirds may be written with six decimals. */
    private static final double WEIGHT_ROUNDING = 1.5e-6;

    private final Violations violations = Violations.invalidRequest();

    private ReviewChecks() {}

    /** The plans of the review that stands at {@code root}, which is refused if it has a fault. */
    public static List<SegmentPlan> plans(ReviewRequest review, String root) {
        List<SegmentPlan> plans = SegmentPlan.allOf(review, root);
        ReviewChecks checks = new ReviewChecks();
        checks.checkNames(review.segments().stream().map(SegmentSpec::id).toList(), root + "/segments", "id");
        checks.checkLists(review.methods(), review.selections(), root);
        for (SegmentPlan plan : plans) {
            Deadline.check();
            checks.checkLists(plan.spec().methods(), plan.spec().selections(), plan.pointer());
            checks.checkMethodsExist(plan);
            if (plan.spec().selections() != null) {
                checks.checkOriginsExist(plan.selections(), plan.selectionsPointer(), List.of(plan));
            }
        }
        if (review.selections() != null) {
            checks.checkSharedSelections(
                    review.selections(),
                    root,
                    plans.stream()
                            .filter(plan -> plan.spec().selections() == null)
                            .toList());
        }
        checks.checkRiskAdjustment(review.riskAdjustment(), root);
        Valuations.checkShared(plans, checks.violations);
        checks.violations.refuseIfAny();
        return plans;
    }

    private void checkNames(List<String> names, String list, String field) {
        Set<String> seen = new HashSet<>();
        for (int k = 0; k < names.size(); k++) {
            String pointer = list + "/" + k + "/" + field;
            if (names.get(k).isBlank()) {
                violations.add(pointer, "is blank; give a text that tells it from the others");
            } else if (!seen.add(names.get(k))) {
                violations.add(
                        pointer, "repeats the " + field + " " + Words.quote(names.get(k)) + "; each must be unique");
            }
        }
    }

    private void checkLists(
            @Nullable List<MethodSpec> methods, @Nullable List<SelectionSpec> selections, String owner) {
        if (methods != null) {
            checkNames(methods.stream().map(MethodSpec::name).toList(), owner + "/methods", "name");
        }
        for (int k = 0; selections != null && k < selections.size(); k++) {
            checkSelection(selections.get(k), owner + "/selections/" + k);
        }
    }

    private void checkSelection(SelectionSpec selection, String pointer) {
        Map<String, Double> weights = selection.weights();
        if (selection.ultimate() != null) {
            if (weights != null) {
                violations.add(
                        pointer + "/ultimate",
                        "give weights or ultimate, not both; weights in an earlier entry time the payments of a set ultimate");
            }
            if (selection.origins() == null || selection.origins().size() != 1) {
                violations.add(
                        pointer + "/origins", "an ultimate is set for one origin: give its label alone in origins");
            }
        } else if (weights == null && selection.note() == null) {
            violations.add(pointer, "selects nothing; give weights, such as {\"Paid\": 1}, or an ultimate");
        }
        if (weights == null) {
            return;
        }
        weights.forEach((method, weight) -> {
            if (weight < 0) {
                violations.add(
                        pointer + "/weights" + Words.pointerStep(method),
                        "is " + Words.number(weight) + "; a weight lies between 0 and 1");
            }
        });
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > WEIGHT_ROUNDING) {
            violations.add(
                    pointer + "/weights",
                    "the weights add up to " + Words.number(sum) + "; make them add up to 1, with 0.5 for 50%");
        }
    }

    private void checkMethodsExist(SegmentPlan plan) {
        List<String> names = plan.methodNames();
        for (int k = 0; k < plan.selections().size(); k++) {
            for (String method : requireNonNullElse(plan.selections().get(k).weights(), Map.<String, Double>of())
                    .keySet()) {
                if (!names.contains(method)) {
                    violations.add(
                            plan.selectionsPointer() + "/" + k + "/weights" + Words.pointerStep(method),
                            Words.quote(method) + " is no method of segment " + Words.quote(plan.id())
                                    + "; its methods are " + Words.list(names));
                }
            }
        }
    }

    private void checkSharedSelections(List<SelectionSpec> selections, String root, List<SegmentPlan> users) {
        if (!users.isEmpty()) {
            checkOriginsExist(selections, root + "/selections", users);
        }
        for (int k = 0; k < selections.size(); k++) {
            if (selections.get(k).ultimate() != null && users.size() > 1) {
                violations.add(
                        root + "/selections/" + k + "/ultimate",
                        "would set the same amount in " + users.size()
                                + " segments; put it among the selections of one");
            }
        }
    }

    /** Segments may start in different years, so an origin need exist in only one of those that share the list. */
    private void checkOriginsExist(List<SelectionSpec> selections, String pointer, List<SegmentPlan> users) {
        Set<String> labels = new LinkedHashSet<>();
        users.forEach(plan -> labels.addAll(plan.spec().triangle().originLabels()));
        String known = Words.list(List.copyOf(labels));
        for (int k = 0; k < selections.size() && !labels.isEmpty(); k++) {
            List<String> origins = requireNonNullElse(selections.get(k).origins(), List.of());
            for (int entry = 0; entry < origins.size(); entry++) {
                if (!labels.contains(origins.get(entry))) {
                    violations.add(
                            pointer + "/" + k + "/origins/" + entry,
                            Words.quote(origins.get(entry)) + " matches no origin; the labels are " + known);
                }
            }
        }
    }

    private void checkRiskAdjustment(@Nullable RiskAdjustmentSpec spec, String root) {
        if (spec != null && (spec.level() == null) == (spec.costOfCapital() == null)) {
            violations.add(root + "/riskAdjustment", "give either level, such as 0.75, or costOfCapital, such as 0.06");
        }
    }
}
