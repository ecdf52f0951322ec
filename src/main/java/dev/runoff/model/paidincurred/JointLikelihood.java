package dev.runoff.model.paidincurred;

import dev.runoff.numeric.RunningMoments;
import dev.runoff.work.Deadline;
import java.util.stream.IntStream;

/**
 * What the fit maximises. An origin's likelihood is the density of its known runs, times that of its open gap under the
 * unknown ones, over that of a total gap of 0. Normal priors tie each parameter loosely to the first estimate, and
 * matter where the data say little of it.
 */
final class JointLikelihood {
    // The priors' standard deviations. Those of the patterns are for a first column of ten, and fall with the root of
    // the unpaid share. They were chosen on the CAS squares of 1988.
    private static final double LOG_LEVEL_SD = 0.5;
    private static final double PAID_PATTERN_SD = 0.05;
    private static final double INCURRED_PATTERN_SD = 0.1;
    private static final double LOG_SCALE_SD = 5;
    private static final double LOG_DECAY_SD = 3;
    /** Added to the unpaid share, so that the pattern of a closed column can still move. */
    private static final double LEAST_UNPAID = 2e-3;

    /** Takes one normal density of the product. */
    private interface TermVisitor {
        /** The power is 1, or -1 for a density that divides. */
        void accept(NormalSum term, double amount, int power);
    }

    private final JointParameters start;
    private final NormalSum scratch = new NormalSum();

    JointLikelihood(JointParameters start) {
        this.start = start;
    }

    /** The point with each layer's scale s set by its residuals, which scoring would reach only by small steps. */
    JointParameters rescaled(JointParameters point) {
        RunningMoments[] squares = RunningMoments.array(2);
        for (int position = 0; position < point.book().origins().size(); position++) {
            for (CellRun run : point.book().origins().get(position).known()) {
                double miss = run.amount() - point.run(position, run, scratch).mean();
                squares[run.layer()].add(miss * miss / scratch.variance());
            }
        }
        double[] step = new double[point.size()];
        for (int layer = CellRun.PAID; layer <= CellRun.INCURRED; layer++) {
            step[point.scale(layer)] = Math.log(squares[layer].mean() + 1e-4);
        }
        return point.moved(step, 1);
    }

    /** The log-likelihood of the data alone. */
    double ofData(JointParameters point) {
        double[] sum = {0};
        data(point, (term, amount, power) -> sum[0] += power * logDensity(term, amount));
        return sum[0];
    }

    /** The log-likelihood with the priors. Its derivative is added to {@code score}. */
    double withPriors(JointParameters point, double[] score) {
        double[] sum = {0};
        all(point, (term, amount, power) -> {
            double distance = (amount - term.mean()) / term.variance();
            term.ofMean().addTo(score, power * distance);
            term.ofVariance().addTo(score, power * (distance * distance - 1 / term.variance()) / 2);
            sum[0] += power * logDensity(term, amount);
        });
        return sum[0];
    }

    /** A matrix with room for the information. */
    EnvelopeCholesky emptyInformation() {
        int[] firstColumns = IntStream.range(0, start.size()).toArray();
        all(start, (term, amount, power) -> {
            term.ofMean().widen(firstColumns);
            term.ofVariance().widen(firstColumns);
        });
        return new EnvelopeCholesky(firstColumns);
    }

    /** Writes the information, with the priors of the levels and patterns given this weight. */
    void writeInformation(JointParameters point, double priorWeight, EnvelopeCholesky information) {
        information.clear();
        TermVisitor add = (term, amount, power) -> {
            // Leaving out the density that divides keeps the matrix positive definite; its mean is 0 anyway.
            if (power > 0) {
                term.ofMean().addSquareTo(information, 1 / term.variance());
                term.ofVariance().addSquareTo(information, 0.5 / (term.variance() * term.variance()));
            }
        };
        data(point, add);
        priors(point, priorWeight, add);
    }

    private void all(JointParameters point, TermVisitor visitor) {
        data(point, visitor);
        priors(point, 1, visitor);
    }

    private void data(JointParameters point, TermVisitor visitor) {
        for (int position = 0; position < point.book().origins().size(); position++) {
            Deadline.check();
            PairedLayers.Origin origin = point.book().origins().get(position);
            for (CellRun run : origin.known()) {
                visitor.accept(point.run(position, run, scratch), run.amount(), 1);
            }
            visitor.accept(point.openGap(position, scratch), origin.gap(), 1);
            visitor.accept(point.totalGap(position, scratch), 0, -1);
        }
    }

    private void priors(JointParameters point, double weight, TermVisitor visitor) {
        int ages = point.book().ages();
        for (int position = 0; position < point.book().origins().size(); position++) {
            tie(point, point.level(position), LOG_LEVEL_SD / Math.sqrt(weight), visitor);
        }
        for (int layer = CellRun.PAID; layer <= CellRun.INCURRED; layer++) {
            for (int age = 0; age <= ages - layer; age++) {
                double sd = layer == CellRun.PAID ? PAID_PATTERN_SD : INCURRED_PATTERN_SD;
                double unpaid = start.first().unpaidShares()[age] + LEAST_UNPAID;
                double centre = start.pattern(layer, age, scratch).mean();
                point.pattern(layer, age, scratch).add(0, sd * sd * unpaid * 10 / ages / weight);
                visitor.accept(scratch, centre, 1);
            }
            tie(point, point.scale(layer), LOG_SCALE_SD, visitor);
            tie(point, point.scale(layer) + 1, LOG_DECAY_SD, visitor);
        }
    }

    private void tie(JointParameters point, int parameter, double sd, TermVisitor visitor) {
        scratch.cleared().add(point.value(parameter), sd * sd);
        scratch.ofMean().add(parameter, 1);
        visitor.accept(scratch, start.value(parameter), 1);
    }

    private static double logDensity(NormalSum term, double amount) {
        double miss = amount - term.mean();
        return -(Math.log(2 * Math.PI * term.variance()) + miss * miss / term.variance()) / 2;
    }
}
