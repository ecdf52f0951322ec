package dev.runoff.model.consensus;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;

/** The weighted members. Each term of the variance is a quadratic form in a sum's weights, so any sum has an error. */
public final class ConsensusForecast implements AnalyticForecast {
    /** The additive method's error of the total is held below this share of the book's size. */
    private static final double MOST_VOLATILITY = 0.5;

    private final Members members;
    private final Calibration calibration;
    private final MemberWeights weights;
    private final double[][] means;
    private final CellSum total;

    /** A cell's own variance over the size of its mean. */
    private final double dispersion;

    /** The multiple of the additive method's variance; 0 where too few cells give one. */
    private final double volatilityMultiple;

    public ConsensusForecast(Members members, Calibration calibration) {
        Triangle triangle = members.triangle();
        this.members = members;
        this.calibration = calibration;
        this.weights = MemberWeights.of(members, calibration);
        this.means = new double[triangle.origins()][triangle.ages() + 1];
        double futureSize = 0;
        for (int origin = 0; origin < means.length; origin++) {
            for (int member = 0; member < weights.shares().length; member++) {
                Vectors.addScaled(
                        means[origin],
                        weights.shares()[member],
                        members.payments().get(member)[origin]);
            }
            for (int age = triangle.firstFuture(origin); age <= triangle.ages(); age++) {
                futureSize += Math.abs(means[origin][age]);
            }
        }
        this.dispersion = calibration.lumpiness() * futureSize;
        this.total = new ReserveSums(triangle, this).total();
        double additive = members.volatility().variance(total).total();
        double bound = Math.pow(MOST_VOLATILITY * weights.bookSize(), 2);
        this.volatilityMultiple = additive > 0 ? calibration.volatility() / (1 + additive / bound) : 0;
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public double[] tailTiming() {
        return members.tailTiming();
    }

    @Override
    public Variance variance(CellSum sum) {
        VarianceParts parts = parts(sum);
        return new Variance(
                parts.lumpiness() + parts.volatility().process(),
                parts.disagreement() + parts.systematic() + parts.volatility().parameter());
    }

    @Override
    public Projection project(List<CellSum> sums) {
        List<Outcome> outcomes = new ArrayList<>(sums.size());
        for (CellSum sum : sums) {
            Deadline.check();
            double mean = sum.of(means);
            Variance variance = variance(sum);
            outcomes.add(new Outcome(
                    mean,
                    variance,
                    LognormalMixture.of(mean - sum.constant(), sum.constant(), variance.total(), calibration)));
        }
        return new Projection(means, outcomes);
    }

    /**
     * The cells are those of the additive method and the lumpiness. The error that the members share or disagree on
     * belongs to no cell, but it would be rash to call it independent of other lines. So the loadings grow to carry it.
     */
    @Override
    public List<CellBlock> linearise(CellSum sum) {
        VarianceParts parts = parts(sum);
        double ofCells = parts.lumpiness() + parts.volatility().total();
        double growth = ofCells > 0 ? Math.sqrt(parts.total() / ofCells) : 0;
        List<CellBlock> blocks = new ArrayList<>();
        if (volatilityMultiple > 0) {
            for (CellBlock block : members.volatility().linearise(sum)) {
                CellBlock.Cell cell = block.cells().get(0);
                blocks.add(CellBlock.single(
                        cell.origin(),
                        cell.age(),
                        volatilityMultiple * block.covariance()[0][0],
                        Math.sqrt(volatilityMultiple) * cell.residual(),
                        growth * cell.loading()));
            }
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            blocks.add(CellBlock.single(
                    sum.origin(entry),
                    sum.age(entry),
                    ownVariance(sum, entry),
                    Double.NaN,
                    growth * sum.weight(entry)));
        }
        return blocks;
    }

    /** The terms of a sum's variance, each with its constant applied. */
    record VarianceParts(double disagreement, double systematic, double lumpiness, Variance volatility) {
        double total() {
            return disagreement + systematic + lumpiness + volatility.total();
        }
    }

    MemberWeights weights() {
        return weights;
    }

    VarianceParts partsOfTotal() {
        return parts(total);
    }

    private VarianceParts parts(CellSum sum) {
        double mean = sum.of(means);
        double spread = 0;
        for (int member = 0; member < weights.shares().length; member++) {
            double distance = sum.of(members.payments().get(member)) - mean;
            spread += weights.shares()[member] * distance * distance;
        }
        double lumpiness = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            lumpiness += sum.weight(entry) * sum.weight(entry) * ownVariance(sum, entry);
        }
        Variance additive = volatilityMultiple > 0 ? members.volatility().variance(sum) : new Variance(0, 0);
        double uncertain = mean - sum.constant();
        return new VarianceParts(
                calibration.disagreement() * spread,
                calibration.systematic() * uncertain * uncertain,
                lumpiness,
                new Variance(volatilityMultiple * additive.process(), volatilityMultiple * additive.parameter()));
    }

    private double ownVariance(CellSum sum, int entry) {
        return dispersion * Math.abs(means[sum.origin(entry)][sum.age(entry)]);
    }
}
