package dev.runoff.model.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of a model, and the numbering of their parameters. It holds each cell's levels, never a design matrix. The
 * first term is eliminated from the normal equations, so it should be the largest.
 */
public final class RegressionDesign {
    private final EffectTerm[] terms;
    private final int[] offsets;

    public RegressionDesign(List<EffectTerm> terms) {
        this.terms = terms.toArray(EffectTerm[]::new);
        this.offsets = new int[terms.size() + 1];
        for (int term = 0; term < terms.size(); term++) {
            offsets[term + 1] = offsets[term] + terms.get(term).levels();
        }
    }

    public int terms() {
        return terms.length;
    }

    public EffectTerm term(int term) {
        return terms[term];
    }

    public int parameters() {
        return offsets[terms.length];
    }

    public int parameter(int term, int level) {
        return offsets[term] + level;
    }

    /** The cell's parameter in the term, or -1 if it has none. */
    public int parameterOfCell(int term, int cell) {
        int level = terms[term].levelOfCell()[cell];
        return level < 0 ? -1 : offsets[term] + level;
    }

    public int termOf(int parameter) {
        int term = 0;
        while (parameter >= offsets[term + 1]) {
            term++;
        }
        return term;
    }

    public boolean isPenalised() {
        return Arrays.stream(terms).anyMatch(term -> term.prior() != null);
    }

    /** The number of leading parameters whose block of the normal equations is diagonal. A penalty links its levels. */
    int eliminated() {
        return terms[0].prior() == null ? terms[0].levels() : 0;
    }

    /** The penalties of the random terms, all with one strength. */
    List<EffectPenalty> penalties(double strength) {
        List<EffectPenalty> penalties = new ArrayList<>();
        for (int term = 0; term < terms.length; term++) {
            EffectPrior prior = terms[term].prior();
            if (prior != null) {
                penalties.add(new EffectPenalty(term, offsets[term], terms[term].levels(), prior, strength));
            }
        }
        return penalties;
    }

    boolean hasOnlyFactors() {
        return Arrays.stream(terms).allMatch(EffectTerm::isFactor);
    }

    /** The cell's linear predictor. */
    double predictor(double[] coefficients, int cell) {
        double sum = 0;
        for (int term = 0; term < terms.length; term++) {
            int parameter = parameterOfCell(term, cell);
            sum += parameter < 0 ? 0 : coefficients[parameter] * terms[term].value(cell);
        }
        return sum;
    }

    /** Adds {@code weight} times the derivative of the cell's linear predictor. */
    void addDerivative(double[] gradient, int cell, double weight) {
        for (int term = 0; term < terms.length; term++) {
            int parameter = parameterOfCell(term, cell);
            if (parameter >= 0) {
                gradient[parameter] += weight * terms[term].value(cell);
            }
        }
    }

    /** The product over the cell's levels of a value for each parameter. */
    double product(double[] ofParameter, int cell) {
        double product = 1;
        for (int term = 0; term < terms.length; term++) {
            int parameter = parameterOfCell(term, cell);
            product *= parameter < 0 ? 1 : ofParameter[parameter];
        }
        return product;
    }

    RegressionDesign without(int dropped) {
        return new RegressionDesign(IntStream.range(0, terms.length)
                .mapToObj(term -> term == dropped ? terms[term].flattened() : terms[term])
                .toList());
    }
}
