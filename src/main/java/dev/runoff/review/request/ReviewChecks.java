package dev.runoff.review.request;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.Inflation;
import dev.runoff.adjustment.OnLevel;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.work.Deadline;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds every fault in a review's settings that needs no fit to be seen. */
public final class ReviewChecks {
    /** Thirds may be written with six decimals. */
    static final double SHARE_ROUNDING = 1.5e-6;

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
            new SegmentChecks(plan, checks.violations).check();
            checks.checkChoices(plan, plan.spec().methods());
            SegmentPlan ceded = plan.cededPlan();
            if (ceded != null) {
                checks.checkChoices(ceded, ceded.methods());
            }
        }
        BookChecks book = new BookChecks(plans, checks.violations);
        book.checkSharedExposures();
        List<ScenarioSpec> scenarios = requireNonNullElse(review.scenarios(), List.of());
        checks.checkNames(scenarios.stream().map(ScenarioSpec::name).toList(), root + "/scenarios", "name");
        for (int k = 0; k < scenarios.size(); k++) {
            book.checkScenario(scenarios.get(k), root + "/scenarios/" + k, review.options());
        }
        if (review.selections() != null) {
            checks.checkSharedSelections(
                    review.selections(),
                    root,
                    plans.stream()
                            .filter(plan -> plan.hasTriangle() && plan.spec().selections() == null)
                            .toList());
        }
        checks.checkRiskAdjustment(review.riskAdjustment(), root);
        Valuations.checkShared(plans, checks.violations);
        checks.violations.refuseIfAny();
        return plans;
    }

    private void checkChoices(SegmentPlan plan, @Nullable List<MethodSpec> ownMethods) {
        checkLists(ownMethods, plan.spec().selections(), plan.pointer());
        checkMethodsExist(plan);
        if (plan.spec().selections() != null) {
            checkOriginsExist(plan.selections(), plan.selectionsPointer(), List.of(plan));
        }
    }

    private void checkMethod(MethodSpec method, String pointer) {
        if (Boolean.TRUE.equals(method.usesPattern()) && !(method.model() instanceof Patterned)) {
            violations.add(
                    pointer + "/usesPattern",
                    method.model().type()
                            + " has no pattern; use chain-ladder or a model that has one, or leave this out");
        }
        boolean restated = requireNonNullElse(method.adjustments(), List.of()).stream()
                .anyMatch(step -> step instanceof OnLevel || step instanceof Inflation);
        if (Boolean.TRUE.equals(method.priorFromHistory()) && (restated || !BookedPriors.suits(method.model()))) {
            violations.add(
                    pointer + "/priorFromHistory",
                    "needs bornhuetter-ferguson or expected-loss, without on-level or inflation, since the booked ultimates are not restated");
        }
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
            IntStream.range(0, methods.size()).forEach(k -> checkMethod(methods.get(k), owner + "/methods/" + k));
        }
        for (int k = 0; selections != null && k < selections.size(); k++) {
            checkSelection(selections.get(k), owner + "/selections/" + k);
        }
    }

    private void checkSelection(SelectionSpec selection, String pointer) {
        Map<String, Double> weights = selection.weights();
        if (selection.latest() != null && selection.origins() != null) {
            violations.add(pointer + "/latest", "give origins or latest, not both");
        }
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
        if (Math.abs(sum - 1) > SHARE_ROUNDING) {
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
        users.forEach(plan -> labels.addAll(plan.origins()));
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
