package dev.runoff.analysis.backtest;

import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.move.Cut;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.List;

/** An earlier triangle, with the removed cells that it can reach and what was paid in them. */
record HeldOut(Triangle whole, Triangle earlier, CellSum cells, double outcome) {

    static HeldOut of(Triangle whole, int diagonals) {
        Triangle earlier = History.withoutDiagonals(whole, diagonals);
        Layer amounts = whole.amounts();
        CellSum cells = CellSum.withDistribution();
        double outcome = 0;
        for (int origin = 0; origin < earlier.origins(); origin++) {
            int first = earlier.firstFuture(origin);
            // Sums across gaps count too, as long as they lie wholly among the removed cells.
            int start = -1;
            for (int age = 0; age < earlier.ages(); age++) {
                if (Double.isNaN(amounts.given(origin, age))) {
                    continue;
                }
                int from = amounts.isObserved(origin, age) ? age : start + 1;
                start = age;
                if (from >= first) {
                    outcome += from == age
                            ? amounts.incremental(origin, age)
                            : amounts.cumulative(origin, age) - (from == 0 ? 0 : amounts.cumulative(origin, from - 1));
                    for (int cell = from; cell <= age; cell++) {
                        cells.add(origin, cell, 1);
                    }
                }
            }
        }
        if (cells.size() == 0) {
            throw Refusal.invalid(
                    "/holdOut",
                    "none of the removed cells lies within the origins and ages that remain: hold out fewer diagonals");
        }
        return new HeldOut(whole, earlier, cells, outcome);
    }

    /** Whether nothing was paid, either before the cut or in the removed cells. */
    boolean isEmpty() {
        return outcome == 0 && earlier.amounts().size() == 0;
    }

    Backtest.Trial judge(String id, ModelSpec model, Estimator estimator) {
        return estimator.fit(earlier, Fitting.moved(model, new Cut(whole, earlier)), Options.BARE, fit -> {
            Outcome forecast = Estimator.requireFinite(earlier, fit.forecast().project(List.of(cells)))
                    .outcomes()
                    .get(0);
            boolean hasError = Double.isFinite(forecast.variance().total());
            if (!hasError && model.givesErrors()) {
                throw Refusal.of(
                        ProblemCode.NOT_IDENTIFIED,
                        "/holdOut",
                        "too little remains for the model to give an error, so the outcome"
                                + " has no percentile: hold out fewer diagonals");
            }
            double scale = ProbabilityScore.scale(earlier);
            double loss = hasError
                    ? ProbabilityScore.of(forecast.distribution(), outcome)
                    : Math.abs(forecast.mean() - outcome);
            boolean nothingAtStake = isEmpty() || (outcome == 0 && forecast.mean() == 0);
            return new Backtest.Trial(
                    id,
                    forecast.mean(),
                    Figures.error(forecast.variance().total()),
                    outcome,
                    hasError ? forecast.distribution().percentile(outcome) : null,
                    Figures.orAbsent(loss / scale),
                    scale,
                    nothingAtStake ? true : null,
                    fit.findings().warnings().list().stream()
                            .map(Warning::code)
                            .distinct()
                            .toList(),
                    null);
        });
    }
}
