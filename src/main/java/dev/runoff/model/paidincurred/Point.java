package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The model at one value of its parameters. A cell has the mean μᵢ·Πₖ and the variance s·μᵢ·(1 − d)dᵏ, with Π, s and d
 * for each layer. The parameters are log μ of each origin with amounts; then the share of the ultimate reached at each
 * column, paid and then incurred, of which the last incurred one is 1; then log s and logit d of each layer.
 */
final class Point {
    /** This share of a layer's variance is spread evenly, so that a flat late column cannot take a variance of 0. */
    private static final double EVEN_SHARE = 1e-3;
    /** The least s, as a share of the largest amount, for data that the model fits perfectly. */
    private static final double LEAST_SCALE = 1e-12;

    private final Book book;
    private final double[] values;
    private final double leastScale;
    private final double[] levels;
    private final double[] scales;
    private final double[][] decays;

    private Point(Book book, double[] values, double leastScale) {
        this.book = book;
        this.values = values;
        this.leastScale = leastScale;
        this.levels = Vectors.of(book.origins().size(), position -> Math.exp(values[position]));
        this.scales = Vectors.of(2, layer -> Math.exp(values[scale(layer)]));
        this.decays = new double[2][];
        Arrays.setAll(decays, layer -> {
            double decay = 1 / (1 + Math.exp(-values[scale(layer) + 1]));
            return Vectors.of(book.ages() + 2, age -> age > book.ages() ? 0 : Math.pow(decay, age));
        });
    }

    static Point of(Book book, double[] values) {
        double largest = book.origins().stream()
                .flatMap(origin -> origin.known().stream())
                .mapToDouble(run -> Math.abs(run.amount()))
                .max()
                .orElseThrow();
        return new Point(book, values, LEAST_SCALE * largest);
    }

    static int size(Book book) {
        return book.origins().size() + 2 * book.ages() + 3;
    }

    /** The parameter of the share reached at a column, or -1 where that share is fixed. */
    static int reached(Book book, int layer, int age) {
        return age < 0 || age >= book.ages() - layer ? -1 : book.origins().size() + layer * book.ages() + age;
    }

    /** The parameter log s of a layer. Its logit d is the next. */
    static int scale(Book book, int layer) {
        return size(book) - 4 + 2 * layer;
    }

    int scale(int layer) {
        return scale(book, layer);
    }

    Book book() {
        return book;
    }

    double value(int parameter) {
        return values[parameter];
    }

    Point moved(double[] step, double length) {
        double[] moved = values.clone();
        Vectors.addScaled(moved, length, step);
        return new Point(book, moved, leastScale);
    }

    /** The law of a run of the origin at this position in the book's list. */
    Law law(int position, Run run) {
        double level = levels[position];
        double mean = level * (share(run.layer(), run.to()) - share(run.layer(), run.from() - 1));
        Slopes ofMean = new Slopes();
        ofMean.add(position, mean);
        ofMean.add(reached(book, run.layer(), run.to()), level);
        ofMean.add(reached(book, run.layer(), run.from() - 1), -level);

        double[] powers = decays[run.layer()];
        double width = (run.to() + 1 - run.from()) / (book.ages() + 1.0);
        // The incurred tail has only the even share: with more, nothing would tie the paid tail to the case reserves.
        int end = Math.min(run.to() + 1, book.ages() + 1 - run.layer());
        double size = level * scales[run.layer()];
        double scaled = size * (powers[run.from()] - powers[end] + EVEN_SHARE * width);
        double variance = scaled + level * leastScale * width;
        Slopes ofVariance = new Slopes();
        ofVariance.add(position, variance);
        ofVariance.add(scale(run.layer()), scaled);
        ofVariance.add(
                scale(run.layer()) + 1, size * (1 - powers[1]) * (run.from() * powers[run.from()] - end * powers[end]));
        return new Law(mean, variance, ofMean, ofVariance);
    }

    /** The law of paid less incurred over the origin's unknown cells. */
    Law openGap(int position) {
        return Law.ofSigned(book.origins().get(position).unknown(), run -> law(position, run));
    }

    /** The same over all its cells, which the model conditions to be 0. */
    Law totalGap(int position) {
        return Law.ofSigned(
                List.of(
                        new Run(Run.PAID, 0, book.ages(), Double.NaN),
                        new Run(Run.INCURRED, 0, book.ages(), Double.NaN)),
                run -> law(position, run));
    }

    double decay(int layer) {
        return decays[layer][1];
    }

    private double share(int layer, int age) {
        int parameter = reached(book, layer, age);
        if (parameter >= 0) {
            return values[parameter];
        }
        return age < 0 ? 0 : 1;
    }
}
