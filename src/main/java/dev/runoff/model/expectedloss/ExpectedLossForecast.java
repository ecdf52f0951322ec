package dev.runoff.model.expectedloss;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Variance;
import dev.runoff.model.chainladder.Average;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.model.chainladder.PoissonResiduals;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Expected losses spread along the pattern, with over-dispersed Poisson errors. The estimation error follows each
 * known increment through the factors and the latest amounts into the sum, so it allows for their correlation.
 */
final class ExpectedLossForecast implements AnalyticForecast {
    private final EmergedShares emergence;
    private final DevelopmentPattern pattern;
    private final Triangle triangle;
    private final ExpectedLosses losses;
    private final PoissonResiduals poisson;
    private final double dispersion;
    private final double[][] fitted;
    private final double[][] means;

    /** Each sensitivity overwrites the one before: a triangle for every sum would make the garbage cubic. */
    private final double[][] byCell;

    ExpectedLossForecast(EmergedShares emergence, ExpectedLosses losses, Findings findings) {
        this.emergence = emergence;
        this.pattern = emergence.pattern();
        this.triangle = pattern.triangle();
        this.losses = losses;
        this.poisson = PoissonResiduals.of(pattern, findings);
        this.dispersion = poisson.dispersion();
        this.fitted = ProjectedOrigins.ofKnownOrigins(pattern).increments();
        this.means = new double[triangle.origins()][];
        Arrays.setAll(means, origin -> Vectors.scaled(emergence.shares(), losses.ultimates()[origin]));
        this.byCell = new double[triangle.origins()][];
        Arrays.setAll(byCell, origin -> new double[triangle.amounts().lastKnown(origin) + 1]);
    }

    static Cost cost(Extent extent, ChainLadder pattern, Options options) {
        return pattern.cost(extent, options)
                .repeated(8)
                .plus(new Cost(4 * extent.cells() * extent.origins(), 40 * extent.cells()));
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public double[] tailTiming() {
        return pattern.tailTiming();
    }

    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            process += sum.weight(entry) * sum.weight(entry) * Math.abs(means[sum.origin(entry)][sum.age(entry)]);
        }
        return new Variance(Figures.scaled(dispersion, process), parameterVariance(sensitivity(sum)));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        List<CellBlock> blocks = new ArrayList<>();
        double[][] byIncrement = sensitivity(sum).byIncrement();
        for (int origin = 0; origin < byIncrement.length; origin++) {
            for (int age = 0; age < byIncrement[origin].length; age++) {
                double size = pastSize(origin, age);
                blocks.add(CellBlock.single(
                        origin,
                        age,
                        dispersion * size,
                        poisson.at(origin, age) * Math.sqrt(size),
                        -byIncrement[origin][age]));
            }
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            blocks.add(CellBlock.single(
                    sum.origin(entry),
                    sum.age(entry),
                    dispersion * Math.abs(means[sum.origin(entry)][sum.age(entry)]),
                    Double.NaN,
                    sum.weight(entry)));
        }
        return blocks;
    }

    /** The estimation variance of one origin's expected ultimate. */
    double ultimateVariance(int origin) {
        double[] byUltimate = new double[triangle.origins()];
        byUltimate[origin] = 1;
        return parameterVariance(sensitivity(byUltimate, new double[triangle.ages() + 1]));
    }

    /** A sum's derivative with respect to each known increment, and the variance that the tail and the prior add. */
    private record Sensitivity(double[][] byIncrement, double otherVariance) {}

    private double parameterVariance(Sensitivity sensitivity) {
        double unit = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double[] slopes = sensitivity.byIncrement()[origin];
            for (int age = 0; age < slopes.length; age++) {
                unit += slopes[age] * slopes[age] * pastSize(origin, age);
            }
        }
        return Figures.scaled(dispersion, unit) + sensitivity.otherVariance();
    }

    /** An origin that stands at 0 has no fitted past, but its cells still had the variance of its expected loss. */
    private double pastSize(int origin, int age) {
        return Math.abs(emergence.latest()[origin] == 0 ? means[origin][age] : fitted[origin][age]);
    }

    private Sensitivity sensitivity(CellSum sum) {
        double[] byUltimate = new double[triangle.origins()];
        double[] byShare = new double[triangle.ages() + 1];
        for (int entry = 0; entry < sum.size(); entry++) {
            byUltimate[sum.origin(entry)] += sum.weight(entry) * emergence.shares()[sum.age(entry)];
            byShare[sum.age(entry)] += sum.weight(entry) * losses.ultimates()[sum.origin(entry)];
        }
        return sensitivity(byUltimate, byShare);
    }

    private Sensitivity sensitivity(double[] byUltimate, double[] byShare) {
        Layer amounts = triangle.amounts();
        ExpectedLosses.Derivatives slopes = losses.pullBack(byUltimate);
        for (int origin = 0; origin < byCell.length; origin++) {
            Arrays.fill(byCell[origin], 0);
            for (int age = 0; slopes.byKnownShare()[origin] != 0 && age < byCell[origin].length; age++) {
                byShare[age] += amounts.isCounted(origin, age) ? slopes.byKnownShare()[origin] : 0;
            }
        }
        // A factor divides the share emerged at its own age and at every earlier one.
        double byEmerged = 0;
        double byFactor = 0;
        for (int age = 0; age < triangle.ages(); age++) {
            byEmerged += (byShare[age] - byShare[age + 1]) / pattern.toUltimate(age);
            byFactor = -byEmerged / pattern.step(age).factor();
            addThroughFactor(age, byFactor);
        }
        // So far the derivatives are by cumulative. An increment is part of its own cumulative and all later ones.
        for (int origin = 0; origin < byCell.length; origin++) {
            double running = slopes.byLatest()[origin];
            for (int age = byCell[origin].length - 1; age >= 0; age--) {
                running += byCell[origin][age];
                byCell[origin][age] = amounts.isCounted(origin, age) ? running : 0;
            }
        }
        return new Sensitivity(
                byCell,
                slopes.priorVariance()
                        + Figures.scaled(pattern.step(triangle.ages() - 1).factorVariance(), byFactor * byFactor));
    }

    private void addThroughFactor(int age, double byFactor) {
        DevelopmentStep step = pattern.step(age);
        if (step.volume() == 0 || byFactor == 0) {
            return;
        }
        Average average = step.average();
        for (int k = 0; k < step.origins().length; k++) {
            int origin = step.origins()[k];
            double slope = step.recencies()[k] * byFactor / step.volume();
            double start = triangle.amounts().cumulative(origin, age);
            double end = triangle.amounts().cumulative(origin, age + 1);
            byCell[origin][age] += slope * average.startSlope(start, end, step.estimate());
            byCell[origin][age + 1] += slope * average.endSlope(start, end, step.estimate());
        }
    }
}
