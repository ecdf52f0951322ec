package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Deadline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Maximises the likelihood by Fisher scoring. An origin's likelihood is the density of its known runs, times that of
 * its open gap under the unknown ones, over that of a total gap of 0.
 */
final class Scoring {
    private static final int MOST_STEPS = 2000;
    /** The gain in log-likelihood that a further step promises, below which the search ends. */
    private static final double TOLERANCE = 1e-10;
    /**
     * Variance parameters are tied loosely to their start, so that data which say nothing of them leave them finite.
     */
    private static final double TIE = 1.0 / 25;

    private final Book book;
    private final Point start;

    /** The best point, with the inverse of the information there. */
    record Solution(Point point, double logLikelihood, double[][] covariance) {}

    Scoring(Book book) {
        this.book = book;
        this.start = Start.of(book);
    }

    Solution maximise() {
        int size = Point.size(book);
        Point point = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] score = new double[size];
            double[][] information = new double[size][size];
            double before = logLikelihood(point, score, information) + tie(point, score, information);
            Cholesky factor = Cholesky.of(information)
                    .orElseThrow(
                            () -> failure(ProblemCode.NOT_IDENTIFIED, "the amounts do not determine both patterns"));
            double[] step = factor.solve(score);
            double promise = Vectors.dot(step, score);
            Optional<Point> next = promise < TOLERANCE ? Optional.empty() : search(point, step, before, promise);
            if (next.isEmpty()) {
                if (!(promise < 1e4 * TOLERANCE)) {
                    break;
                }
                return new Solution(point, logLikelihood(point, null, null), factor.inverse());
            }
            point = next.get();
        }
        throw failure(ProblemCode.NOT_CONVERGED, "the fit did not settle");
    }

    /** The log-likelihood. Its score and information are added to those given. */
    double logLikelihood(Point point, double @Nullable [] score, double @Nullable [][] information) {
        double sum = 0;
        for (int position = 0; position < book.origins().size(); position++) {
            Deadline.check();
            Book.Origin origin = book.origins().get(position);
            for (Run run : origin.known()) {
                sum += logDensity(point.law(position, run), run.amount(), 1, score, information);
            }
            sum += logDensity(point.openGap(position), origin.gap(), 1, score, information);
            // Leaving this term out of the information keeps that positive definite; the mean's part of it is 0 anyway.
            sum += logDensity(point.totalGap(position), 0, -1, score, null);
        }
        return sum;
    }

    private static double logDensity(
            Law law, double amount, double power, double @Nullable [] score, double @Nullable [][] information) {
        double distance = (amount - law.mean()) / law.variance();
        if (score != null) {
            law.ofMean().addTo(score, power * distance);
            law.ofVariance().addTo(score, power * (distance * distance - 1 / law.variance()) / 2);
        }
        if (information != null) {
            law.ofMean().addSquareTo(information, 1 / law.variance());
            law.ofVariance().addSquareTo(information, 0.5 / (law.variance() * law.variance()));
        }
        return -power * (Math.log(2 * Math.PI * law.variance()) + distance * (amount - law.mean())) / 2;
    }

    private double tie(Point point, double @Nullable [] score, double @Nullable [][] information) {
        double sum = 0;
        for (int parameter = point.scale(Run.PAID); parameter < Point.size(book); parameter++) {
            double distance = point.value(parameter) - start.value(parameter);
            sum -= TIE * distance * distance / 2;
            if (score != null && information != null) {
                score[parameter] -= TIE * distance;
                information[parameter][parameter] += TIE;
            }
        }
        return sum;
    }

    private Optional<Point> search(Point point, double[] step, double before, double promise) {
        double length = Math.min(1, 2 / Vectors.largestSize(step));
        for (int halving = 0; halving < 40; halving++, length /= 2) {
            Point trial = point.moved(step, length);
            // Asking for a good part of the promised gain stops the steps from bouncing across a narrow ridge.
            if (logLikelihood(trial, null, null) + tie(trial, null, null) > before + 0.2 * length * promise) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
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
