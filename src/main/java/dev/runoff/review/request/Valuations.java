package dev.runoff.review.request;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.succession.Succession;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that a review's segments share one valuation, and that the previous review's comes before it. */
public final class Valuations {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d");

    private Valuations() {}

    public static @Nullable LocalDate dateOf(List<SegmentPlan> plans) {
        return plans.get(0).valuation();
    }

    static void checkShared(List<SegmentPlan> all, Violations violations) {
        LocalDate date = dateOf(all);
        List<SegmentPlan> plans = all.stream().filter(SegmentPlan::hasTriangle).toList();
        for (SegmentPlan plan : plans) {
            LocalDate own = plan.data().valuation();
            if (own != null && !own.equals(date)) {
                violations.add(
                        plan.pointer() + "/triangle/valuation",
                        "segment " + Words.quote(plan.id()) + " is valued at " + own
                                + ", and an earlier one in the list at " + date
                                + "; a review has one valuation, so cut all triangles at one date (for a file, with asOf)");
            }
        }
        if (plans.size() > 1 && plans.stream().anyMatch(plan -> plan.data().valuation() == null)) {
            checkAges(plans, violations);
        }
    }

    /** Without dates, an origin that is named for its year must have one age in every segment. */
    private static void checkAges(List<SegmentPlan> plans, Violations violations) {
        record Period(String label, int months) {}
        record Sighting(SegmentPlan plan, int age) {}
        Map<Period, Sighting> seen = new HashMap<>();
        for (SegmentPlan plan : plans) {
            Triangle triangle = plan.triangle().value();
            for (int origin = 0; triangle != null && origin < triangle.origins(); origin++) {
                String label = triangle.originLabels().get(origin);
                Sighting own = new Sighting(plan, triangle.ageAtValuation(origin));
                Sighting first =
                        seen.computeIfAbsent(new Period(label, triangle.extent().originMonths()), key -> own);
                boolean dated = triangle.spec().valuation() != null
                        && first.plan().data().valuation() != null;
                if (first.age() != own.age() && !dated && YEAR.matcher(label).find()) {
                    violations.add(
                            plan.pointer() + "/triangle",
                            triangle.describeOrigin(origin) + " is " + own.age() + " months old in segment "
                                    + Words.quote(plan.id()) + ", and " + first.age()
                                    + " in " + Words.quote(first.plan().id())
                                    + "; a review has one valuation, so cut the triangles at one date,"
                                    + " or give each its valuation if the labels mean different periods");
                    break;
                }
            }
        }
    }

    /** The same valuation is allowed on the same amounts, which shows the effect of new settings alone. */
    public static void checkEarlier(List<SegmentPlan> previous, Map<String, SegmentPlan> today) {
        LocalDate before = dateOf(previous);
        LocalDate now = dateOf(List.copyOf(today.values()));
        for (SegmentPlan old :
                previous.stream().filter(SegmentPlan::hasTriangle).toList()) {
            SegmentPlan plan = today.get(old.id());
            boolean unchanged = plan == null || !plan.hasTriangle() || sameAmounts(old.data(), plan.data());
            if (before == null || now == null) {
                if (plan != null && !unchanged) {
                    checkAged(old, plan);
                }
            } else if (before.isAfter(now) || (before.equals(now) && !unchanged)) {
                throw Refusal.invalid(
                        old.pointer() + "/triangle/valuation",
                        "the previous review is valued at " + before + ", which is not before this one's " + now
                                + "; give an earlier review"
                                + (before.equals(now) ? ", or one of the same amounts" : ", or swap the two"));
            }
        }
    }

    /** The months between two reviews, by their dates or else by the origins' ages; 0 if neither tells. */
    public static int monthsBetween(List<SegmentPlan> previous, Map<String, SegmentPlan> today) {
        LocalDate before = dateOf(previous);
        LocalDate now = dateOf(List.copyOf(today.values()));
        if (before != null && now != null) {
            return Succession.monthsBetween(before, now);
        }
        return previous.stream()
                .map(old -> monthsAged(old, today.get(old.id())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0);
    }

    private static @Nullable Integer monthsAged(SegmentPlan old, @Nullable SegmentPlan plan) {
        Triangle before = old.hasTriangle() ? old.triangle().value() : null;
        Triangle now = plan != null && plan.hasTriangle() ? plan.triangle().value() : null;
        return before == null || now == null ? null : new Succession(before, now).monthsByAge();
    }

    private static void checkAged(SegmentPlan old, SegmentPlan plan) {
        Integer months = monthsAged(old, plan);
        if (months != null && months <= 0) {
            throw Refusal.invalid(
                    old.pointer() + "/triangle",
                    "the origins of segment " + Words.quote(old.id()) + " are "
                            + (months == 0 ? "as old" : -months + " months older")
                            + " in the previous review" + (months == 0 ? " as" : " than")
                            + " in this one; give an earlier review, and label"
                            + " the origins so that each keeps its label");
        }
    }

    private static boolean sameAmounts(TriangleSpec one, TriangleSpec other) {
        return one.basis() == other.basis()
                && sameCells(one.values(), other.values())
                && sameCells(one.incurred(), other.incurred());
    }

    private static boolean sameCells(@Nullable Grid one, @Nullable Grid other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return Arrays.deepEquals(one.padded(one.width()), other.padded(other.width()));
    }
}
