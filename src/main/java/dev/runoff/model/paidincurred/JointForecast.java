package dev.runoff.model.paidincurred;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.Shape;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The unknown cells given the known ones: each takes its share of the open gap, in proportion to its variance. */
final class JointForecast implements AnalyticForecast {
    private final Scoring.Solution solution;
    private final Point point;
    private final Book book;
    private final Triangle triangle;
    private final int[] positions;
    private final Law[] gaps;
    private final double[][][] means;
    private final double widening;

    JointForecast(Scoring.Solution solution) {
        this.solution = solution;
        this.point = solution.point();
        this.book = point.book();
        this.triangle = book.triangle();
        this.positions = new int[triangle.origins()];
        Arrays.fill(positions, -1);
        this.gaps = new Law[book.origins().size()];
        this.means = new double[2][triangle.origins()][triangle.ages() + 1];
        for (int position = 0; position < gaps.length; position++) {
            int origin = book.origins().get(position).index();
            positions[origin] = position;
            gaps[position] = point.openGap(position);
            for (int layer = Run.PAID; layer <= Run.INCURRED; layer++) {
                for (int age = 0; age <= triangle.ages(); age++) {
                    Run cell = Run.cell(layer, age);
                    Law law = point.law(position, cell);
                    boolean open =
                            age == triangle.ages() || !book.layers().get(layer).isCounted(origin, age);
                    means[layer][origin][age] = law.mean() + (open ? cell.sign() * law.variance() * pull(position) : 0);
                }
            }
        }
        // Maximum likelihood divides by N where an unbiased variance divides by N − q.
        int freedom = book.observations() - meanParameters();
        this.widening = freedom > 0 ? (double) book.observations() / freedom : Double.NaN;
    }

    @Override
    public double[][] means() {
        return means[Run.PAID];
    }

    double[][] incurredMeans() {
        return means[Run.INCURRED];
    }

    @Override
    public Shape shape() {
        return Shape.NORMAL;
    }

    /** The model does not time its last column, so that runs off at the rate at which the paid variance falls. */
    @Override
    public double[] tailTiming() {
        double decay = point.decay(Run.PAID);
        int last = (int) Math.min(ReserveSums.tailPeriods(triangle) - 1, Math.log(1e-3) / Math.log(decay));
        return Vectors.of(Math.max(0, last) + 1, step -> Math.pow(decay, step) * (step < last ? 1 - decay : 1));
    }

    @Override
    public Variance variance(CellSum sum) {
        Response response = respond(sum);
        return new Variance(
                widening * response.process(),
                widening * Matrices.quadratic(solution.covariance(), response.gradient()));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        Response response = respond(sum);
        double[] byScore = Matrices.times(solution.covariance(), response.gradient());
        double[][] weights = new double[triangle.origins()][triangle.ages() + 1];
        for (int entry = 0; entry < sum.size(); entry++) {
            weights[sum.origin(entry)][sum.age(entry)] = sum.weight(entry);
        }
        return IntStream.range(0, gaps.length)
                .mapToObj(position -> block(position, weights, response.shares()[position], byScore))
                .toList();
    }

    void report(Findings findings) {
        findings.diagnostics().counts(book.observations(), meanParameters());
        findings.diagnostics().logLikelihood(solution.logLikelihood());
        double[][] covariance = solution.covariance();
        for (int position = 0; position < gaps.length; position++) {
            Book.Origin origin = book.origins().get(position);
            double level = Math.exp(point.value(position));
            findings.add(Parameter.of(
                    "level",
                    triangle.originLabels().get(origin.index()),
                    level,
                    widening * level * level * covariance[position][position]));
            double total = point.totalGap(position).variance();
            for (Run run : origin.known()) {
                if (run.layer() == Run.PAID) {
                    Law law = point.law(position, run);
                    findings.diagnostics()
                            .cell(
                                    origin.index(),
                                    run.to(),
                                    law.mean(),
                                    (run.amount() - law.mean())
                                            / Math.sqrt(widening * law.variance() * (1 - law.variance() / total)));
                }
            }
        }
        reportLayer(findings, Run.PAID, "paid");
        reportLayer(findings, Run.INCURRED, "incurred");
    }

    private void reportLayer(Findings findings, int layer, String name) {
        double[][] covariance = solution.covariance();
        for (int age = 0; age <= triangle.ages() - layer; age++) {
            double[] gradient = new double[covariance.length];
            Law law = point.law(0, Run.cell(layer, age));
            double level = Math.exp(point.value(0));
            law.ofMean().addTo(gradient, 1 / level);
            gradient[0] = 0;
            findings.add(Parameter.of(
                    name + "-pattern",
                    age < triangle.ages() ? triangle.developmentLabels().get(age) : "tail",
                    law.mean() / level,
                    widening * Matrices.quadratic(covariance, gradient)));
        }
        int parameter = point.scale(layer);
        double scale = widening * Math.exp(point.value(parameter));
        double decay = point.decay(layer);
        findings.add(
                Parameter.of(name + "-variance", "scale", scale, scale * scale * covariance[parameter][parameter]));
        findings.add(Parameter.of(
                name + "-variance",
                "decay",
                decay,
                Math.pow(decay * (1 - decay), 2) * covariance[parameter + 1][parameter + 1]));
    }

    private int meanParameters() {
        return point.scale(Run.PAID);
    }

    /** The open gap's distance from its mean, over its variance. */
    private double pull(int position) {
        return (book.origins().get(position).gap() - gaps[position].mean()) / gaps[position].variance();
    }

    /** A sum's process variance, its derivative by the parameters, and the share that it takes of each origin's gap. */
    private record Response(double process, double[] gradient, double[] shares) {}

    private Response respond(CellSum sum) {
        double process = 0;
        double[] gradient = new double[solution.covariance().length];
        double[] shares = new double[gaps.length];
        for (int entry = 0; entry < sum.size(); entry++) {
            int position = positions[sum.origin(entry)];
            if (position >= 0) {
                Law law = point.law(position, Run.cell(Run.PAID, sum.age(entry)));
                double weight = sum.weight(entry);
                process += weight * weight * law.variance();
                shares[position] += weight * law.variance() / gaps[position].variance();
                law.ofMean().addTo(gradient, weight);
                law.ofVariance().addTo(gradient, weight * pull(position));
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
        Book.Origin origin = book.origins().get(position);
        List<Run> runs = new ArrayList<>(origin.known());
        origin.unknown()
                .forEach(run -> IntStream.rangeClosed(run.from(), run.to())
                        .forEach(age -> runs.add(Run.cell(run.layer(), age))));
        // A known amount narrows the open gap, which moves the forecast directly and through the parameters.
        double byGap = share + gaps[position].ofMean().dot(byScore) / gaps[position].variance();
        List<CellBlock.Cell> cells = new ArrayList<>();
        double[] signedVariances = new double[runs.size()];
        for (Run run : runs) {
            Law law = point.law(position, run);
            double future = run.layer() == Run.PAID ? weights[origin.index()][run.to()] : 0;
            signedVariances[cells.size()] = run.sign() * law.variance();
            cells.add(new CellBlock.Cell(
                    origin.index(),
                    run.to(),
                    run.layer() == Run.INCURRED,
                    run.amount() - law.mean(),
                    Double.isNaN(run.amount())
                            ? future
                            : run.sign() * byGap - law.ofMean().dot(byScore) / law.variance()));
        }
        double total = point.totalGap(position).variance();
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
