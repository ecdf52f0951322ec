package dev.runoff.review.block;

import dev.runoff.numeric.Vectors;
import java.util.List;

/** The figures of an origin, a segment or a subtotal, with the payments of its reserve. It never changes. */
public final class Reserves {
    private static final int FIGURES = Figure.values().length;

    private final double[] figures;
    private final CashFlows payments;

    private Reserves(double[] figures, CashFlows payments) {
        this.figures = figures;
        this.payments = payments;
    }

    /** A block with these payments, whose figures are all 0 until they are set. */
    public static Reserves paying(CashFlows payments) {
        return new Reserves(new double[FIGURES], payments);
    }

    public static Reserves sum(List<Reserves> parts) {
        double[] figures = new double[FIGURES];
        parts.forEach(part -> Vectors.addScaled(figures, 1, part.figures));
        return new Reserves(
                figures, CashFlows.sum(parts.stream().map(Reserves::payments).toList()));
    }

    /** The blocks with their present values. They share one length of period. */
    public static List<Reserves> discounted(List<Reserves> blocks, DiscountCurve curve) {
        int periods = blocks.stream()
                .mapToInt(block -> block.payments.amounts().length)
                .max()
                .orElseThrow();
        double[] factors = curve.factors(blocks.get(0).payments.months(), periods);
        return blocks.stream()
                .map(block -> {
                    double[] amounts = block.payments.amounts();
                    return block.with(Figure.DISCOUNTED, Vectors.dot(amounts, factors, amounts.length));
                })
                .toList();
    }

    public double get(Figure figure) {
        return figures[figure.ordinal()];
    }

    public Reserves with(Figure figure, double value) {
        double[] changed = figures.clone();
        changed[figure.ordinal()] = value;
        return new Reserves(changed, payments);
    }

    public Reserves scaled(double share) {
        return new Reserves(
                Vectors.scaled(figures, share),
                new CashFlows(payments.months(), Vectors.scaled(payments.amounts(), share)));
    }

    public CashFlows payments() {
        return payments;
    }

    public double reserve() {
        return get(Figure.RESERVE);
    }

    public double ultimate() {
        return get(Figure.ULTIMATE);
    }

    /** The present value, which without discount rates is the reserve. */
    public double presentValue() {
        return Double.isNaN(get(Figure.DISCOUNTED)) ? reserve() : get(Figure.DISCOUNTED);
    }

    public double ibnr() {
        return Vectors.withoutRounding(reserve() - get(Figure.CASE_RESERVE), Math.abs(ultimate()));
    }
}
