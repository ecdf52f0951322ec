package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings that hold for one step, once its own have been laid over the model's. */
record StepRule(
        Average average,
        @Nullable Integer lastPeriods,
        int dropHigh,
        int dropLow,
        double dropAbove,
        double dropBelow,
        @Nullable Double factor,
        @Nullable Double sigma) {

    /** One rule for each column but the last. */
    static List<StepRule> of(Triangle triangle, ChainLadder spec, String pointer) {
        Violations violations = Violations.invalidRequest();
        List<@Nullable Double> factors = spec.factors();
        violations.requireSize(pointer + "/factors", factors, triangle.ages() - 1, "step from a column to the next");
        violations.refuseIfAny();
        List<StepRule> rules = new ArrayList<>();
        for (int age = 0; age < triangle.ages() - 1; age++) {
            rules.add(new StepRule(
                    spec.average(),
                    spec.lastPeriods(),
                    spec.dropHigh(),
                    spec.dropLow(),
                    requireNonNullElse(spec.dropAbove(), Double.POSITIVE_INFINITY),
                    requireNonNullElse(spec.dropBelow(), Double.NEGATIVE_INFINITY),
                    factors == null ? null : factors.get(age),
                    null));
        }
        if (!rules.isEmpty()) {
            rules.get(0).checkThresholds(pointer + "/dropBelow", violations);
        }
        List<StepSelection> steps = requireNonNullElse(spec.steps(), List.of());
        BitSet chosen = new BitSet();
        for (int k = 0; k < steps.size(); k++) {
            StepSelection step = steps.get(k);
            String place = pointer + "/steps/" + k;
            int age = find(triangle, step.development(), place + "/development", violations);
            if (age < 0) {
                continue;
            }
            if (chosen.get(age)) {
                violations.add(
                        place + "/development",
                        "repeats the step from " + triangle.describeAge(age) + "; give each step once");
            } else if (step.factor() != null && rules.get(age).factor != null) {
                violations.add(
                        place + "/factor",
                        "factors also gives the factor from " + triangle.describeAge(age) + "; make that entry null");
            }
            chosen.set(age);
            rules.set(age, rules.get(age).overlaid(step));
            if (step.hasThreshold()) {
                rules.get(age).checkThresholds(place, violations);
            }
        }
        violations.refuseIfAny();
        return rules;
    }

    /** The step that starts at the labelled column; -1, with a violation, if there is none. */
    static int find(Triangle triangle, String label, String pointer, Violations violations) {
        List<String> starts = triangle.developmentLabels().subList(0, triangle.ages() - 1);
        int age = starts.indexOf(label);
        if (age < 0) {
            violations.add(
                    pointer,
                    "no step starts at " + Words.quote(label)
                            + (starts.isEmpty()
                                    ? ", since there is only one column"
                                    : "; the steps start at " + Words.list(starts))
                            + (triangle.developmentLabels().contains(label)
                                    ? ". Beyond the last column lies the tail"
                                    : ""));
        }
        return age;
    }

    boolean drops() {
        return dropHigh > 0 || dropLow > 0 || Double.isFinite(dropAbove) || Double.isFinite(dropBelow);
    }

    private void checkThresholds(String pointer, Violations violations) {
        if (dropBelow >= dropAbove) {
            violations.add(
                    pointer,
                    "dropBelow is " + Words.number(dropBelow) + " and dropAbove " + Words.number(dropAbove)
                            + ", which leaves no link ratio: put dropBelow under dropAbove");
        }
    }

    private StepRule overlaid(StepSelection step) {
        return new StepRule(
                requireNonNullElse(step.average(), average),
                step.lastPeriods() == null ? lastPeriods : step.lastPeriods(),
                requireNonNullElse(step.dropHigh(), dropHigh),
                requireNonNullElse(step.dropLow(), dropLow),
                requireNonNullElse(step.dropAbove(), dropAbove),
                requireNonNullElse(step.dropBelow(), dropBelow),
                step.factor() == null ? factor : step.factor(),
                step.sigma());
    }

    StepRule withFactor(double chosen) {
        return new StepRule(average, lastPeriods, dropHigh, dropLow, dropAbove, dropBelow, chosen, sigma);
    }
}
