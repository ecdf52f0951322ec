package dev.runoff.estimate;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of amounts that are valid, but are laid out like a common slip that changes the reserve. */
public final class LayoutWarnings {
    private static final int ENOUGH_CELLS = 3;
    private static final double UNLIKELY = 1e-4;

    private final Triangle triangle;
    private final Layer amounts;
    private final Warnings warnings;
    /** For each calendar period, the number of cells that are known, and of those that move. */
    private final int[] known;

    private final int[] moving;

    private LayoutWarnings(Triangle triangle, Warnings warnings) {
        this.triangle = triangle;
        this.amounts = triangle.amounts();
        this.warnings = warnings;
        this.known = new int[triangle.valuation() + 1];
        this.moving = new int[known.length];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age <= amounts.lastKnown(origin); age++) {
                known[triangle.period(origin, age)] += Double.isNaN(amounts.given(origin, age)) ? 0 : 1;
                moving[triangle.period(origin, age)] += moves(origin, age) ? 1 : 0;
            }
        }
    }

    public static void addTo(Warnings warnings, Triangle triangle) {
        LayoutWarnings checks = new LayoutWarnings(triangle, warnings);
        checks.originsBehind();
        checks.quietDiagonals();
        checks.loneMovement();
        checks.filledFuture();
        BasisEvidence.warn(warnings, triangle);
    }

    private void originsBehind() {
        List<String> behind = new ArrayList<>();
        int setter = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = amounts.lastKnown(origin);
            if (last < triangle.firstFuture(origin) - 1) {
                behind.add(triangle.originLabels().get(origin));
            } else if (last >= 0 && triangle.period(origin, last) == triangle.valuation()) {
                setter = origin;
            }
        }
        if (!behind.isEmpty()) {
            warnings.add(
                    DataCode.ORIGINS_BEHIND_VALUATION,
                    "Origins " + Words.list(behind) + " end before the latest diagonal, which runs through "
                            + triangle.describe(setter, amounts.lastKnown(setter))
                            + ". Their missing cells up to it count as reconstructed, not as reserve. If that is not"
                            + " intended, check that cell, that every origin has a row with the oldest first, and"
                            + " originMonths and developmentMonths.");
        }
    }

    /** A future that is padded with zeros moves the valuation and takes the reserve with it. */
    private void quietDiagonals() {
        int active = lastMoving(triangle.valuation());
        int quietCells = 0;
        for (int period = active + 1; period < known.length; period++) {
            quietCells += known[period];
        }
        if (active >= 0 && quietCells >= ENOUGH_CELLS && !couldBeQuiet(active, quietCells)) {
            int count = triangle.valuation() - active;
            warnings.add(
                    DataCode.QUIET_DIAGONALS,
                    "Nothing moves on the latest " + (count == 1 ? "diagonal" : count + " diagonals")
                            + ", and those cells count as observations. If they lie in the future, the reserve is"
                            + " too low: make them null, or for a file set asOf.");
        }
    }

    /** One date that is far too late does the same, after a run of diagonals that are filled with zeros. */
    private void loneMovement() {
        if (moving[triangle.valuation()] != 1) {
            return;
        }
        int before = lastMoving(triangle.valuation() - 1);
        boolean afterPause = before < triangle.valuation() - 1;
        if (before < 0
                || moving[before] < ENOUGH_CELLS
                || !(afterPause || known[triangle.valuation()] >= ENOUGH_CELLS)
                || (!afterPause && couldBeQuiet(before, known[triangle.valuation()] - 1))) {
            return;
        }
        int origin = IntStream.range(0, triangle.origins())
                .filter(row -> {
                    int column = triangle.valuation() - triangle.period(row, 0);
                    return column >= 0 && column < triangle.ages() && moves(row, column);
                })
                .findFirst()
                .orElseThrow();
        int age = triangle.firstFuture(origin) - 1;
        warnings.addCells(
                DataCode.LONE_MOVEMENT,
                List.of(triangle.label(origin, age)),
                "Only " + triangle.describe(origin, age) + " moves on the latest diagonal. If its date is wrong, so"
                        + " is the valuation, and the reserve is too low: correct it, or for a file set asOf.");
    }

    /** A projection that was typed into the future cells leaves nothing to forecast. */
    private void filledFuture() {
        boolean isFull = triangle.origins() > 1
                && triangle.ages() > 1
                && IntStream.range(0, triangle.origins())
                        .allMatch(origin -> amounts.lastKnown(origin) == triangle.ages() - 1);
        if (isFull && !warnings.has(DataCode.QUIET_DIAGONALS)) {
            warnings.add(
                    DataCode.NO_FUTURE_CELLS,
                    "Every origin is known up to the last column, so nothing but a tail is left to reserve. If the"
                            + " later cells are a projection, the reserve is too low: make them null, or for a file"
                            + " set asOf.");
        }
    }

    /** Whether so many cells after this period may stand still in a true triangle, as one of large claims often does. */
    private boolean couldBeQuiet(int active, int quietCells) {
        Layer reported = triangle.has(Measure.INCURRED) ? triangle.layer(Measure.INCURRED) : amounts;
        boolean incurredMoves = false;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = Math.max(0, active + 1 - triangle.period(origin, 0));
                    age <= amounts.lastKnown(origin);
                    age++) {
                if (amounts.given(origin, age) == 0 && amounts.incremental(origin, age) < 0) {
                    return false;
                }
                incurredMoves |= reported != amounts
                        && !moves(origin, age)
                        && Math.abs(reported.given(origin, age)) > 0
                        && Math.abs(reported.incremental(origin, age)) > 0;
            }
        }
        double rate = (double) Arrays.stream(moving, 0, active + 1).sum()
                / Arrays.stream(known, 0, active + 1).sum();
        return incurredMoves || Math.pow(1 - rate, quietCells) > UNLIKELY;
    }

    /** The last period up to this one in which anything moves, or -1. */
    private int lastMoving(int latest) {
        int period = latest;
        while (period >= 0 && moving[period] == 0) {
            period--;
        }
        return period;
    }

    /** A cumulative of 0 counts as padding, not as a full recovery. */
    private boolean moves(int origin, int age) {
        return Math.abs(amounts.given(origin, age)) > 0 && amounts.incremental(origin, age) != 0;
    }
}
