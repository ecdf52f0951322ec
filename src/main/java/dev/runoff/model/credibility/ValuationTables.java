package dev.runoff.model.credibility;

import dev.runoff.work.Deadline;
import java.util.AbstractList;
import java.util.Objects;

/**
 * The columns' estimates at every valuation, from the prior until now. Each table is worked out as it is written: held
 * all at once, they would take more memory than the triangle's fit.
 */
final class ValuationTables extends AbstractList<CredibilityValuation> {
    private final ColumnObservations columns;
    private final ColumnPriors priors;

    ValuationTables(ColumnObservations columns, ColumnPriors priors) {
        this.columns = columns;
        this.priors = priors;
    }

    @Override
    public CredibilityValuation get(int diagonals) {
        Objects.checkIndex(diagonals, size());
        Deadline.check();
        int valuation = diagonals - 1;
        return CredibilityValuation.of(
                columns, valuation, new ValuationReplay.PosteriorSums(priors.update(columns.samplesAt(valuation))));
    }

    @Override
    public int size() {
        return columns.triangle().valuation() + 2;
    }
}
