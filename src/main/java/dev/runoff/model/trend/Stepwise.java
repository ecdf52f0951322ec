package dev.runoff.model.trend;

import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Least squares on a changing subset of some terms, by the sweep operator (Goodnight 1979). A term enters or leaves in
 * one pass over the inner products, and what any other would then gain can be read off. ojAlgo has no such update.
 */
final class Stepwise {
    /** A term of which the others leave less than this share says nothing new. */
    private static final double ALIASED = 1e-10;

    private final List<Term> terms;
    /** The inner products of the terms, and last of the logarithms about their mean. */
    private final double[][] table;

    private final double[] sizes;
    private final BitSet entered = new BitSet();
    private final int response;

    Stepwise(LogCells cells, List<Term> terms) {
        this.terms = terms;
        this.response = terms.size();
        this.table = new double[response + 1][];
        double mean = Vectors.sum(cells.logs()) / cells.count();
        double[] centred = Vectors.of(cells.count(), cell -> cells.logs()[cell] - mean);
        for (int k = 0; k <= response; k++) {
            Deadline.check();
            double[] values = k < response ? cells.values(terms.get(k)) : centred;
            table[k] = Arrays.copyOf(cells.products(terms, values), response + 1);
            table[k][response] = Vectors.dot(values, centred);
        }
        this.sizes = Vectors.of(response + 1, k -> table[k][k]);
    }

    boolean has(int term) {
        return entered.get(term);
    }

    boolean canEnter(int term) {
        return !has(term) && table[term][term] > ALIASED * sizes[term];
    }

    /** The residual sum of squares once the term has entered, or left if it is in. It never falls to mere rounding. */
    double squaresAfter(int term) {
        return Math.max(
                table[response][response] - table[term][response] * table[term][response] / table[term][term],
                ALIASED * sizes[response]);
    }

    double squares() {
        return Math.max(table[response][response], ALIASED * sizes[response]);
    }

    /** Lets the term enter, or leave if it is in. */
    void toggle(int term) {
        Deadline.check();
        double[] row = table[term].clone();
        double pivot = row[term];
        for (int other = 0; other <= response; other++) {
            Vectors.addScaled(table[other], -row[other] / pivot, row);
        }
        for (int other = 0; other <= response; other++) {
            table[term][other] = row[other] / Math.abs(pivot);
            table[other][term] = table[term][other];
        }
        table[term][term] = -1 / pivot;
        entered.flip(term);
    }

    int count() {
        return entered.cardinality();
    }

    List<Term> entered() {
        return entered.stream().mapToObj(terms::get).toList();
    }
}
