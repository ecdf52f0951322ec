package dev.runoff.model.joint;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Variance;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.model.chainladder.MackForecast;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The forecast of all lines together. Each line is Mack's with the joint factors and variances. Two lines' sums covary
 * through the steps that the same origin still takes in both, and through the factors.
 */
public final class JointChainLadder implements Forecast {
    private final Triangle axes;
    private final List<JointStep> steps;
    private final List<MackForecast> lines;

    /** The covariances of one sum between the lines. */
    public record Covariance(double[][] process, double[][] parameter) {
        /** Mack's rule on single entries can leave a correlation above 1, which is cut back. */
        private Covariance bounded() {
            return new Covariance(bounded(process), bounded(parameter));
        }

        public double[][] total() {
            double[][] total = Matrices.copy(process);
            for (int line = 0; line < total.length; line++) {
                Vectors.addScaled(total[line], 1, parameter[line]);
            }
            return total;
        }

        private static double[][] bounded(double[][] lower) {
            for (int line = 0; line < lower.length; line++) {
                for (int other = 0; other < line; other++) {
                    double largest = Math.sqrt(lower[line][line] * lower[other][other]);
                    lower[line][other] = Math.max(-largest, Math.min(largest, lower[line][other]));
                }
            }
            Matrices.mirrorLower(lower);
            return lower;
        }
    }

    /** {@code own} holds each line's plain chain ladder, all on the same axes. */
    public JointChainLadder(List<DevelopmentPattern> own, int separateLast, Warnings warnings) {
        this.axes = own.get(0).triangle();
        this.steps = estimateSteps(own, separateLast, warnings);
        this.lines = IntStream.range(0, own.size())
                .mapToObj(line -> own.get(line)
                        .withSteps(IntStream.range(0, steps.size())
                                .mapToObj(age ->
                                        steps.get(age).of(line, own.get(line).step(age)))
                                .toList()))
                .map(pattern -> new MackForecast(pattern, ProjectedOrigins.of(pattern, new Warnings())))
                .toList();
    }

    private static List<JointStep> estimateSteps(List<DevelopmentPattern> own, int separateLast, Warnings warnings) {
        Triangle axes = own.get(0).triangle();
        List<JointStep> steps = new ArrayList<>();
        List<String> fellBack = new ArrayList<>();
        for (int age = 0; age < axes.ages() - 1; age++) {
            Deadline.check();
            boolean together = age < axes.ages() - 1 - separateLast;
            JointStep step = estimateStep(own, age, together, steps);
            if (together && !step.together() && own.size() > 1) {
                fellBack.add(axes.developmentLabels().get(age));
            }
            steps.add(step);
        }
        warnings.addNames(
                AnalysisCode.STEPS_FITTED_SEPARATELY,
                fellBack,
                "The steps from ages {} give no covariance between the lines, as when there are fewer origins than lines, a line does"
                        + " not move, or a link ratio starts at 0 or below. They were fitted line by line, and count as independent.");
        return steps;
    }

    private static JointStep estimateStep(
            List<DevelopmentPattern> lines, int age, boolean together, List<JointStep> earlier) {
        List<DevelopmentStep> own = lines.stream().map(line -> line.step(age)).toList();
        if (age >= 2 && own.stream().allMatch(step -> step.origins().length == 1 && step.volume() != 0)) {
            return JointStep.extrapolated(own, earlier.get(age - 2), earlier.get(age - 1), together);
        }
        JointStep separate = JointStep.separate(own);
        return together
                ? StepRegression.of(lines, age)
                        .flatMap(regression -> regression.solve(separate.factors()))
                        .orElse(separate)
                : separate;
    }

    public List<JointStep> steps() {
        return steps;
    }

    public MackForecast line(int line) {
        return lines.get(line);
    }

    @Override
    public double[] tailTiming() {
        return new double[0];
    }

    @Override
    public Projection project(List<CellSum> sums) {
        double[][] means = new double[axes.origins()][axes.ages() + 1];
        for (MackForecast line : lines) {
            for (int origin = 0; origin < means.length; origin++) {
                Vectors.addScaled(means[origin], 1, line.means()[origin]);
            }
        }
        return new Projection(
                means, sums.stream().map(sum -> outcome(sum, sum.of(means))).toList());
    }

    public Covariance covariance(CellSum sum) {
        Deadline.check();
        int count = lines.size();
        double[][] byFactor = new double[steps.size()][count];
        // For each column and origin, how far one unit of each line's residual there moves the sum.
        double[][][] byResidual = new double[steps.size()][axes.origins()][];
        for (int index = 0; index < count; index++) {
            int line = index;
            lines.get(line).forEachStep(sum, (origin, age, response) -> {
                double start = lines.get(line).projected().cumulative()[origin][age];
                byFactor[age][line] += response * start;
                if (byResidual[age][origin] == null) {
                    byResidual[age][origin] = new double[count];
                }
                byResidual[age][origin][line] = response * Math.sqrt(Math.abs(start));
            });
        }
        Covariance covariance = new Covariance(new double[count][count], new double[count][count]);
        for (int age = 0; age < steps.size(); age++) {
            addLower(covariance.parameter, steps.get(age).factorCovariance(), byFactor[age]);
            for (double[] loadings : byResidual[age]) {
                if (loadings != null) {
                    addLower(covariance.process, steps.get(age).residualCovariance(), loadings);
                }
            }
        }
        return covariance.bounded();
    }

    private Outcome outcome(CellSum sum, double mean) {
        Covariance covariance = covariance(sum);
        Variance variance = new Variance(sumOf(covariance.process), sumOf(covariance.parameter));
        return new Outcome(mean, variance, DistributionShape.SKEWED.with(mean, variance.total()));
    }

    private static double sumOf(double[][] matrix) {
        return Math.max(0, Vectors.sum(Vectors.of(matrix.length, row -> Vectors.sum(matrix[row]))));
    }

    private static void addLower(double[][] target, double[][] covariance, double[] loadings) {
        for (int line = 0; line < loadings.length; line++) {
            for (int other = 0; other <= line; other++) {
                target[line][other] += Figures.scaled(covariance[line][other], loadings[line] * loadings[other]);
            }
        }
    }
}
