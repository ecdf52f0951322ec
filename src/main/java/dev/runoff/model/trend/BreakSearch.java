package dev.runoff.model.trend;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles the terms of a fit: the caller's breaks as far as the data measure them, or those that an information criterion chooses. */
final class BreakSearch {
    private static final List<Term> BASE = List.of(Term.LEVEL, Term.DEVELOPMENT_TREND, Term.CALENDAR_TREND);
    /** A break must lower N·log(squares) by this many times log N. Schwarz's 1 does not pay for searching its place. */
    private static final double PRICE = 2;
    /** The last trends go on, so each must rest on this many periods with data. */
    private static final int PERIODS_AFTER_A_BREAK = 3;

    private static final int CELLS_FOR_A_TERM = 4;
    static final int MOST_CHOSEN = 30;

    private final LogCells cells;
    private final List<Term> terms;
    private final Stepwise fit;

    private BreakSearch(LogCells cells, List<Term> breaks) {
        this.cells = cells;
        this.terms = Stream.concat(BASE.stream(), breaks.stream()).toList();
        this.fit = new Stepwise(cells, terms);
    }

    static List<Term> given(LogCells cells, List<Term> breaks, Warnings warnings) {
        BreakSearch search = new BreakSearch(cells, breaks);
        search.enterFirst(search.terms.size(), warnings);
        return search.fit.entered();
    }

    static List<Term> chosen(LogCells cells, Warnings warnings) {
        BreakSearch search = new BreakSearch(cells, candidates(cells));
        search.enterFirst(BASE.size(), warnings);
        // Each step lowers the criterion, so the bound only caps the cost.
        int steps = 0;
        while (steps < 4 * MOST_CHOSEN && (search.moveOrDropOne() || search.addOne())) {
            steps++;
        }
        return search.fit.entered();
    }

    private static List<Term> candidates(LogCells cells) {
        List<Term> candidates = new ArrayList<>();
        for (Term.Direction direction : Term.Direction.values()) {
            double[] counts = cells.margin(direction, Vectors.filled(cells.count(), 1));
            int[] withData = IntStream.range(0, counts.length)
                    .filter(place -> counts[place] > 0)
                    .toArray();
            int spared = direction == Term.Direction.ORIGIN ? 0 : PERIODS_AFTER_A_BREAK;
            for (int k = 1; k < withData.length - spared; k++) {
                candidates.add(new Term(direction, withData[k]));
            }
        }
        return candidates;
    }

    private void enterFirst(int count, Warnings warnings) {
        List<String> leftOut = new ArrayList<>();
        for (int term = 0; term < count; term++) {
            if (fit.canEnter(term)) {
                fit.toggle(term);
            } else {
                leftOut.add(
                        term < BASE.size()
                                ? "the calendar trend"
                                : "the break at " + terms.get(term).describe(cells.triangle()));
            }
        }
        if (!fit.has(BASE.indexOf(Term.DEVELOPMENT_TREND)) || cells.count() <= fit.count()) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    cells.triangle().amounts().pointer(),
                    "trend-family needs positive increments in two or more columns, and more of them than its "
                            + Math.max(BASE.size(), fit.count()) + " parameters, but there are " + cells.count() + ": "
                            + (count > BASE.size() ? "give fewer breaks, or " : "") + "use chain-ladder");
        }
        warnings.addNames(
                ModelCode.TREND_NOT_MEASURED,
                leftOut,
                "The fit leaves out {}. Such a term has no cells on one side, or the other terms already say the same.");
    }

    private boolean addOne() {
        int best = best();
        boolean adds = best >= 0
                && fit.count() < Math.min(BASE.size() + MOST_CHOSEN, cells.count() / CELLS_FOR_A_TERM)
                && isWorthATerm(fit.squares(), fit.squaresAfter(best));
        if (adds) {
            fit.toggle(best);
        }
        return adds;
    }

    /** An early break stood in for those that came later, so each is tried elsewhere, and must still earn its place. */
    private boolean moveOrDropOne() {
        for (int term = BASE.size(); term < terms.size(); term++) {
            if (!fit.has(term)) {
                continue;
            }
            double before = fit.squares();
            fit.toggle(term);
            int best = best();
            int kept = best >= 0 && fit.squaresAfter(best) < before * (1 - 1e-6) ? best : term;
            if (!isWorthATerm(fit.squares(), fit.squaresAfter(kept))) {
                return true;
            }
            fit.toggle(kept);
            if (kept != term) {
                return true;
            }
        }
        return false;
    }

    /** The break that lowers the squares most, or -1. Of two that differ by rounding alone it is the first. */
    private int best() {
        int best = -1;
        for (int term = BASE.size(); term < terms.size(); term++) {
            if (fit.canEnter(term) && (best < 0 || fit.squaresAfter(term) < fit.squaresAfter(best) * (1 - 1e-9))) {
                best = term;
            }
        }
        return best;
    }

    private boolean isWorthATerm(double without, double with) {
        return cells.count() * Math.log(without / with) > PRICE * Math.log(cells.count());
    }
}
