package dev.runoff.model.credibility;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lognormal cumulatives. A sum of increments is a sum of cumulatives, and two of those with means U and V and a
 * covariance c of their logs have the covariance U·V·(exp(c) − 1).
 */
final class LogFactorForecast implements AnalyticForecast {
    private final ColumnObservations columns;
    private final Layer amounts;
    private final ColumnPosterior posterior;
    /** Entry [a][b] is the covariance of the sums of the first a and the first b means. */
    private final double[][] errorSums;

    private final double[] remainingVariance;
    private final double[][] cumulatives;
    private final double[][] means;
    private final @Nullable IndependentLogFactors columnByColumn;

    /** One cumulative in a sum: the origin developed from one column to another, with its weighted mean. */
    record WeightedCumulative(int origin, int from, int to, double size) {}

    LogFactorForecast(ColumnObservations columns, ColumnPosterior posterior) {
        Triangle triangle = columns.triangle();
        this.columns = columns;
        this.amounts = triangle.amounts();
        this.posterior = posterior;
        this.columnByColumn = posterior.errors() instanceof MeanErrors.Independent errors
                ? new IndependentLogFactors(
                        errors.variances(),
                        posterior.variances(),
                        Vectors.of(triangle.origins(), origin -> columns.noise(origin, 0)))
                : null;
        this.remainingVariance = ColumnPosterior.remainders(posterior.variances());
        this.errorSums = new double[triangle.ages()][triangle.ages()];
        double[] firstMeans = new double[columns.count()];
        for (int row = 1; row < triangle.ages(); row++) {
            firstMeans[row - 1] = 1;
            double[] covariances = posterior.errors().times(firstMeans);
            for (int column = 1; column < triangle.ages(); column++) {
                errorSums[row][column] = errorSums[row][column - 1] + covariances[column - 1];
            }
        }
        double[] remainingMean = ColumnPosterior.remainders(posterior.means());
        this.cumulatives = new double[triangle.origins()][];
        this.means = new double[triangle.origins()][];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = amounts.lastKnown(origin);
            if (last < columns.count() && Double.isNaN(remainingVariance[last])) {
                throw Refusal.of(
                        ProblemCode.NOT_IDENTIFIED,
                        "/model/priorSd",
                        "a lognormal mean needs a variance, and no column has two"
                                + " link ratios to give one: give priorSd");
            }
            double scale = columns.noise(origin, 0);
            double latest = amounts.latest(origin);
            double[] row = Vectors.of(
                    triangle.ages(),
                    age -> latest
                            * Math.exp(remainingMean[last]
                                    - remainingMean[age]
                                    + (age > last
                                            ? (scale * noise(last, age) + shared(last, age, last, age)) / 2
                                            : 0)));
            cumulatives[origin] = row;
            means[origin] = Vectors.of(
                    triangle.ages() + 1, age -> age == row.length ? 0 : row[age] - (age == 0 ? 0 : row[age - 1]));
        }
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public Variance variance(CellSum sum) {
        List<WeightedCumulative> pieces = pieces(sum);
        return columnByColumn != null ? columnByColumn.variance(pieces) : pairByPair(pieces);
    }

    /** The errors of a curve join all columns, and their exponential does not factor, so every pair is visited. */
    private Variance pairByPair(List<WeightedCumulative> pieces) {
        double process = 0;
        double parameter = 0;
        for (int row = 0; row < pieces.size(); row++) {
            Deadline.check();
            WeightedCumulative one = pieces.get(row);
            for (int column = 0; column <= row; column++) {
                WeightedCumulative other = pieces.get(column);
                double product = (column == row ? 1 : 2) * one.size() * other.size();
                double common = Math.expm1(shared(one.from(), one.to(), other.from(), other.to()));
                parameter += product * common;
                if (one.origin() == other.origin()) {
                    process += product
                            * (1 + common)
                            * Math.expm1(
                                    columns.noise(one.origin(), 0) * noise(one.from(), Math.min(one.to(), other.to())));
                }
            }
        }
        return new Variance(process, parameter);
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        double[][] scales = new double[means.length][];
        Arrays.setAll(scales, origin -> Arrays.copyOfRange(cumulatives[origin], 1, cumulatives[origin].length));
        double[][] responses = new double[means.length][columns.count()];
        for (WeightedCumulative piece : pieces(sum)) {
            for (int column = piece.from(); column < piece.to(); column++) {
                responses[piece.origin()][column] += piece.size();
            }
        }
        return ColumnBlocks.of(columns, posterior, scales, responses);
    }

    private List<WeightedCumulative> pieces(CellSum sum) {
        List<WeightedCumulative> pieces = new ArrayList<>();
        for (int entry = 0; entry < sum.size(); entry++) {
            int origin = sum.origin(entry);
            int age = sum.age(entry);
            boolean follows = entry > 0 && sum.origin(entry - 1) == origin && sum.age(entry - 1) == age - 1;
            boolean isFollowed =
                    entry + 1 < sum.size() && sum.origin(entry + 1) == origin && sum.age(entry + 1) == age + 1;
            addPiece(pieces, origin, age - 1, (follows ? sum.weight(entry - 1) : 0) - sum.weight(entry));
            addPiece(pieces, origin, age, isFollowed ? 0 : sum.weight(entry));
        }
        return pieces;
    }

    private void addPiece(List<WeightedCumulative> pieces, int origin, int age, double weight) {
        if (weight != 0 && age > amounts.lastKnown(origin)) {
            pieces.add(
                    new WeightedCumulative(origin, amounts.lastKnown(origin), age, weight * cumulatives[origin][age]));
        }
    }

    private double noise(int from, int to) {
        return remainingVariance[from] - remainingVariance[to];
    }

    private double shared(int from, int to, int otherFrom, int otherTo) {
        return errorSums[to][otherTo]
                - errorSums[from][otherTo]
                - (errorSums[to][otherFrom] - errorSums[from][otherFrom]);
    }
}
