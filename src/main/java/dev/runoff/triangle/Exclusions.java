package dev.runoff.triangle;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells that a caller has left out of a fit. */
public final class Exclusions {
    private final BitSet cells = new BitSet();
    private final int ages;

    private Exclusions(int ages) {
        this.ages = ages;
    }

    /** Says why a cell cannot be excluded, or gives null if it can. */
    public interface Rule {
        @Nullable
        String objection(int origin, int age);
    }

    /** The rule of a model that fits single amounts. */
    public static Rule ofKnownAmounts(Triangle triangle) {
        return (origin, age) -> Double.isNaN(triangle.amounts().given(origin, age))
                ? "is unknown, so there is nothing to exclude; name a cell that has an amount"
                : null;
    }

    /** Finds the named cells. One that matches nothing is refused, since a silent miss would leave an outlier in. */
    public static Exclusions of(Triangle triangle, @Nullable List<CellLabel> labels, String pointer, Rule rule) {
        Exclusions exclusions = new Exclusions(triangle.ages());
        Violations violations = Violations.invalidRequest();
        for (int k = 0; labels != null && k < labels.size(); k++) {
            CellLabel label = labels.get(k);
            int origin = find(triangle.originLabels(), label.origin(), pointer + "/" + k + "/origin", violations);
            int age = find(
                    triangle.developmentLabels(), label.development(), pointer + "/" + k + "/development", violations);
            if (origin < 0 || age < 0) {
                continue;
            }
            String objection = rule.objection(origin, age);
            if (objection != null) {
                violations.add(pointer + "/" + k, triangle.describe(origin, age) + " " + objection);
            }
            exclusions.cells.set(origin * triangle.ages() + age);
        }
        violations.refuseIfAny();
        return exclusions;
    }

    /** The labels that still name a cell of {@code triangle} which the rule accepts. */
    public static @Nullable List<CellLabel> retained(Triangle triangle, @Nullable List<CellLabel> labels, Rule rule) {
        if (labels == null) {
            return null;
        }
        return labels.stream()
                .filter(label -> {
                    int origin = triangle.originLabels().indexOf(label.origin());
                    int age = triangle.developmentLabels().indexOf(label.development());
                    return origin >= 0 && age >= 0 && rule.objection(origin, age) == null;
                })
                .toList();
    }

    /** Picks cells by their place. */
    public interface CellFilter {
        boolean picks(int origin, int age);
    }

    public static Exclusions where(Triangle triangle, CellFilter filter) {
        Exclusions exclusions = new Exclusions(triangle.ages());
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                exclusions.cells.set(origin * triangle.ages() + age, filter.picks(origin, age));
            }
        }
        return exclusions;
    }

    public static Exclusions none() {
        return new Exclusions(0);
    }

    public boolean contains(int origin, int age) {
        return cells.get(origin * ages + age);
    }

    private static int find(List<String> labels, String label, String pointer, Violations violations) {
        int index = labels.indexOf(label);
        if (index < 0) {
            violations.add(pointer, Words.quote(label) + " matches no label; the labels are " + Words.list(labels));
        }
        return index;
    }
}
