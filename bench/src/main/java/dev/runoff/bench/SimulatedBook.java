package dev.runoff.bench;

import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.Map;

/** A seeded, made-up line of business with every layer that a model may need. All are cumulative. */
record SimulatedBook(double[][] paid, double[][] counts, double[][] incurred, double[] premiums) {
    private static final double DISPERSION = 500;
    private static final double FIRST_CELL = 100_000;
    private static final double CLAIM_SIZE = 100;

    /** Increments are over-dispersed Poisson around a decaying pattern, in whole amounts of at least 1. */
    static SimulatedBook of(int periods, int seed) {
        RandomDraws draws = new RandomDraws(seed, periods);
        double[] means = means(periods);
        SimulatedBook book = new SimulatedBook(
                new double[periods][], new double[periods][], new double[periods][], new double[periods]);
        for (int origin = 0; origin < periods; origin++) {
            double level = 0.8 + 0.4 * draws.uniform();
            double[] paid =
                    Vectors.of(periods, age -> Math.ceil(DISPERSION * draws.gamma(level * means[age] / DISPERSION)));
            double[] counts =
                    Vectors.of(periods - origin, age -> Math.ceil(draws.gamma(level * means[age] / CLAIM_SIZE)));
            Arrays.parallelPrefix(paid, Double::sum);
            Arrays.parallelPrefix(counts, Double::sum);
            double[] incurred = paid.clone();
            double estimate = 0;
            for (int age = periods - 2; age >= 0; age--) {
                estimate += (paid[age + 1] - paid[age]) * (0.8 + 0.2 * draws.uniform());
                incurred[age] += Math.ceil(estimate);
            }
            book.paid[origin] = Arrays.copyOf(paid, periods - origin);
            book.counts[origin] = counts;
            book.incurred[origin] = Arrays.copyOf(incurred, periods - origin);
            book.premiums[origin] = Math.rint(level * Vectors.sum(means) / 0.7);
        }
        return book;
    }

    /** Reported counts, for which {@link #counts} are the closed ones. */
    double[][] reported() {
        double[][] reported = new double[counts.length][];
        Arrays.setAll(
                reported,
                origin -> Vectors.of(
                        counts[origin].length,
                        age -> counts[origin][age]
                                + Math.ceil((incurred[origin][age] - paid[origin][age]) / CLAIM_SIZE)));
        return reported;
    }

    /** The expected increments of an average origin. */
    static double[] means(int periods) {
        return Vectors.of(periods, age -> FIRST_CELL * Math.exp(-4.0 * age / periods));
    }

    /** The paid triangle as a request gives it, in years, quarters or months as its size suggests. */
    Map<String, Object> triangle() {
        int months = paid.length <= 12 ? 12 : paid.length <= 40 ? 3 : 1;
        return Map.of("basis", "cumulative", "originMonths", months, "values", whole(paid));
    }

    /** The amounts without the ".0" that no caller would send. */
    static long[][] whole(double[][] amounts) {
        return Arrays.stream(amounts)
                .map(row -> Arrays.stream(row).mapToLong(Math::round).toArray())
                .toArray(long[][]::new);
    }
}
