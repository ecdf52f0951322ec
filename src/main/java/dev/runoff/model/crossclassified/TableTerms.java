package dev.runoff.model.crossclassified;

import dev.runoff.model.regression.EffectPrior;
import dev.runoff.model.regression.EffectTerm;
import dev.runoff.model.regression.ObservedCells;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The terms that explain a triangle's cells, in the solver's order: rows, columns, and then the calendar effects and the
 * shocks where there are any.
 *
 * @param calendarSd NaN to estimate it
 * @param shocks diagonals, counted from 1
 */
record TableTerms(
        Effects effects,
        @Nullable RandomCalendar randomCalendar,
        double calendarSd,
        List<Integer> shocks,
        List<SmoothedEffect> smooth) {
    static final TableTerms ROW_COLUMN = new TableTerms(Effects.ROW_COLUMN, null, Double.NaN, List.of(), List.of());

    /** The term of the origins, or of their trend where the effects are column-diagonal. */
    static final int ROWS = 0;

    static final int COLUMNS = 1;
    static final int DIAGONALS = 2;

    /** Calendar shocks of a factor e in every period are beyond any book that can be projected. */
    static final double LARGEST_CALENDAR_SD = 1;
    /** Differences of this size in the logs leave the effects as good as free. */
    private static final double LARGEST_SMOOTHING_SD = 5;

    boolean hasOriginEffects() {
        return effects != Effects.COLUMN_DIAGONAL;
    }

    boolean hasFixedCalendar() {
        return effects != Effects.ROW_COLUMN && randomCalendar == null;
    }

    /** Random effects that are given no spread are all 0, and need no term. */
    boolean hasRandomCalendar() {
        return randomCalendar != null && calendarSd != 0;
    }

    boolean hasCalendar() {
        return hasFixedCalendar() || hasRandomCalendar();
    }

    boolean isPenalised() {
        return hasRandomCalendar() || !smooth.isEmpty();
    }

    /** Whether there are free origin and development effects, and nothing else. */
    boolean isPlain() {
        return hasOriginEffects() && !hasCalendar() && shocks.isEmpty() && smooth.isEmpty();
    }

    /** Whether the random effects correlate all cells, and not only those of one diagonal. */
    boolean linksAllCells() {
        return !smooth.isEmpty() || (hasRandomCalendar() && randomCalendar == RandomCalendar.RANDOM_WALK);
    }

    int shockTerm() {
        return hasCalendar() ? DIAGONALS + 1 : DIAGONALS;
    }

    Cost cost(Extent extent) {
        double dense = extent.ages() + (hasCalendar() ? extent.periods() : 0) + shocks.size();
        double all = extent.origins() + dense;
        Cost once = new Cost(
                600 * extent.cells() + 3 * dense * dense * all + extent.periods() * all * all / 4,
                100 * extent.cells() + 40 * all * all);
        // Each round of a penalised fit takes a few Newton steps, an inverse and an eigendecomposition.
        return isPenalised() ? once.plus(new Cost(4000 * extent.cells() + 2 * all * all * all, 80 * all * all)) : once;
    }

    RegressionDesign design(ContingencyTable table, ObservedCells data) {
        Triangle triangle = table.triangle();
        int cells = table.exposures().length;
        int[] origins = IntStream.range(0, cells).map(table::origin).toArray();
        EffectTerm rows = hasOriginEffects()
                ? EffectTerm.factor("origin-effects", triangle.origins(), origins)
                : EffectTerm.slope("origin-trend", Vectors.of(cells, cell -> origins[cell]));
        EffectTerm columns = EffectTerm.factor(
                "development-effects",
                triangle.ages(),
                IntStream.range(0, cells).map(table::age).toArray());
        List<EffectTerm> terms = new ArrayList<>();
        terms.add(smooth.contains(SmoothedEffect.ORIGIN) ? rows.with(smoothing(1)) : rows);
        terms.add(smooth.contains(SmoothedEffect.DEVELOPMENT) ? columns.with(smoothing(2)) : columns);
        if (hasCalendar() || !shocks.isEmpty()) {
            int[] periods = IntStream.range(0, cells)
                    .map(cell -> triangle.period(origins[cell], table.age(cell)))
                    .toArray();
            BitSet observed = new BitSet();
            data.cells().forEach(cell -> observed.set(periods[cell]));
            if (hasCalendar()) {
                terms.add(hasFixedCalendar() ? fixedCalendar(triangle, periods, observed) : random(triangle, periods));
            }
            if (!shocks.isEmpty()) {
                terms.add(shocks(periods, observed));
            }
        }
        return new RegressionDesign(terms);
    }

    private static EffectPrior smoothing(int order) {
        return new EffectPrior(order, Double.NaN, LARGEST_SMOOTHING_SD, false);
    }

    /**
     * The calendar effects of the periods with data. They have no trend, and sum to 0 within each class of periods that
     * share their place in an origin period, or they could not be told from the other effects.
     */
    private static EffectTerm fixedCalendar(Triangle triangle, int[] periodOfCell, BitSet observed) {
        int periods = triangle.valuation() + 1;
        int[] levels = IntStream.of(periodOfCell)
                .map(period -> observed.get(period) ? period : -1)
                .toArray();
        int classes = triangle.extent().agesPerOrigin();
        List<double[]> constraints = new ArrayList<>();
        for (int place = 0; place < Math.min(classes, periods); place++) {
            int remainder = place;
            constraints.add(Vectors.of(periods, period -> period % classes == remainder ? 1 : 0));
        }
        constraints.add(Vectors.of(periods, period -> period));
        return EffectTerm.constrained("calendar-effects", periods, levels, constraints);
    }

    /** An effect for every period of the square. The future ones have no data, so they keep their prior's variance. */
    private EffectTerm random(Triangle triangle, int[] periodOfCell) {
        int periods = triangle.extent().periods();
        boolean walks = randomCalendar == RandomCalendar.RANDOM_WALK;
        List<double[]> startsAtZero = List.of(Vectors.of(periods, period -> period == 0 ? 1 : 0));
        return EffectTerm.constrained("calendar-effects", periods, periodOfCell, walks ? startsAtZero : List.of())
                .with(new EffectPrior(walks ? 1 : 0, calendarSd, LARGEST_CALENDAR_SD, true));
    }

    private EffectTerm shocks(int[] periodOfCell, BitSet observed) {
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        for (int k = 0; k < shocks.size(); k++) {
            if (!observed.get(shocks.get(k) - 1)) {
                violations.add(
                        "/model/shocks/" + k,
                        "diagonal " + shocks.get(k) + " has no observation in the fit: leave it out of shocks");
            }
        }
        violations.refuseIfAny();
        int[] levelOfPeriod = IntStream.range(0, periodOfCell[periodOfCell.length - 1] + 1)
                .map(period -> shocks.indexOf(period + 1))
                .toArray();
        return EffectTerm.constrained(
                "shocks",
                shocks.size(),
                IntStream.of(periodOfCell).map(period -> levelOfPeriod[period]).toArray(),
                List.of());
    }
}
