package dev.runoff.analysis.portfolio;

import dev.runoff.findings.Diagnostics;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.QuasiNewton;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.work.Deadline;
import dev.runoff.work.Parallel;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Estimates Γ by maximum likelihood, with each line's own fit held fixed (section 2.3). */
final class CorrelationEstimator {
    /** With fewer common cells than this, after the lines' own parameters, a correlation is mostly noise. */
    private static final double FEWEST_FREE_CELLS = 3;

    private final List<AlignedLine> lines;
    private final List<List<AlignedBlock.Standardised>> observations;
    private final double[][] common;
    private final double[][] freedom;
    private final double[][] pairwise;

    private CorrelationEstimator(List<AlignedLine> lines) {
        this.lines = lines;
        this.observations = Parallel.map(lines.size(), line -> lines.get(line).observations());
        this.common = new double[lines.size()][lines.size()];
        this.freedom = new double[lines.size()][lines.size()];
        this.pairwise = Matrices.identity(lines.size());
    }

    static Portfolio.Correlation estimate(List<AlignedLine> lines, Warnings warnings) {
        CorrelationEstimator estimator = new CorrelationEstimator(lines);
        estimator.comparePairs();
        if (lines.stream()
                        .map(line -> List.of(
                                line.fitted().triangle().extent(),
                                line.fitted().estimate().model().type()))
                        .distinct()
                        .count()
                > 1) {
            warnings.add(
                    AnalysisCode.CORRELATION_ATTENUATED,
                    "The lines differ in size, mesh or model, so their fits absorb different"
                            + " parts of the same shocks. That pulls the estimated correlations towards"
                            + " 0, typically by up to a tenth of their size. To allow for it, give correlation.");
        }
        double[][] estimate = lines.size()
                                - IntStream.range(0, lines.size())
                                        .filter(estimator::isEmpty)
                                        .count()
                        < 2
                ? Matrices.identity(lines.size())
                : estimator.maximise(warnings);
        double[][] errors = new double[lines.size()][];
        Arrays.setAll(
                errors,
                row -> Vectors.of(
                        lines.size(),
                        column -> row == column
                                ? 0
                                : estimator.freedom[row][column] == 0
                                        ? Double.NaN
                                        : (1 - estimate[row][column] * estimate[row][column])
                                                / Math.sqrt(estimator.freedom[row][column])));
        return new Portfolio.Correlation(new Grid(estimate), new Grid(errors), new Grid(estimator.common));
    }

    private void comparePairs() {
        Map<CommonMesh.Place, double[]> byPlace = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            for (AlignedBlock.Standardised block : observations.get(line)) {
                for (int k = 0; k < block.values().length; k++) {
                    byPlace.computeIfAbsent(block.observed().get(k), place -> Vectors.filled(lines.size(), Double.NaN))[
                                    line] =
                            block.values()[k];
                }
            }
        }
        Violations violations = new Violations(ProblemCode.TOO_FEW_COMMON_CELLS);
        for (int line = 0; line < lines.size(); line++) {
            Deadline.check();
            for (int other = line; other >= 0; other--) {
                compare(line, other, byPlace.values());
                if (other < line && freedom[line][other] < FEWEST_FREE_CELLS && !isEmpty(line) && !isEmpty(other)) {
                    violations.add(
                            "/lines/" + line,
                            "lines " + name(other) + " and " + name(line) + " have " + (int) common[line][other]
                                    + " cells with a residual in common, too few to estimate their"
                                    + " correlation: give the matrix as correlation");
                }
            }
        }
        violations.refuseIfAny();
        List.of(common, freedom, pairwise).forEach(Matrices::mirrorLower);
    }

    private void compare(int line, int other, Collection<double[]> places) {
        double product = 0;
        double squares = 0;
        for (double[] values : places) {
            if (!Double.isNaN(values[line] + values[other])) {
                common[line][other]++;
                product += values[line] * values[other];
                squares += (values[line] * values[line] + values[other] * values[other]) / 2;
            }
        }
        pairwise[line][other] = squares == 0 ? 0 : product / squares;
        freedom[line][other] = common[line][other] * Math.min(freeShare(line), freeShare(other));
    }

    /** (N − q)/N of the line's own fit. A blend of models counts no parameters, and is taken to have one a column. */
    private double freeShare(int line) {
        FittedLine fitted = lines.get(line).fitted();
        Diagnostics diagnostics = fitted.estimate().diagnostics();
        if (diagnostics.observations() > 0) {
            return (double) diagnostics.degreesOfFreedom() / diagnostics.observations();
        }
        return Math.max(0, 1 - fitted.triangle().ages() / Math.max(1, common[line][line]));
    }

    private double[][] maximise(Warnings warnings) {
        CorrelationLikelihood likelihood =
                new CorrelationLikelihood(lines.size(), LinkedResiduals.of(observations, warnings));
        QuasiNewton.Minimum minimum = QuasiNewton.minimise(likelihood, CorrelationLikelihood.point(start()), 1e-7);
        double[][] estimate = likelihood.correlation(minimum.point());
        EigenDecomposition spectrum = EigenDecomposition.of(estimate);
        // At the boundary the likelihood is a cliff, and its slope says nothing about convergence.
        if (spectrum.values()[spectrum.smallest()] < 1e-4) {
            warnings.add(
                    AnalysisCode.CORRELATION_SINGULAR,
                    "Some combination of the lines moves together exactly, as happens with"
                            + " copies or with more lines than free cells. The matrix is valid, but"
                            + " the diversification may be far off.");
        } else if (!(minimum.slope() < 1e-3)) {
            throw Refusal.of(
                    ProblemCode.NOT_CONVERGED,
                    "/lines",
                    "the estimate of the correlations did not settle: use fewer"
                            + " lines, or give the matrix as correlation");
        }
        return estimate;
    }

    /** The pairwise correlations, shrunk as far as it takes to make them a correlation matrix. */
    private double[][] start() {
        for (double shrinkage = CorrelationLikelihood.RIDGE; ; shrinkage *= 4) {
            double[][] shrunk = new double[lines.size()][];
            for (int line = 0; line < shrunk.length; line++) {
                shrunk[line] = Vectors.scaled(pairwise[line], 1 / (1 + shrinkage));
                shrunk[line][line] = 1;
            }
            Optional<Cholesky> factor = Cholesky.of(shrunk);
            if (factor.isPresent()) {
                return factor.get().lower();
            }
        }
    }

    /** A line with nothing to observe and no risk needs no correlation, and keeps one of 0. */
    private boolean isEmpty(int line) {
        return observations.get(line).isEmpty()
                && Double.valueOf(0)
                        .equals(lines.get(line).fitted().estimate().total().standardError());
    }

    private String name(int line) {
        return Words.quote(lines.get(line).fitted().name());
    }
}
