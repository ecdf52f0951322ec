package dev.runoff.model.consensus;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.BlendMember;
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
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The weighted members. Each term of the variance is a quadratic form in a sum's weights, so any sum has an error. */
public final class ConsensusForecast implements AnalyticForecast {
    /** The additive method's error of the total is held below this share of the book's size. */
    private static final double MOST_VOLATILITY = 0.5;

    /** The shared error of a payment grows until it is this many years away, which is as far as the evidence goes. */
    private static final double LONGEST_WAIT = 10;

    private final Members members;
    private final Calibration calibration;
    private final MemberWeights weights;
    private final double[][] means;
    private final CellSum total;

    /** A cell's own variance over the size of its mean. */
    private final double dispersion;

    /** The variance of reopened claims in each future cell but the tail, of the origins that are fully earned. */
    private final double reopening;

    private final boolean[] canReopen;

    /** The square of the record's multiple. */
    private final double recordScale;

    /** How much of the shared error a payment bears, by its period after the valuation; and likewise a tail. */
    private final double[] reach;

    private final double[] tailReach;

    /** The multiple of the additive method's variance; 0 where too few cells give one. */
    private final double volatilityMultiple;

    public ConsensusForecast(Members members, Calibration calibration) {
        Triangle triangle = members.triangle();
        this.members = members;
        this.calibration = calibration;
        this.weights = MemberWeights.of(members, calibration);
        this.means = new double[triangle.origins()][triangle.ages() + 1];
        this.canReopen = new boolean[means.length];
        double[] expected = expectedUltimates();
        double futureSize = 0;
        int futureCells = 0;
        for (int origin = 0; origin < means.length; origin++) {
            canReopen[origin] = triangle.unearnedShare(origin) == 0;
            for (int member = 0; member < weights.shares().length; member++) {
                Vectors.addScaled(
                        means[origin],
                        weights.shares()[member],
                        members.payments().get(member)[origin]);
            }
            futureCells += canReopen[origin] ? triangle.ages() - triangle.firstFuture(origin) : 0;
            double size = 0;
            for (int age = triangle.firstFuture(origin); age <= triangle.ages(); age++) {
                size += Math.abs(means[origin][age]);
            }
            // The size of a claim does not change with the time of year, as the unearned part does.
            double unearned = calibration.adapts() ? triangle.unearnedShare(origin) * Math.abs(expected[origin]) : 0;
            futureSize += Math.max(0, size - unearned);
        }
        this.recordScale = Math.pow(members.record().multiple(), 2);
        this.dispersion = recordScale * calibration.lumpiness() * futureSize;
        this.reopening = recordScale
                * requireNonNullElse(calibration.reopening(), 0.0)
                * futureSize
                * futureSize
                / Math.max(1, futureCells);
        double[] tailTiming = members.tailTiming();
        double tailWait = Vectors.dot(tailTiming, Vectors.of(tailTiming.length, step -> step));
        int periods = triangle.extent().periods() - triangle.valuation();
        this.reach = Vectors.of(periods, this::reachAt);
        this.tailReach = Vectors.of(periods, period -> reachAt(period + tailWait));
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
    public double[] expectedUltimates() {
        double[] expected = new double[means.length];
        for (int member = 0; member < weights.shares().length; member++) {
            Vectors.addScaled(
                    expected,
                    weights.shares()[member],
                    members.expectedUltimates().get(member));
        }
        return expected;
    }

    /** Constants without an emergence leave a review's cost of capital to the chain ladder, and so keep its figure. */
    @Override
    public double @Nullable [] runOff(double[] originWeights) {
        return calibration.emergence() == null
                ? null
                : riskRunOff().map(runOff -> runOff.variances(originWeights)).orElse(null);
    }

    @Override
    public List<BlendMember> members() {
        return IntStream.range(0, weights.shares().length)
                .mapToObj(member -> new BlendMember(
                        members.data().members().get(member).label(),
                        weights.shares()[member],
                        members.payments().get(member)))
                .toList();
    }

    @Override
    public Variance variance(CellSum sum) {
        return parts(sum).variance();
    }

    @Override
    public Projection project(List<CellSum> sums) {
        List<Outcome> outcomes = new ArrayList<>(sums.size());
        for (CellSum sum : sums) {
            Deadline.check();
            double mean = sum.of(means);
            VarianceParts parts = parts(sum);
            Variance variance = parts.variance();
            outcomes.add(new Outcome(
                    mean,
                    variance,
                    LognormalMixture.of(
                            mean - sum.constant(), sum.constant(), variance.total(), parts.reopening(), calibration)));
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
        double ofCells = parts.ofSingleClaims() + parts.volatility().total();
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
                    lumpinessOf(sum, entry) + reopeningOf(sum, entry),
                    Double.NaN,
                    growth * sum.weight(entry)));
        }
        return blocks;
    }

    /** The terms of a sum's variance, each with its constant applied. */
    record VarianceParts(
            double disagreement, double systematic, double lumpiness, double reopening, Variance volatility) {
        double ofSingleClaims() {
            return lumpiness + reopening;
        }

        Variance variance() {
            return new Variance(
                    ofSingleClaims() + volatility.process(), disagreement + systematic + volatility.parameter());
        }

        double total() {
            return variance().total();
        }
    }

    /** The amounts to date and the reserve, in total. */
    public double ultimate() {
        Triangle triangle = members.triangle();
        return total.of(means) + Vectors.sum(Vectors.of(triangle.origins(), triangle.amounts()::latest));
    }

    /** Empty unless a year is a whole number of columns. */
    Optional<RiskRunOff> riskRunOff() {
        double emergence = requireNonNullElse(
                calibration.emergence(), members.data().standardCalibration().emergence());
        return 12 % members.triangle().developmentMonths() == 0
                ? Optional.of(new RiskRunOff(members.triangle(), this, emergence))
                : Optional.empty();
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
        double reopened = 0;
        double shared = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            double weight = sum.weight(entry);
            lumpiness += weight * weight * lumpinessOf(sum, entry);
            reopened += weight * weight * reopeningOf(sum, entry);
            shared += weight * reachOf(sum, entry) * means[sum.origin(entry)][sum.age(entry)];
        }
        Variance additive = volatilityMultiple > 0 ? members.volatility().variance(sum) : new Variance(0, 0);
        return new VarianceParts(
                calibration.disagreement() * spread,
                recordScale * calibration.systematic() * shared * shared,
                lumpiness,
                reopened,
                new Variance(volatilityMultiple * additive.process(), volatilityMultiple * additive.parameter()));
    }

    /** Payments that are far off have longer to drift from the pattern, as a random walk does. */
    private double reachAt(double period) {
        double years = (period + 0.5) * members.triangle().developmentMonths() / 12;
        return calibration.adapts() ? Math.sqrt(Math.min(years, LONGEST_WAIT)) : 1;
    }

    private double reachOf(CellSum sum, int entry) {
        Triangle triangle = members.triangle();
        int period = triangle.period(sum.origin(entry), sum.age(entry)) - triangle.valuation() - 1;
        return (sum.age(entry) < triangle.ages() ? reach : tailReach)[Math.max(0, period)];
    }

    private double reopeningOf(CellSum sum, int entry) {
        return canReopen[sum.origin(entry)]
                        && sum.age(entry) < members.triangle().ages()
                ? reopening
                : 0;
    }

    private double lumpinessOf(CellSum sum, int entry) {
        return dispersion * Math.abs(means[sum.origin(entry)][sum.age(entry)]);
    }
}
