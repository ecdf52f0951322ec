package dev.runoff.analysis.exhibits;

import dev.runoff.numeric.RandomDraws;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;

/**
 * A book simulated claim by claim. Each claim has a lognormal size, is reported after a delay, closes at a yearly rate
 * that is lower for large claims, and is paid at the prices of that year. Until then it has a noisy case reserve.
 *
 * @param diagonals the number of latest diagonals on which {@code strength} and {@code speed} hold
 */
record HandledBook(int size, int claims, double inflation, double strength, double speed, int diagonals) {
    static HandledBook steady(int claims, double inflation) {
        return new HandledBook(10, claims, inflation, 1, 1, 0);
    }

    HandledBook shifted(double newStrength, double newSpeed, int latest) {
        return new HandledBook(size, claims, inflation, newStrength, newSpeed, latest);
    }

    TriangleSpec draw(long seed) {
        RandomDraws draws = new RandomDraws(seed, 0);
        double[][][] layers = new double[4][size][];
        for (int origin = 0; origin < size; origin++) {
            for (double[][] layer : layers) {
                layer[origin] = new double[size - origin];
            }
            double level = Math.exp(0.05 * draws.normal());
            for (int claim = 0; claim < claims * Math.pow(1.03, origin); claim++) {
                addClaim(layers, origin, level, draws);
            }
        }
        return TriangleSpec.of(Basis.CUMULATIVE, layers[0])
                .withIncurred(new Grid(layers[1]))
                .withReportedCounts(new Grid(layers[2]))
                .withClosedCounts(new Grid(layers[3]));
    }

    private void addClaim(double[][][] layers, int origin, double level, RandomDraws draws) {
        double logSize = draws.normal();
        double cost = 1000 * level * Math.exp(logSize);
        double opinion = Math.exp(0.4 * draws.normal() - 0.08);
        double patience = -Math.log(draws.uniform()) / (0.5 * Math.exp(-0.3 * logSize));
        int reported = draws.uniform() < 0.85 ? 0 : 1;
        double paid = 0;
        for (int age = reported; age < size - origin; age++) {
            boolean isLate = origin + age >= size - diagonals;
            double prices = Math.pow(1 + inflation, origin + age);
            if (paid == 0 && (age + 1 - reported) * (isLate ? speed : 1) > patience) {
                paid = cost * prices;
            }
            layers[0][origin][age] += paid;
            layers[1][origin][age] += paid > 0 ? paid : cost * prices * opinion * (isLate ? strength : 1);
            layers[2][origin][age]++;
            layers[3][origin][age] += paid > 0 ? 1 : 0;
        }
    }
}
