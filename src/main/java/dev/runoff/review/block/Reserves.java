package dev.runoff.review.block;

import dev.runoff.numeric.Vectors;
import java.util.List;

/** The figures of an origin, a segment or a subtotal, with the payments of its reserve. It never changes. */
@SuppressWarnings("EnumOrdinal") // The figures are kept in an array, so that blocks add up quickly.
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

    public Reserves minus(Reserves other) {
        return sum(List.of(this, other.scaled(-1)));
    }

    /** The block with these payments. What they add to the reserve adds to the ultimate, and its present value is unknown. */
    public Reserves repaid(double[] amounts, double reserve) {
        return new Reserves(figures, new CashFlows(payments.months(), amounts))
                .with(Figure.RESERVE, reserve)
                .with(Figure.ULTIMATE, ultimate() + (reserve - reserve()))
                .with(Figure.DISCOUNTED, Double.NaN);
    }

    /** The block with another reserve, which is paid as a share of its own is. */
    public Reserves reserving(double reserve, double share) {
        return repaid(CashFlows.payOut(reserve, payments.amounts(), share), reserve);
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

    public double presentExpenses() {
        return get(Double.isNaN(get(Figure.DISCOUNTED)) ? Figure.EXPENSES : Figure.DISCOUNTED_EXPENSES);
    }

    public double ibnr() {
        return Vectors.withoutRounding(reserve() - get(Figure.CASE_RESERVE), Math.abs(ultimate()));
    }
}
