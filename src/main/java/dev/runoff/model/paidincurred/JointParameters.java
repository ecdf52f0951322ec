package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/**
 * The model at one value of its parameters. A cell has the mean μᵢ·Πₖ and the variance s·wᵢ·uₖ·dᵏ, with Π, s and d for
 * each layer. u is the share still unpaid, and w the origin's volume. That is fixed beforehand: were it μ, a quiet
 * origin could shrink its own level to nothing, and with it its hold on the late pattern.
 *
 * <p>The parameters are the shares of the ultimate reached at each column, paid and incurred in turn from the last
 * column to the first; then log μ of each origin; then log s and log d of each layer. In that order the information has
 * a narrow envelope. The last incurred share is 1, and has no parameter.
 */
final class JointParameters {
    /** The least s, as a share of the largest volume, for data that the model fits perfectly. */
    private static final double LEAST_SCALE = 1e-12;

    // Every column has this much of the first one's variance besides its own, so that a flat one cannot take 0.
    private static final double EVEN_PAID = 2e-3;
    private static final double EVEN_INCURRED = 3e-4;

    private final PairedLayers book;
    private final FirstEstimate first;
    private final double[] values;
    private final double[] levels;
    private final LayerVariance[] variances = new LayerVariance[2];

    /** For each column, the variance of one unit of volume from there on, and its derivatives by log s and log d. */
    private record LayerVariance(double[] remaining, double[] byScale, double[] byDecay) {}

    private JointParameters(PairedLayers book, FirstEstimate first, double[] values) {
        this.book = book;
        this.first = first;
        this.values = values;
        this.levels = Vectors.of(book.origins().size(), position -> Math.exp(values[level(position)]));
        Arrays.setAll(variances, this::variance);
    }

    static JointParameters startingFrom(PairedLayers book) {
        FirstEstimate first = FirstEstimate.of(book);
        double[] values = new double[2 * book.ages() + book.origins().size() + 3];
        JointParameters places = new JointParameters(book, first, values);
        for (int age = 0; age < book.ages(); age++) {
            values[places.reached(CellRun.PAID, age)] = 1 - first.unpaidShares()[age + 1];
            if (age < book.ages() - 1) {
                values[places.reached(CellRun.INCURRED, age)] = first.incurredShares()[age];
            }
        }
        for (int position = 0; position < book.origins().size(); position++) {
            values[places.level(position)] = Math.log(first.levels()[position]);
        }
        for (int layer = CellRun.PAID; layer <= CellRun.INCURRED; layer++) {
            values[places.scale(layer)] =
                    Math.log(0.05 * Vectors.sum(first.volumes()) / first.volumes().length / book.ages());
        }
        return new JointParameters(book, first, values);
    }

    int size() {
        return values.length;
    }

    /** The parameter of the share reached at a column, or -1 where that share is fixed. */
    int reached(int layer, int age) {
        return age < 0 || age >= book.ages() - layer ? -1 : 2 * (book.ages() - 1 - age) - layer;
    }

    /** The parameter log μ of the origin at this position in the book's list. */
    int level(int position) {
        return 2 * book.ages() - 1 + position;
    }

    /** The parameter log s of a layer. That of its decay d is the next. */
    int scale(int layer) {
        return values.length - 4 + 2 * layer;
    }

    PairedLayers book() {
        return book;
    }

    FirstEstimate first() {
        return first;
    }

    double value(int parameter) {
        return values[parameter];
    }

    JointParameters moved(double[] step, double length) {
        double[] moved = values.clone();
        Vectors.addScaled(moved, length, step);
        return new JointParameters(book, first, moved);
    }

    /** Fills {@code sum} with one run of an origin. */
    NormalSum run(int position, CellRun run, NormalSum sum) {
        return add(position, run.layer(), run.from(), run.to(), 1, sum.cleared());
    }

    NormalSum cell(int position, int layer, int age, NormalSum sum) {
        return add(position, layer, age, age, 1, sum.cleared());
    }

    /** Fills {@code sum} with paid less incurred over the origin's unknown cells. */
    NormalSum openGap(int position, NormalSum sum) {
        sum.cleared();
        for (CellRun run : book.origins().get(position).unknown()) {
            add(position, run.layer(), run.from(), run.to(), run.sign(), sum);
        }
        return sum;
    }

    /** The same over all its cells, which the model conditions to be 0. */
    NormalSum totalGap(int position, NormalSum sum) {
        add(position, CellRun.PAID, 0, book.ages(), 1, sum.cleared());
        return add(position, CellRun.INCURRED, 0, book.ages(), -1, sum);
    }

    /** Fills {@code sum} with Π of one column, as a mean with no variance. */
    NormalSum pattern(int layer, int age, NormalSum sum) {
        sum.cleared().add(share(layer, age) - share(layer, age - 1), 0);
        sum.ofMean().add(reached(layer, age), 1);
        sum.ofMean().add(reached(layer, age - 1), -1);
        return sum;
    }

    /** The parameter is log d times the number of columns, so that it means the same on every mesh. */
    double decay(int layer) {
        return Math.exp(values[scale(layer) + 1] / book.ages());
    }

    private NormalSum add(int position, int layer, int from, int to, int sign, NormalSum sum) {
        double level = sign * levels[position];
        double mean = level * (share(layer, to) - share(layer, from - 1));
        double volume = first.volumes()[position];
        LayerVariance unit = variances[layer];
        sum.add(mean, volume * (unit.remaining[from] - unit.remaining[to + 1]));
        sum.ofMean().add(level(position), mean);
        sum.ofMean().add(reached(layer, to), level);
        sum.ofMean().add(reached(layer, from - 1), -level);
        sum.ofVariance().add(scale(layer), volume * (unit.byScale[from] - unit.byScale[to + 1]));
        sum.ofVariance().add(scale(layer) + 1, volume * (unit.byDecay[from] - unit.byDecay[to + 1]));
        return sum;
    }

    private LayerVariance variance(int layer) {
        int ages = book.ages();
        double scale = Math.exp(values[scale(layer)]);
        double least = LEAST_SCALE * Vectors.largestSize(first.volumes()) / (ages + 1);
        double even = layer == CellRun.PAID ? EVEN_PAID : EVEN_INCURRED;
        LayerVariance unit = new LayerVariance(new double[ages + 2], new double[ages + 2], new double[ages + 2]);
        for (int age = ages; age >= 0; age--) {
            // The incurred tail has only the even share: with more, nothing would tie the paid tail to the case
            // reserves.
            double falling = layer == CellRun.INCURRED && age == ages
                    ? 0
                    : scale * first.unpaidShares()[age] * Math.pow(decay(layer), age);
            unit.byScale[age] = unit.byScale[age + 1] + falling + scale * even;
            unit.byDecay[age] = unit.byDecay[age + 1] + falling * age / ages;
            unit.remaining[age] = unit.remaining[age + 1] + falling + scale * even + least;
        }
        return unit;
    }

    private double share(int layer, int age) {
        int parameter = reached(layer, age);
        if (parameter >= 0) {
            return values[parameter];
        }
        return age < 0 ? 0 : 1;
    }
}
