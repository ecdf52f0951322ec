package dev.runoff.model.growthcurve;

import dev.runoff.findings.DiagnosticsBuilder;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Span;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The forecast of a fitted growth curve. Its parameters are the logs of the levels, then log ω and log θ. */
final class CurveForecast implements AnalyticForecast {
    /** Below this share of the ultimate at the last column, the data show no levelling off at all. */
    private static final double LEAST_DEVELOPED = 0.01;

    private static final double LEAST_SHAPE = 0.05;
    private static final double LEAST_PAID = 1e-3;
    private static final double DIFFERENCE = 1e-5;

    private final CurveLikelihood likelihood;
    private final Triangle triangle;
    private final double[] point;
    private final CurveShares growth;
    private final double[] levels;
    private final double[][] means;
    private final double[] tailTiming;

    /** The movements with a positive mean, which alone say anything of the errors. */
    private final List<Span> fitted;

    private final double dispersion;
    private final double[][] unitCovariance;

    CurveForecast(CurveLikelihood likelihood, Findings findings) {
        this.likelihood = likelihood;
        this.triangle = likelihood.triangle();
        this.point = likelihood.maximise();
        this.growth = likelihood.growth(point);
        this.levels = likelihood.levels(growth);
        this.means = new double[triangle.origins()][];
        Arrays.setAll(means, origin -> Vectors.scaled(growth.shares(), size(origin)));
        this.fitted =
                likelihood.movements().stream().filter(seen -> mean(seen) > 0).toList();
        checkTail(findings.warnings());
        requireSomeDevelopment();
        this.tailTiming = spreadTail();
        warnIfOvershooting(findings.warnings());
        this.dispersion = addDiagnostics(findings.diagnostics());
        int count = levels.length + CurveShares.PARAMETERS;
        this.unitCovariance = Cholesky.of(information())
                .map(Cholesky::inverse)
                .orElseGet(() -> Matrices.filled(count, count, Double.NaN));
        addParameters(findings);
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public double[] tailTiming() {
        return tailTiming;
    }

    /** The curve's log ω and log θ. */
    double[] point() {
        return point;
    }

    private double[] spreadTail() {
        double tail = growth.shares()[triangle.ages()];
        if (!(tail > 0)) {
            return new double[0];
        }
        double end = likelihood.spec().endMonths();
        int steps = (int) Math.min(
                ReserveSums.tailPeriods(triangle),
                Math.ceil((end - triangle.ageMonths(triangle.ages() - 1)) / triangle.developmentMonths()));
        double[] ages =
                Vectors.of(steps + 1, step -> step == steps ? end : triangle.ageMonths(triangle.ages() - 1 + step));
        double[] shares = CurveShares.of(likelihood.spec().curve(), point, ages, triangle.earning())
                .shares();
        return Vectors.of(steps, step -> shares[step + 1] / tail);
    }

    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            process += sum.weight(entry) * sum.weight(entry) * means[sum.origin(entry)][sum.age(entry)];
        }
        return new Variance(
                Figures.scaled(dispersion, process),
                Figures.scaled(dispersion, Matrices.quadratic(unitCovariance, gradient(sum))));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        double[] response = Matrices.times(unitCovariance, gradient(sum));
        List<CellBlock> blocks = new ArrayList<>();
        for (Span seen : fitted) {
            double mean = mean(seen);
            double slope = response[likelihood.group(seen.origin())]
                    + response[levels.length] * logSlope(0, seen)
                    + response[levels.length + 1] * logSlope(1, seen);
            blocks.add(CellBlock.single(seen.origin(), seen.to(), dispersion * mean, seen.amount() - mean, -slope));
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            blocks.add(CellBlock.single(
                    sum.origin(entry),
                    sum.age(entry),
                    dispersion * means[sum.origin(entry)][sum.age(entry)],
                    Double.NaN,
                    sum.weight(entry)));
        }
        return blocks;
    }

    private double size(int origin) {
        return levels[likelihood.group(origin)] * likelihood.volume(origin);
    }

    private double mean(Span span) {
        return span.sum(means[span.origin()]);
    }

    private double logSlope(int parameter, Span span) {
        return span.sum(growth.slopes()[parameter]) / span.sum(growth.shares());
    }

    private double[] gradient(CellSum sum) {
        double[] gradient = new double[levels.length + CurveShares.PARAMETERS];
        for (int entry = 0; entry < sum.size(); entry++) {
            int origin = sum.origin(entry);
            gradient[likelihood.group(origin)] += sum.weight(entry) * means[origin][sum.age(entry)];
            for (int parameter = 0; parameter < CurveShares.PARAMETERS; parameter++) {
                gradient[levels.length + parameter] +=
                        sum.weight(entry) * size(origin) * growth.slopes()[parameter][sum.age(entry)];
            }
        }
        return gradient;
    }

    /** The lower triangle of the observed information, as in Clark's paper. */
    private double[][] information() {
        double[][] information =
                new double[levels.length + CurveShares.PARAMETERS][levels.length + CurveShares.PARAMETERS];
        double[][][] curvatures = {curvatures(0), curvatures(1)};
        for (Span seen : fitted) {
            double mean = mean(seen);
            int group = likelihood.group(seen.origin());
            information[group][group] += mean;
            for (int row = 0; row < CurveShares.PARAMETERS; row++) {
                information[levels.length + row][group] += mean * logSlope(row, seen);
                for (int column = 0; column <= row; column++) {
                    information[levels.length + row][levels.length + column] +=
                            (mean - seen.amount()) * seen.sum(curvatures[row][column]) / seen.sum(growth.shares())
                                    + seen.amount() * logSlope(row, seen) * logSlope(column, seen);
                }
            }
        }
        for (int group = 0; group < levels.length; group++) {
            information[group][group] += levels[group] == 0 ? 1 : 0;
        }
        return information;
    }

    /** The derivative of the shares' slopes with respect to one parameter, by central differences. */
    private double[][] curvatures(int parameter) {
        double[] moved = point.clone();
        moved[parameter] += DIFFERENCE;
        double[][] above = likelihood.growth(moved).slopes();
        moved[parameter] -= 2 * DIFFERENCE;
        double[][] below = likelihood.growth(moved).slopes();
        double[][] curvatures = new double[CurveShares.PARAMETERS][];
        Arrays.setAll(
                curvatures,
                other -> Vectors.of(
                        above[other].length, age -> (above[other][age] - below[other][age]) / (2 * DIFFERENCE)));
        return curvatures;
    }

    private void checkTail(Warnings warnings) {
        double tail = growth.shares()[triangle.ages()];
        double developed = Vectors.sum(Arrays.copyOf(growth.shares(), triangle.ages()));
        if (!(developed >= LEAST_DEVELOPED)) {
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    triangle.amounts().pointer(),
                    "the amounts do not level off with age, so the curve has no finite"
                            + " scale: use chain-ladder, with a tail of your own");
        }
        if (tail > 0 && Math.exp(point[0]) < LEAST_SHAPE) {
            warnings.add(
                    ModelCode.CURVE_DEGENERATE,
                    "Nearly all is paid in the first column, so the curve is flat, and its tail of "
                            + Words.rough(100 * tail / developed)
                            + "% comes from its formula and not from the data. Do not use it: set maxMonths to the last column's age, or use chain-ladder.");
        }
        if (tail > developed) {
            warnings.add(
                    PatternCode.HEAVY_TAIL,
                    "More than half of each ultimate lies beyond the last column. Consider maxMonths.");
        }
    }

    /** A curve can fit a late first payment by starting ever later, which sends young origins' levels to infinity. */
    private void requireSomeDevelopment() {
        double ultimate = Arrays.stream(means).mapToDouble(Vectors::sum).sum();
        if (likelihood.isPerOrigin() && fitted.stream().mapToDouble(this::mean).sum() < LEAST_PAID * ultimate) {
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    triangle.amounts().pointer(),
                    "the curve starts so late that less than a thousandth of the ultimate is known, so"
                            + " the levels have no finite size: use the level exposure, or chain-ladder");
        }
    }

    /** The late columns weigh little in the fit, yet the reserve rests on the curve there. */
    private void warnIfOvershooting(Warnings warnings) {
        List<Span> late = fitted.stream()
                .filter(seen -> 3 * seen.from() >= triangle.ages())
                .toList();
        double expected = late.stream().mapToDouble(this::mean).sum();
        double actual = late.stream().mapToDouble(Span::amount).sum();
        if (expected > 2 * actual
                && expected - actual > 0.005 * triangle.amounts().size()) {
            warnings.add(
                    ModelCode.CURVE_OVERSHOOTS,
                    "Beyond the first third of the columns the curve expects " + Words.rough(expected)
                            + " to date, but the amounts are " + Words.rough(actual)
                            + ". The reserve is probably too high: try the other curve, maxMonths, or chain-ladder.");
        }
    }

    private double addDiagnostics(DiagnosticsBuilder diagnostics) {
        double pearson = fitted.stream()
                .mapToDouble(seen -> Math.pow(seen.amount() - mean(seen), 2) / mean(seen))
                .sum();
        int parameters = (int) Arrays.stream(levels).filter(level -> level > 0).count() + CurveShares.PARAMETERS;
        double estimate = fitted.size() > parameters ? pearson / (fitted.size() - parameters) : Double.NaN;
        diagnostics.counts(fitted.size(), parameters);
        diagnostics.dispersion(estimate);
        for (Span seen : likelihood.movements()) {
            diagnostics.cell(
                    seen.origin(),
                    seen.to(),
                    mean(seen),
                    (seen.amount() - mean(seen)) / Math.sqrt(estimate * mean(seen)));
        }
        return estimate;
    }

    private void addParameters(Findings findings) {
        for (int k = 0; k < unitCovariance.length; k++) {
            double value = k < levels.length ? levels[k] : Math.exp(point[k - levels.length]);
            double variance = dispersion * value * value * unitCovariance[k][k];
            if (k >= levels.length) {
                findings.add(Parameter.of("curve", k == levels.length ? "shape" : "scale-months", value, variance));
            } else if (likelihood.isPerOrigin()) {
                findings.add(Parameter.of("level", triangle.originLabels().get(k), value, variance));
            } else {
                findings.add(Parameter.of("loss-ratio", "all", value, variance));
            }
        }
    }
}
