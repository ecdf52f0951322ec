package dev.runoff.bench.consensus;

import dev.runoff.model.consensus.Calibration;
import dev.runoff.numeric.QuasiNewton;
import dev.runoff.numeric.Vectors;
import dev.runoff.work.Parallel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the constants with the best log score, and widens them until 90% of the totals and of the one-year outcomes lie
 * in their 90% interval. It searches over logarithms, so that every point is valid: those of the five constants in
 * {@link #START}, and then those of each member's weight over the last member's.
 */
record CalibrationSearch(List<KnownOutcomes> squares, int members) {
    /** Round figures for disagreement, systematic, lumpiness, volatility and wideRatio − 1. */
    private static final double[] START = {1, 0.03, 0.005, 0.5, 1};

    // The log score hardly sees the far tail. With these two, under 1 in 200 mature US origins exceeds its 99.5%
    // quantile.
    private static final double WIDE_SHARE = 0.25;
    private static final double REOPENING = 0.006;

    /** A floor nearer to 0 rules out single outcomes, and so gives the score many peaks of about the same height. */
    private static final double SHIFT = 2;

    private static final int STEPS_IN_EMERGENCE_OF_1 = 20;
    private static final int MOST_EMERGENCE_STEPS = 100;

    private static final double START_OF_WEIGHT_RATIO = 0.3;

    /** A normal prior with a standard deviation of about 3 around the start, for what the squares leave undecided. */
    private static final double PENALTY = 0.1;

    private static final int VARIANCE_TERMS = 4;
    private static final double WIDENING = 1.05;
    private static final int MOST_WIDENINGS = 15;

    private static final double STEP = 1e-4;
    private static final double TOLERANCE = 1e-4;
    private static final MathContext PRINTED = new MathContext(2);

    Calibration best() {
        double[] found =
                QuasiNewton.minimise(this::lossAndGradient, start(), TOLERANCE).point();
        // The log score favours the many close outcomes, and can leave the total's interval a little short.
        for (int step = 0; step < MOST_WIDENINGS && !totalsHold(rounded(found)); step++) {
            for (int term = 0; term < VARIANCE_TERMS; term++) {
                found[term] += Math.log(WIDENING);
            }
        }
        return withLeastEmergence(rounded(found));
    }

    private boolean totalsHold(Calibration calibration) {
        return holdsNineInTen(square -> square.totalIsInside90(calibration));
    }

    private Calibration withLeastEmergence(Calibration calibration) {
        Calibration tried = calibration;
        for (int step = 1; step <= MOST_EMERGENCE_STEPS; step++) {
            tried = calibration.withEmergence((double) step / STEPS_IN_EMERGENCE_OF_1);
            if (yearsHold(tried)) {
                break;
            }
        }
        return tried;
    }

    private boolean yearsHold(Calibration calibration) {
        return holdsNineInTen(square -> square.yearIsInside90(calibration));
    }

    private boolean holdsNineInTen(Predicate<KnownOutcomes> isInside) {
        return squares.stream().filter(isInside).count() >= 0.9 * squares.size();
    }

    private Calibration rounded(double[] point) {
        return calibration(
                point,
                weight -> Math.round(1000 * weight) / 1000.0,
                constant -> new BigDecimal(constant, PRINTED).doubleValue());
    }

    private double[] start() {
        return Vectors.of(
                START.length + members - 1, k -> Math.log(k < START.length ? START[k] : START_OF_WEIGHT_RATIO));
    }

    private double lossAndGradient(double[] point, double[] gradient) {
        List<Double> slopes = Parallel.map(
                point.length, k -> (loss(moved(point, k, STEP)) - loss(moved(point, k, -STEP))) / (2 * STEP));
        Arrays.setAll(gradient, slopes::get);
        return loss(point);
    }

    private double loss(double[] point) {
        Calibration calibration = calibration(point, weight -> weight, constant -> constant);
        double[] fromStart = point.clone();
        Vectors.addScaled(fromStart, -1, start());
        return PENALTY / 2 * Vectors.dot(fromStart, fromStart)
                - squares.stream()
                        .mapToDouble(square -> square.logScore(calibration))
                        .sum();
    }

    private Calibration calibration(double[] point, DoubleUnaryOperator roundWeight, DoubleUnaryOperator round) {
        double[] values = Vectors.of(point.length + 1, k -> k < point.length ? Math.exp(point[k]) : 1);
        double sumOfWeights = Arrays.stream(values, START.length, values.length).sum();
        return new Calibration(
                IntStream.range(START.length, values.length)
                        .mapToObj(k -> roundWeight.applyAsDouble(values[k] / sumOfWeights))
                        .toList(),
                members == 1 ? 0 : round.applyAsDouble(values[0]),
                round.applyAsDouble(values[1]),
                round.applyAsDouble(values[2]),
                round.applyAsDouble(values[3]),
                WIDE_SHARE,
                round.applyAsDouble(1 + values[4]),
                SHIFT,
                REOPENING,
                null,
                true);
    }

    private static double[] moved(double[] point, int entry, double step) {
        double[] moved = point.clone();
        moved[entry] += step;
        return moved;
    }
}
