package dev.runoff;

import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Squares drawn from known models, so that tests know the truth. */
public final class Synthetic {
    private Synthetic() {}

    public interface CellValue {
        double at(int origin, int age);
    }

    public static double[][] square(int origins, int ages, CellValue value) {
        double[][] square = new double[origins][ages];
        for (int origin = 0; origin < origins; origin++) {
            for (int age = 0; age < ages; age++) {
                square[origin][age] = value.at(origin, age);
            }
        }
        return square;
    }

    /** A multiplicative mean, with growing origins and a decaying pattern. */
    public static double mean(int origin, int age) {
        return 1000 * (1 + 0.04 * origin) * Math.pow(0.78, age);
    }

    /** A gamma amount with this mean and variance. */
    public static double gamma(RandomDraws draws, double mean, double variance) {
        return draws.gamma(mean * mean / variance) * variance / mean;
    }

    /** Over-dispersed Poisson increments around {@link #mean}. */
    public static double[][] poissonSquare(RandomDraws draws, int size, double dispersion) {
        return square(size, size, (origin, age) -> gamma(draws, mean(origin, age), dispersion * mean(origin, age)));
    }

    /** The cells up to the newest origin's first. */
    public static double[][] upper(double[][] square) {
        return square(
                square.length,
                square[0].length,
                (origin, age) -> origin + age < square.length ? square[origin][age] : Double.NaN);
    }

    public static TriangleSpec upperTriangle(double[][] increments) {
        return TriangleSpec.of(Basis.INCREMENTAL, upper(increments));
    }

    /** The sum of the cells that {@link #upper} hides. */
    public static double future(double[][] square) {
        return Arrays.stream(square(
                        square.length,
                        square[0].length,
                        (origin, age) -> origin + age < square.length ? 0 : square[origin][age]))
                .mapToDouble(Vectors::sum)
                .sum();
    }

    public static double[][] accumulated(double[][] increments) {
        double[][] cumulative = Matrices.copy(increments);
        Arrays.stream(cumulative).forEach(row -> Arrays.parallelPrefix(row, Double::sum));
        return cumulative;
    }

    /** One simulated forecast: how far it missed, and the error that it reported. */
    public record Miss(double actual, double reported) {
        public static Miss of(Estimate estimate, double outcome) {
            return new Miss(
                    estimate.total().reserve() - outcome, estimate.total().standardError());
        }
    }

    /** The reported error over the true one, both as root mean squares over seeded trials. */
    public static double errorRatio(int trials, Function<RandomDraws, Miss> trial) {
        List<Miss> misses = Parallel.map(trials, number -> trial.apply(new RandomDraws(2024, number)));
        return Math.sqrt(misses.stream()
                        .mapToDouble(miss -> miss.reported() * miss.reported())
                        .sum()
                / misses.stream()
                        .mapToDouble(miss -> miss.actual() * miss.actual())
                        .sum());
    }
}
