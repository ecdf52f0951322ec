package dev.runoff.analysis.exhibits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.Adjustment;
import dev.runoff.adjustment.CaseAdequacy;
import dev.runoff.adjustment.SettlementRate;
import dev.runoff.analysis.exhibits.Shift.Subject;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.counts.PerClaimClosed;
import dev.runoff.model.expectedloss.ExpectedLoss;
import dev.runoff.model.settlement.ChangingSettlement;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tests whether case reserves are as strong, and claims settled as fast, as they used to be. */
public final class ClaimsHandling {
    /** A change of a tenth, as a log. A smaller one is within what claims departments vary from year to year. */
    private static final double LEAST = Math.log(1.1);

    private final Triangle triangle;
    private final List<Shift> shifts = new ArrayList<>();

    private ClaimsHandling(Triangle triangle) {
        this.triangle = triangle;
    }

    public static ClaimsHandling of(Triangle triangle) {
        ClaimsHandling handling = new ClaimsHandling(triangle);
        if (Ratio.CLOSURE_RATE.isAllowedBy(triangle.spec())) {
            handling.testWithCounts();
        } else {
            handling.testAmounts();
        }
        return handling;
    }

    public static Cost cost(Extent extent) {
        return new Cost(400 * extent.cells(), 100 * extent.cells());
    }

    /** The tests that the data allow. */
    public List<Shift> shifts() {
        return List.copyOf(shifts);
    }

    /** A caution for each shift that was found. */
    public List<Warning> warnings() {
        return warnings(shift -> true);
    }

    /** The cautions that concern a method: those that bias its model, and that none of its adjustments takes out. */
    public List<Warning> warningsFor(ModelSpec model, @Nullable List<Adjustment> adjustments) {
        List<Adjustment> applied = requireNonNullElse(adjustments, List.of());
        return warnings(shift -> switch (shift.name()) {
            case CASE_STRENGTH -> model.usesIncurred() && applied.stream().noneMatch(CaseAdequacy.class::isInstance);
            case SETTLEMENT ->
                followsPaidPattern(model) && applied.stream().noneMatch(SettlementRate.class::isInstance);
        });
    }

    private List<Warning> warnings(Predicate<Shift> concerns) {
        return shifts.stream()
                .filter(Shift::found)
                .filter(concerns)
                .map(shift -> ShiftWording.of(shift, triangle))
                .toList();
    }

    private static boolean followsPaidPattern(ModelSpec model) {
        return model.layer() != FittedLayer.INCURRED
                && !(model instanceof ExpectedLoss
                        || model instanceof PerClaimClosed
                        || model instanceof ChangingSettlement);
    }

    private void testWithCounts() {
        Cells paid = Cells.of(triangle, Measure.PAID);
        Cells reported = Cells.of(triangle, Measure.REPORTED_COUNTS);
        Cells closed = Cells.of(triangle, Measure.CLOSED_COUNTS);
        Cells open = reported.minus(closed);
        // If claims close k times as fast, minus the log of the open share is k times as large.
        DiagonalSearch.Change speed =
                DiagonalSearch.find(triangle, open.over(reported).map(share -> Math.log(-Math.log(share))));
        // Inflation raises the average paid and the average case reserve alike, so their ratio is free of it.
        Cells averageCase = Cells.of(triangle, Measure.INCURRED).minus(paid).over(open);
        DiagonalSearch.Change strength = DiagonalSearch.find(
                triangle, averageCase.over(paid.over(closed)).map(Math::log));
        Shift settlement = speed == null ? null : Shift.of(Subject.SETTLEMENT, triangle, speed, LEAST);
        if (strength != null) {
            // A change of speed changes which claims are open, and so moves both averages by part of its size.
            double byMix = settlement != null && settlement.found() ? Math.abs(Math.log1p(settlement.size())) / 2 : 0;
            shifts.add(Shift.of(Subject.CASE_STRENGTH, triangle, strength, Math.max(LEAST, byMix)));
        }
        if (settlement != null) {
            shifts.add(settlement);
        }
    }

    /**
     * Without counts, stronger case reserves and slower payments both raise the case reserves against the paid amounts.
     * The layer whose link ratios moved where the change began tells which it was.
     */
    private void testAmounts() {
        Cells paid = Cells.of(triangle, Measure.PAID);
        Cells incurred = Cells.of(triangle, Measure.INCURRED);
        DiagonalSearch.Change change = triangle.has(Measure.INCURRED)
                ? DiagonalSearch.find(triangle, incurred.minus(paid).over(paid).map(Math::log))
                : null;
        if (change == null) {
            return;
        }
        double sign = Math.signum(change.size());
        if (change.onset() != DiagonalSearch.DRIFT
                && -sign * excessGrowth(paid, change.onset()) > sign * excessGrowth(incurred, change.onset())) {
            DiagonalSearch.Change speed = DiagonalSearch.at(
                    triangle, incurred.minus(paid).over(incurred).map(share -> Math.log(-Math.log(share))), change);
            shifts.add(Shift.of(Subject.SETTLEMENT, triangle, speed, LEAST));
        } else {
            shifts.add(Shift.of(Subject.CASE_STRENGTH, triangle, change, LEAST));
        }
    }

    /** By how much the log link ratios into a diagonal exceed the earlier ones of their columns, in all. */
    private double excessGrowth(Cells layer, int period) {
        Cells growth = layer.over((origin, age) -> layer.at(origin, age - 1)).map(Math::log);
        double excess = 0;
        for (int origin = 1; origin < triangle.origins(); origin++) {
            int age = period - triangle.period(origin, 0);
            if (age >= 1 && age < triangle.ages()) {
                double usual = IntStream.range(0, origin)
                        .mapToDouble(earlier -> growth.at(earlier, age))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
                double above = growth.at(origin, age) - usual;
                excess += Double.isFinite(above) ? above : 0;
            }
        }
        return excess;
    }
}
