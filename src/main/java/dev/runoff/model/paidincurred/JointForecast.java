package dev.runoff.model.paidincurred;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The unknown cells given the known ones: each takes its share of the open gap, in proportion to its variance. */
final class JointForecast implements AnalyticForecast {
    /** The share of the tail that may stay unpaid after a year. */
    private static final double SLOWEST_TAIL = 0.85;

    private final FisherScoring.Solution solution;
    private final JointParameters point;
    private final PairedLayers book;
    private final Triangle triangle;
    private final int[] positions;
    private final NormalSum[] gaps;
    private final double[][][] means;
    private final double widening;

    JointForecast(FisherScoring.Solution solution) {
        this.solution = solution;
        this.point = solution.point();
        this.book = point.book();
        this.triangle = book.triangle();
        this.positions = new int[triangle.origins()];
        Arrays.fill(positions, -1);
        this.gaps = new NormalSum[book.origins().size()];
        this.means = new double[2][triangle.origins()][triangle.ages() + 1];
        NormalSum term = new NormalSum();
        for (int position = 0; position < gaps.length; position++) {
            int origin = book.origins().get(position).index();
            positions[origin] = position;
            gaps[position] = point.openGap(position, new NormalSum());
            for (int layer = CellRun.PAID; layer <= CellRun.INCURRED; layer++) {
                for (int age = 0; age <= triangle.ages(); age++) {
                    point.cell(position, layer, age, term);
                    boolean open =
                            age == triangle.ages() || !book.layers().get(layer).isCounted(origin, age);
                    means[layer][origin][age] =
                            term.mean() + (open ? CellRun.sign(layer) * term.variance() * pull(position) : 0);
                }
            }
        }
        // Maximum likelihood divides by N where an unbiased variance divides by N − q.
        int freedom = book.observations() - meanParameters();
        this.widening = freedom > 0 ? (double) book.observations() / freedom : Double.NaN;
    }

    @Override
    public double[][] means() {
        return means[CellRun.PAID];
    }

    double[][] incurredMeans() {
        return means[CellRun.INCURRED];
    }

    @Override
    public DistributionShape shape() {
        return DistributionShape.NORMAL;
    }

    /** The model does not time its tail, so that runs off as the unpaid share fell over the last third of the columns. */
    @Override
    public double[] tailTiming() {
        double[] unpaid = point.first().unpaidShares();
        int steps = (triangle.ages() + 2) / 3;
        double fall = Math.pow(unpaid[triangle.ages()] / unpaid[triangle.ages() - steps], 1.0 / steps);
        double decay = Math.min(fall, Math.pow(SLOWEST_TAIL, triangle.developmentMonths() / 12.0));
        int last = (int) Math.min(ReserveSums.tailPeriods(triangle) - 1, Math.log(1e-3) / Math.log(decay));
        return Vectors.of(Math.max(0, last) + 1, step -> Math.pow(decay, step) * (step < last ? 1 - decay : 1));
    }

    @Override
    public Variance variance(CellSum sum) {
        return variances(List.of(sum)).get(0);
    }

    @Override
    public Projection project(List<CellSum> sums) {
        List<Variance> variances = variances(sums);
        List<Outcome> outcomes = new ArrayList<>(sums.size());
        for (int k = 0; k < sums.size(); k++) {
            double mean = sums.get(k).of(means());
            outcomes.add(new Outcome(
                    mean, variances.get(k), shape().with(mean, variances.get(k).total())));
        }
        return new Projection(means(), outcomes);
    }

    private List<Variance> variances(List<CellSum> sums) {
        double[] process = new double[sums.size()];
        double[] parameter = solution.information().inverseQuadratics(sums.size(), k -> {
            Response response = respond(sums.get(k));
            process[k] = response.process();
            return response.gradient();
        });
        return IntStream.range(0, sums.size())
                .mapToObj(k -> sums.get(k).size() == 0
                        ? new Variance(0, 0)
                        : new Variance(widening * Math.max(0, process[k]), widening * parameter[k]))
                .toList();
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        Response response = respond(sum);
        double[] byScore = solution.information().solve(response.gradient());
        double[][] weights = new double[triangle.origins()][triangle.ages() + 1];
        for (int entry = 0; entry < sum.size(); entry++) {
            weights[sum.origin(entry)][sum.age(entry)] = sum.weight(entry);
        }
        return IntStream.range(0, gaps.length)
                .mapToObj(position -> block(position, weights, response.shares()[position], byScore))
                .toList();
    }

    FisherScoring.Solution solution() {
        return solution;
    }

    /** The factor by which variances are widened for the parameters that were fitted. */
    double widening() {
        return widening;
    }

    int meanParameters() {
        return point.scale(CellRun.PAID);
    }

    /** The open gap's distance from its mean, over its variance. */
    private double pull(int position) {
        return (book.origins().get(position).gap() - gaps[position].mean()) / gaps[position].variance();
    }

    /** A sum's process variance, its derivative by the parameters, and the share that it takes of each origin's gap. */
    private record Response(double process, double[] gradient, double[] shares) {}

    private Response respond(CellSum sum) {
        double process = 0;
        double[] gradient = new double[point.size()];
        NormalSum term = new NormalSum();
        double[] shares = new double[gaps.length];
        for (int entry = 0; entry < sum.size(); entry++) {
            int position = positions[sum.origin(entry)];
            if (position >= 0) {
                point.cell(position, CellRun.PAID, sum.age(entry), term);
                double weight = sum.weight(entry);
                process += weight * weight * term.variance();
                shares[position] += weight * term.variance() / gaps[position].variance();
                term.ofMean().addTo(gradient, weight);
                term.ofVariance().addTo(gradient, weight * pull(position));
            }
        }
        for (int position = 0; position < gaps.length; position++) {
            process -= shares[position] * shares[position] * gaps[position].variance();
            gaps[position].ofMean().addTo(gradient, -shares[position]);
            gaps[position].ofVariance().addTo(gradient, -shares[position] * pull(position));
        }
        return new Response(process, gradient, shares);
    }

    private CellBlock block(int position, double[][] weights, double share, double[] byScore) {
        PairedLayers.Origin origin = book.origins().get(position);
        List<CellRun> runs = new ArrayList<>(origin.known());
        origin.unknown()
                .forEach(run -> IntStream.rangeClosed(run.from(), run.to())
                        .forEach(age -> runs.add(CellRun.cell(run.layer(), age))));
        // A known amount narrows the open gap, which moves the forecast directly and through the parameters.
        double byGap = share + gaps[position].ofMean().dot(byScore) / gaps[position].variance();
        List<CellBlock.Cell> cells = new ArrayList<>();
        double[] signedVariances = new double[runs.size()];
        NormalSum term = new NormalSum();
        for (CellRun run : runs) {
            point.run(position, run, term);
            double future = run.layer() == CellRun.PAID ? weights[origin.index()][run.to()] : 0;
            signedVariances[cells.size()] = run.sign() * term.variance();
            cells.add(new CellBlock.Cell(
                    origin.index(),
                    run.to(),
                    run.layer() == CellRun.INCURRED,
                    run.amount() - term.mean(),
                    Double.isNaN(run.amount())
                            ? future
                            : run.sign() * byGap - term.ofMean().dot(byScore) / term.variance()));
        }
        double total = point.totalGap(position, term).variance();
        double[][] covariance = new double[runs.size()][];
        Arrays.setAll(
                covariance,
                row -> Vectors.of(
                        runs.size(),
                        column -> widening
                                * ((row == column ? Math.abs(signedVariances[row]) : 0)
                                        - signedVariances[row] * signedVariances[column] / total)));
        return new CellBlock(cells, covariance);
    }
}
