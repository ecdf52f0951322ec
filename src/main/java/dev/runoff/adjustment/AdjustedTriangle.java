package dev.runoff.adjustment;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A triangle after a list of adjustments. */
public record AdjustedTriangle(
        Triangle triangle, List<Adjustment> adjustments, List<Restatement> steps, List<Warning> warnings) {
    /** The most adjustments in one list. */
    public static final int MOST = 20;

    public static AdjustedTriangle of(Triangle original, List<Adjustment> adjustments) {
        Warnings warnings = new Warnings();
        List<Restatement> steps = new ArrayList<>();
        Triangle triangle = original;
        for (Adjustment adjustment : adjustments) {
            Deadline.check();
            Restatement step = adjustment.apply(triangle, "/adjustments/" + steps.size(), warnings);
            steps.add(step);
            triangle = step.triangle();
            if (adjustment instanceof CaseAdequacy adequacy
                    && adequacy.trend() != 0
                    && adjustments.subList(0, steps.size()).stream().anyMatch(Inflation::restatesLosses)) {
                warnings.add(
                        AdjustmentCode.TREND_COUNTED_TWICE,
                        "inflation has already brought the case reserves to today's money, and case-adequacy takes out a further "
                                + Words.number(100 * adequacy.trend())
                                + "% a year. Give as trend only the growth beyond inflation, or put case-adequacy first.");
            }
        }
        return new AdjustedTriangle(triangle, adjustments, steps, warnings.list());
    }

    public static Cost cost(Extent extent, List<Adjustment> adjustments) {
        return new Cost(
                adjustments.size() * extent.cells() * (400.0 + extent.ages()),
                adjustments.size() * 120 * extent.cells());
    }

    public List<AppliedAdjustments.Applied> applied() {
        return IntStream.range(0, steps.size())
                .mapToObj(k -> new AppliedAdjustments.Applied(
                        adjustments.get(k), steps.get(k).used()))
                .toList();
    }
}
