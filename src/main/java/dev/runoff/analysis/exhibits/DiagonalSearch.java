package dev.runoff.analysis.exhibits;

import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a change along the calendar in a figure that should be level down each column: a step on one of the latest
 * diagonals, or a steady drift. It is a regression with a level and a variance for each column. An origin keeps part of
 * its deviation from one age to the next, as when it has a large claim, so that part is taken out first.
 */
final class DiagonalSearch {
    /** The onset of a drift, which runs through all diagonals. */
    static final int DRIFT = -1;

    private static final int MOST_ONSETS = 24;
    private static final int FEWEST_DEGREES = 6;
    /** A column's variance is pooled with its neighbours' until it rests on so many degrees of freedom. */
    private static final int POOLED_DEGREES = 12;
    /** Logs that differ by less than 0.1% differ by rounding, so data without noise do not make a trifle significant. */
    private static final double LEAST_VARIANCE = 1e-6;

    private static final double MOST_PERSISTENCE = 0.95;

    /**
     * @param onset the first calendar period of the new level, or {@link #DRIFT}
     * @param size the step, or the drift from the first diagonal to the last
     * @param pValue allows for all the onsets that were tried
     */
    record Change(int onset, double size, double pValue) {}

    private record Slope(int onset, double size, double score) {
        /** A shape that does not vary within any column has no slope. */
        static Slope of(int onset, double product, double squares) {
            return squares > 1e-3
                    ? new Slope(onset, product / squares, product / Math.sqrt(squares))
                    : new Slope(onset, 0, 0);
        }
    }

    private final Triangle triangle;
    /** By column, then by origin. */
    private final double[][] columns;

    private final double[] scales;
    private double persistence;

    private DiagonalSearch(Triangle triangle, double[][] figures) {
        this.triangle = triangle;
        this.columns = Matrices.transposed(figures);
        this.scales = new double[columns.length];
    }

    /** The likeliest change, or null if there are too few figures to tell. */
    static @Nullable Change find(Triangle triangle, Cells figures) {
        return new DiagonalSearch(triangle, figures.past(triangle)).find();
    }

    /** A change that was found in related figures, with its size in these. */
    static Change at(Triangle triangle, Cells figures, Change found) {
        DiagonalSearch search = new DiagonalSearch(triangle, figures.past(triangle));
        double size = search.measureNoise(new Slope(found.onset, 0, 0))
                ? search.regress(search.whitened(figures), found.onset).size
                : 0;
        return new Change(found.onset, size, found.pValue);
    }

    private @Nullable Change find() {
        int last = triangle.valuation();
        int steps = Math.min(MOST_ONSETS, (last + 1) / 2);

        Slope best = new Slope(DRIFT, 0, 0);
        // A change that is left in the residuals passes for noise, so the second pass measures the noise without it.
        for (int pass = 0; pass < 2; pass++) {
            if (!measureNoise(best)) {
                return null;
            }
            double[][] whitened = whitened((origin, age) -> columns[age][origin]);
            best = Stream.concat(regressOnSteps(whitened, steps), Stream.of(regress(whitened, DRIFT)))
                    .max(Comparator.comparingDouble(slope -> Math.abs(slope.score)))
                    .orElseThrow();
        }
        double[][] residuals = whitened(without(best));
        int degrees = Arrays.stream(residuals).mapToInt(DiagonalSearch::degrees).sum() - 1;
        if (degrees < FEWEST_DEGREES) {
            return null;
        }
        double variance = Math.max(
                Arrays.stream(residuals).mapToDouble(DiagonalSearch::squares).sum() / degrees, 0.5);
        double score = Math.abs(best.score)
                / Math.sqrt(
                        DoubleStream.of(variance, diagonalVariance(residuals), originVariance(residuals, best.onset))
                                .max()
                                .orElseThrow());
        // The variances and the persistence are estimated too, which costs about half of the degrees of freedom.
        double tail = TDistribution.of(degrees / 2.0).survivalProbability(score);
        return new Change(best.onset, best.size, Math.min(1, 2 * tail * (steps + 1)));
    }

    private Cells shape(int onset) {
        double last = Math.max(1, triangle.valuation());
        return onset == DRIFT
                ? (origin, age) -> triangle.period(origin, age) / last
                : (origin, age) -> triangle.period(origin, age) >= onset ? 1 : 0;
    }

    private Cells without(Slope change) {
        Cells shape = shape(change.onset);
        return (origin, age) -> columns[age][origin] - change.size * shape.at(origin, age);
    }

    /** Sets the columns' scales and the persistence from what the change leaves. False if too little is known. */
    private boolean measureNoise(Slope change) {
        Deadline.check();
        Cells rest = without(change);
        double[][] deviations = new double[columns.length][];
        Arrays.setAll(deviations, age -> centred(Vectors.of(triangle.origins(), origin -> rest.at(origin, age))));
        int[] degrees =
                Arrays.stream(deviations).mapToInt(DiagonalSearch::degrees).toArray();
        double[] squares =
                Arrays.stream(deviations).mapToDouble(DiagonalSearch::squares).toArray();
        if (Arrays.stream(degrees).sum() <= FEWEST_DEGREES) {
            return false;
        }
        for (int age = 0; age < scales.length; age++) {
            double sum = squares[age];
            int count = degrees[age];
            for (int reach = 1; count < POOLED_DEGREES && reach < scales.length; reach++) {
                for (int other : new int[] {age - reach, age + reach}) {
                    if (other >= 0 && other < scales.length) {
                        sum += squares[other];
                        count += degrees[other];
                    }
                }
            }
            // A column that is noisier than its neighbours is believed; one that is quieter may be so by chance.
            double own = degrees[age] == 0 ? 0 : squares[age] / degrees[age];
            scales[age] = Math.sqrt(Math.max(LEAST_VARIANCE, Math.max(own, sum / count)));
        }
        persistence = persistence(deviations);
        return true;
    }

    private double persistence(double[][] deviations) {
        double product = 0;
        double squares = 0;
        for (int age = 1; age < deviations.length; age++) {
            for (int origin = 0; origin < triangle.origins(); origin++) {
                double before = deviations[age - 1][origin] / scales[age - 1];
                double after = deviations[age][origin] / scales[age];
                if (!Double.isNaN(before + after)) {
                    product += before * after;
                    squares += (before * before + after * after) / 2;
                }
            }
        }
        return squares > 0 ? Math.max(0, Math.min(MOST_PERSISTENCE, product / squares)) : 0;
    }

    /**
     * The figures as independent deviations of variance 1. Each age gives two series with a level each: that of the
     * cells that follow a known one, and that of those that do not.
     */
    private double[][] whitened(Cells figures) {
        double fresh = Math.sqrt(1 - persistence * persistence);
        double[][] series = Matrices.filled(2 * columns.length, triangle.origins(), Double.NaN);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double before = Double.NaN;
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                double value = Double.isNaN(columns[age][origin]) ? Double.NaN : figures.at(origin, age) / scales[age];
                if (Double.isNaN(before)) {
                    series[2 * age][origin] = value;
                } else {
                    series[2 * age + 1][origin] = (value - persistence * before) / fresh;
                }
                before = value;
            }
        }
        Arrays.stream(series).forEach(DiagonalSearch::centred);
        return series;
    }

    private Slope regress(double[][] figures, int onset) {
        double[][] shape = whitened(shape(onset));
        double product = 0;
        double squares = 0;
        for (int series = 0; series < shape.length; series++) {
            for (int origin = 0; origin < triangle.origins(); origin++) {
                if (!Double.isNaN(shape[series][origin])) {
                    product += shape[series][origin] * figures[series][origin];
                    squares += shape[series][origin] * shape[series][origin];
                }
            }
        }
        return Slope.of(onset, product, squares);
    }

    /**
     * The same for a step on each of the latest diagonals, in one sweep. In a series, a whitened step is 0 before its onset, one value on it and another after it.
     */
    private Stream<Slope> regressOnSteps(double[][] figures, int steps) {
        double[] products = new double[steps];
        double[] squares = new double[steps];
        double fresh = Math.sqrt(1 - persistence * persistence);
        int agesPerOrigin = triangle.extent().agesPerOrigin();
        for (int series = 0; series < figures.length; series++) {
            int age = series / 2;
            boolean follows = series % 2 == 1 && age > 0;
            double on = 1 / scales[age] / (follows ? fresh : 1);
            double after = follows ? on - persistence / scales[age - 1] / fresh : on;
            int known = degrees(figures[series]) + 1;
            double laterSum = 0;
            int later = 0;
            for (int back = 0; back < steps; back++) {
                int start = triangle.valuation() - back - age;
                int origin = start / agesPerOrigin;
                boolean isKnown = start >= 0
                        && start % agesPerOrigin == 0
                        && origin < triangle.origins()
                        && !Double.isNaN(figures[series][origin]);
                double figure = isKnown ? figures[series][origin] : 0;
                double sum = after * later + (isKnown ? on : 0);
                products[back] += after * laterSum + on * figure;
                squares[back] += after * after * later + (isKnown ? on * on : 0) - sum * sum / known;
                laterSum += figure;
                later += isKnown ? 1 : 0;
            }
        }
        return IntStream.range(0, steps)
                .mapToObj(back -> Slope.of(triangle.valuation() - back, products[back], squares[back]));
    }

    /** The variance that the diagonals' sums imply. It is the larger one in a book whose diagonals have always moved as one. */
    private double diagonalVariance(double[][] residuals) {
        double[] sums = new double[triangle.valuation() + 1];
        int cells = 0;
        for (int series = 0; series < residuals.length; series++) {
            for (int origin = 0; origin < triangle.origins(); origin++) {
                if (!Double.isNaN(residuals[series][origin])) {
                    sums[triangle.period(origin, series / 2)] += residuals[series][origin];
                    cells++;
                }
            }
        }
        // The change itself has taken up about one diagonal.
        return squares(sums) / cells * sums.length / Math.max(1, sums.length - 2);
    }

    /** The variance that the origins' pulls on the slope imply. It is the larger one where a deviation lasts for good. */
    private double originVariance(double[][] residuals, int onset) {
        double[][] shape = whitened(shape(onset));
        double[] pulls = new double[triangle.origins()];
        for (int series = 0; series < residuals.length; series++) {
            for (int origin = 0; origin < pulls.length; origin++) {
                double pull = residuals[series][origin] * shape[series][origin];
                pulls[origin] += Double.isNaN(pull) ? 0 : pull;
            }
        }
        double leverage =
                Arrays.stream(shape).mapToDouble(DiagonalSearch::squares).sum();
        return leverage > 0 ? squares(pulls) / leverage * pulls.length / Math.max(1, pulls.length - 2) : 0;
    }

    /** Takes the mean off the known entries, in place. */
    private static double[] centred(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        for (int k = 0; count > 0 && k < values.length; k++) {
            values[k] = count == 1 ? Double.NaN : values[k] - sum / count;
        }
        return values;
    }

    private static int degrees(double[] centred) {
        int known = 0;
        for (double value : centred) {
            known += Double.isNaN(value) ? 0 : 1;
        }
        return Math.max(0, known - 1);
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value * value;
        }
        return sum;
    }
}
