package dev.runoff.numeric;

import dev.runoff.work.Deadline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Limited-memory BFGS with a backtracking line search. */
public final class QuasiNewton {
    private static final int MEMORY = 12;
    private static final int MOST_STEPS = 2000;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private QuasiNewton() {}

    /** A smooth function to minimise. Outside its domain its value is NaN or infinite. */
    public interface Objective {
        /** Returns the value, and writes the gradient. */
        double at(double[] point, double[] gradient);
    }

    /** Where the search ended, and the largest entry of the gradient there. */
    public record Minimum(double[] point, double value, double slope) {}

    private record Change(double[] ofPoint, double[] ofGradient, double product) {}

    /** Searches until the gradient is below the tolerance or no step helps. No step moves an entry by more than 1. */
    public static Minimum minimise(Objective objective, double[] start, double tolerance) {
        double[] point = start.clone();
        double[] gradient = new double[point.length];
        double value = objective.at(point, gradient);
        Deque<Change> history = new ArrayDeque<>();
        for (int count = 0;
                count < MOST_STEPS && Double.isFinite(value) && Vectors.largestSize(gradient) > tolerance;
                count++) {
            double[] direction = direction(gradient, history);
            double slope = Vectors.dot(direction, gradient);
            double[] trial = new double[point.length];
            double[] trialGradient = new double[point.length];
            double trialValue = Double.NaN;
            boolean accepted = false;
            double length = Math.min(1, 1 / Vectors.largestSize(direction));
            for (int halving = 0; halving < 40 && !accepted; halving++, length /= 2) {
                Deadline.check();
                System.arraycopy(point, 0, trial, 0, point.length);
                Vectors.addScaled(trial, length, direction);
                trialValue = objective.at(trial, trialGradient);
                // Close to the minimum the value no longer shows progress, but the gradient does.
                boolean level = trialValue <= value + 1e-14 * Math.abs(value)
                        && Vectors.largestSize(trialGradient) < 0.9 * Vectors.largestSize(gradient);
                accepted = Double.isFinite(trialValue)
                        && (level
                                || (trialValue < value && trialValue <= value + SUFFICIENT_DECREASE * length * slope));
            }
            if (!accepted) {
                break;
            }
            remember(history, difference(trial, point), difference(trialGradient, gradient));
            point = trial;
            gradient = trialGradient;
            value = trialValue;
        }
        return new Minimum(
                point, value, Double.isFinite(value) ? Vectors.largestSize(gradient) : Double.POSITIVE_INFINITY);
    }

    private static void remember(Deque<Change> history, double[] ofPoint, double[] ofGradient) {
        double product = Vectors.dot(ofPoint, ofGradient);
        if (product > 0) {
            history.addFirst(new Change(ofPoint, ofGradient, product));
        }
        if (history.size() > MEMORY) {
            history.removeLast();
        }
    }

    /** Nocedal's two-loop recursion. */
    private static double[] direction(double[] gradient, Deque<Change> history) {
        List<Change> newestFirst = List.copyOf(history);
        double[] direction = Vectors.scaled(gradient, -1);
        double[] shares = new double[newestFirst.size()];
        for (int k = 0; k < shares.length; k++) {
            Change change = newestFirst.get(k);
            shares[k] = Vectors.dot(change.ofPoint(), direction) / change.product();
            Vectors.addScaled(direction, -shares[k], change.ofGradient());
        }
        if (shares.length > 0) {
            Change newest = newestFirst.get(0);
            direction =
                    Vectors.scaled(direction, newest.product() / Vectors.dot(newest.ofGradient(), newest.ofGradient()));
        }
        for (int k = shares.length - 1; k >= 0; k--) {
            Change change = newestFirst.get(k);
            Vectors.addScaled(
                    direction,
                    shares[k] - Vectors.dot(change.ofGradient(), direction) / change.product(),
                    change.ofPoint());
        }
        return direction;
    }

    private static double[] difference(double[] left, double[] right) {
        return Vectors.of(left.length, k -> left[k] - right[k]);
    }
}
