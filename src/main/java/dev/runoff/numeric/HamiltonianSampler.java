package dev.runoff.numeric;

import dev.runoff.work.Deadline;
import java.util.Arrays;

/**
 * One chain of Hamiltonian Monte Carlo. The warm-up tunes a scale for each coordinate, and the step by Hoffman and
 * Gelman's (2014) dual averaging. A step allocates nothing.
 */
public final class HamiltonianSampler {
    private static final double TARGET_ACCEPTANCE = 0.8;
    /** The mean length of a trajectory, in standard deviations. */
    private static final double TRAJECTORY = 1.8;

    private static final int MOST_LEAPS = 24;

    private final QuasiNewton.Objective energy;
    private final RandomDraws draws;
    private final double[] scales;
    private final double[] momentum;
    private double[] point;
    private double[] gradient;
    private double[] trial;
    private double[] trialGradient;
    private double value;
    private double step = 0.3;

    /** The energy is minus the log density. {@code scales} are rough standard deviations of the coordinates. */
    public HamiltonianSampler(QuasiNewton.Objective energy, double[] start, double[] scales, RandomDraws draws) {
        this.energy = energy;
        this.draws = draws;
        this.scales = scales.clone();
        this.momentum = new double[start.length];
        this.point = start.clone();
        this.gradient = new double[start.length];
        this.trial = new double[start.length];
        this.trialGradient = new double[start.length];
        this.value = energy.at(point, gradient);
    }

    public void warmUp(int iterations) {
        tuneStep(iterations / 4, RunningMoments.array(0));
        RunningMoments[] spreads = RunningMoments.array(point.length);
        tuneStep(iterations / 2, spreads);
        Arrays.setAll(scales, k -> Math.sqrt(0.9 * spreads[k].variance() + 0.1 * scales[k] * scales[k]));
        tuneStep(iterations / 4, RunningMoments.array(0));
    }

    /** Moves on, and returns a copy of the new point. */
    public double[] next() {
        move();
        return point.clone();
    }

    private void tuneStep(int iterations, RunningMoments[] spreads) {
        double anchor = Math.log(2 * step);
        double shortfall = 0;
        double average = 0;
        for (int count = 1; count <= iterations; count++) {
            shortfall += (TARGET_ACCEPTANCE - move() - shortfall) / (count + 10);
            double logStep = anchor - 10 * Math.sqrt(count) * shortfall;
            average += (logStep - average) * Math.pow(count, -0.75);
            step = Math.exp(logStep);
            for (int k = 0; k < spreads.length; k++) {
                spreads[k].add(point[k]);
            }
        }
        step = Math.exp(average);
    }

    /** Proposes one trajectory, and returns the chance with which it was accepted. */
    private double move() {
        Deadline.check();
        for (int k = 0; k < momentum.length; k++) {
            momentum[k] = draws.normal();
        }
        double before = value + Vectors.dot(momentum, momentum) / 2;
        int leaps = (int) Math.min(MOST_LEAPS, Math.ceil((0.5 + draws.uniform()) * TRAJECTORY / step));
        System.arraycopy(point, 0, trial, 0, point.length);
        System.arraycopy(gradient, 0, trialGradient, 0, point.length);
        double trialValue = 0;
        for (int leap = 0; leap < leaps && Double.isFinite(trialValue); leap++) {
            kick();
            for (int k = 0; k < trial.length; k++) {
                trial[k] += step * scales[k] * momentum[k];
            }
            trialValue = energy.at(trial, trialGradient);
            kick();
        }
        double gain = before - trialValue - Vectors.dot(momentum, momentum) / 2;
        double chance = Double.isNaN(gain) ? 0 : Math.min(1, Math.exp(gain));
        if (draws.uniform() < chance) {
            double[] spare = point;
            point = trial;
            trial = spare;
            spare = gradient;
            gradient = trialGradient;
            trialGradient = spare;
            value = trialValue;
        }
        return chance;
    }

    private void kick() {
        for (int k = 0; k < momentum.length; k++) {
            momentum[k] -= step / 2 * scales[k] * trialGradient[k];
        }
    }
}
