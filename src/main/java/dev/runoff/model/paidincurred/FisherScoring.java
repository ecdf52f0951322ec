package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;

/** Finds the best parameters by Fisher scoring with a line search. */
final class FisherScoring {
    private static final int MOST_STEPS = 2000;
    /** The gain in log-likelihood that a further step promises, below which the search ends. */
    private static final double TOLERANCE = 1e-10;
    /** A large book's log-likelihood is rounded by about this share of itself, so no smaller gain can be seen. */
    private static final double ROUNDING = 1e-13;
    /** A promise below this is enough where rounding hides the gain. It is 1% of a standard error. */
    private static final double SETTLED = 1e-4;
    /** The priors are centred on the same data, so they steady the fit but must add next to nothing to its precision. */
    private static final double PRIOR_WEIGHT_IN_ERRORS = 0.01;

    /** The best point, with the factored information there. */
    record Solution(JointParameters point, double logLikelihood, EnvelopeCholesky information) {}

    private final JointLikelihood likelihood;
    private final EnvelopeCholesky information;
    private JointParameters point;
    private double[] score;
    private double value;

    private FisherScoring(PairedLayers book) {
        JointParameters start = JointParameters.startingFrom(book);
        this.likelihood = new JointLikelihood(start);
        this.point = likelihood.rescaled(start);
        this.information = likelihood.emptyInformation();
        this.score = new double[point.size()];
        this.value = likelihood.withPriors(point, score);
    }

    static Solution maximise(PairedLayers book) {
        return new FisherScoring(book).search();
    }

    private Solution search() {
        double promise = Double.POSITIVE_INFINITY;
        boolean refresh = true;
        for (int count = 0; count < MOST_STEPS; count++) {
            if (refresh) {
                factorInformation(1);
            }
            double[] step = information.solve(score);
            double before = promise;
            promise = Vectors.dot(step, score);
            if (isTooSmallToPursue(promise) || (!advance(step, promise) && refresh)) {
                break;
            }
            // Factoring is the dear part, so the old factor serves for as long as it makes good progress.
            refresh = !(promise < before / 4 && promise < point.size());
        }
        if (!(promise < SETTLED)) {
            throw failure(ProblemCode.NOT_CONVERGED, "the fit did not settle");
        }
        factorInformation(PRIOR_WEIGHT_IN_ERRORS);
        return new Solution(point, likelihood.ofData(point), information);
    }

    private boolean isTooSmallToPursue(double promise) {
        return promise < Math.max(TOLERANCE, Math.min(SETTLED, ROUNDING * Math.abs(value)));
    }

    private void factorInformation(double priorWeight) {
        likelihood.writeInformation(point, priorWeight, information);
        if (!information.factor()) {
            throw failure(ProblemCode.NOT_IDENTIFIED, "the amounts do not determine both patterns");
        }
    }

    private boolean advance(double[] step, double promise) {
        double length = Math.min(1, 2 / Vectors.largestSize(step));
        for (int halving = 0; halving < 30; halving++, length /= 2) {
            JointParameters trial = point.moved(step, length);
            double[] trialScore = new double[step.length];
            double trialValue = likelihood.withPriors(trial, trialScore);
            // Asking for a good part of the promised gain stops the steps from bouncing across a narrow ridge.
            if (trialValue > value + 0.2 * length * promise) {
                point = trial;
                score = trialScore;
                value = trialValue;
                return true;
            }
        }
        return false;
    }

    private static Refusal failure(ProblemCode code, String reason) {
        return Refusal.of(
                code,
                "/triangle/incurred",
                reason
                        + ": check that values are paid and incurred includes them,"
                        + " or fit each layer with chain-ladder");
    }
}
