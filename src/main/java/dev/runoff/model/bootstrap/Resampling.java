package dev.runoff.model.bootstrap;

import dev.runoff.findings.Findings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Quantile;
import dev.runoff.forecast.Simulator;
import dev.runoff.model.chainladder.Average;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.model.chainladder.PoissonResiduals;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.model.expectedloss.Reestimation;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bootstrap's runs: resample the past, refit the factors on the same selections, and draw the future. */
final class Resampling implements Simulator {
    private final DevelopmentPattern pattern;
    private final @Nullable Reestimation reestimation;
    private final ProcessNoise process;
    private final Triangle triangle;
    private final Options options;
    private final Findings findings;
    private final double[][] fitted;
    private final double[][] means;
    private final double[][] spreads;
    private final double[] residuals;
    private final double dispersion;
    private final boolean withOneYear;

    /** With a {@code reestimation}, that method forecasts each run in place of the chain ladder. */
    Resampling(
            DevelopmentPattern pattern,
            @Nullable Reestimation reestimation,
            Widening widening,
            ProcessNoise process,
            Options options,
            Findings findings) {
        this.pattern = pattern;
        this.reestimation = reestimation;
        this.process = process;
        this.triangle = pattern.triangle();
        this.options = options;
        this.findings = findings;
        this.fitted = (reestimation == null
                        ? ProjectedOrigins.of(pattern, findings.warnings())
                        : ProjectedOrigins.ofKnownOrigins(pattern))
                .increments();
        this.means = reestimation == null ? fitted : reestimation.means();
        PoissonResiduals poisson = PoissonResiduals.of(pattern, findings);
        this.spreads = new double[triangle.origins()][];
        Arrays.setAll(
                spreads,
                origin -> Vectors.of(
                        triangle.amounts().lastKnown(origin) + 1, age -> Math.sqrt(Math.abs(fitted[origin][age]))));
        double[] pool = Double.isNaN(poisson.dispersion()) ? new double[0] : widening.pool(poisson);
        boolean measurable = pool.length > 0;
        if (!measurable && hasFuture()) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    triangle.amounts().pointer(),
                    "the bootstrap needs more moving cells than parameters, but there are " + poisson.observations()
                            + " for " + poisson.parameters()
                            + ": add origins, select more link ratios, or use chain-ladder");
        }
        this.dispersion = measurable ? poisson.dispersion() : 0;
        this.residuals = measurable ? pool : new double[1];
        this.withOneYear = options.wantsParts()
                && (reestimation == null
                        || OneYear.leftOut(
                                findings.warnings(),
                                "the bootstrap reserves again after a year only under the method chain-ladder"))
                && OneYear.applies(pattern, findings.warnings())
                && (pattern.spec().keepsEveryNewRatio()
                        || OneYear.leftOut(
                                findings.warnings(),
                                "the bootstrap cannot foresee next year's factors under these selections; chain-ladder gives one by holding them fixed"));
        if (withOneYear && pattern.hasTail()) {
            findings.warn(
                    ErrorCode.ONE_YEAR_TAIL_FIXED,
                    "The one-year view keeps the tail factor as it is, so it leaves out the tail's own risk.");
        }
    }

    @Override
    public double[][] pointForecast() {
        return means;
    }

    @Override
    public double[] tailTiming() {
        return pattern.tailTiming();
    }

    @Override
    public List<CellSum> ownSums(double certainReserve) {
        if (!withOneYear) {
            return List.of();
        }
        CellSum total = CellSum.withDistribution();
        total.addConstant(certainReserve);
        List<CellSum> sums = new ArrayList<>(List.of(total));
        for (int origin = 0; origin < triangle.origins(); origin++) {
            CellSum ofOrigin = CellSum.withMoments();
            ofOrigin.add(origin, triangle.ages() + 1, 1);
            total.add(origin, triangle.ages() + 1, 1);
            sums.add(ofOrigin);
        }
        return sums;
    }

    @Override
    public void report(List<Outcome> own) {
        if (withOneYear) {
            findings.addSection(OneYear.of(
                    triangle,
                    own.get(0).variance().total(),
                    origin -> own.get(1 + origin).variance().total(),
                    Quantile.of(own.get(0).distribution(), options.levels())));
        }
    }

    @Override
    public Sampler newSampler() {
        double[][] pseudo = new double[triangle.origins()][triangle.ages()];
        double[] factors = new double[triangle.ages()];
        Rereserving rereserving = new Rereserving(pattern);
        return (run, draws, expected, outcome) -> {
            resample(draws, pseudo);
            boolean sound = refit(pseudo, factors);
            factors[triangle.ages() - 1] = tailFactor(draws);
            if (reestimation == null) {
                for (int origin = 0; origin < triangle.origins(); origin++) {
                    project(draws, origin, pseudo[origin], factors, expected[origin], outcome[origin]);
                }
            } else {
                sound &= keepPositive(factors);
                projectByPremium(reestimation, draws, pseudo, factors, expected, outcome);
            }
            if (withOneYear) {
                rereserving.writeYearCost(outcome, triangle.ages() + 1);
            }
            return sound;
        };
    }

    private boolean hasFuture() {
        return IntStream.range(0, triangle.origins())
                .anyMatch(origin -> Arrays.stream(means[origin], triangle.firstFuture(origin), triangle.ages() + 1)
                        .anyMatch(mean -> mean != 0));
    }

    private void resample(RandomDraws draws, double[][] pseudo) {
        for (int origin = 0; origin < pseudo.length; origin++) {
            double[] past = fitted[origin];
            double[] spread = spreads[origin];
            double[] row = pseudo[origin];
            double cumulative = 0;
            for (int age = 0; age < spread.length; age++) {
                cumulative += past[age] + spread[age] * residuals[draws.below(residuals.length)];
                row[age] = cumulative;
            }
        }
    }

    private boolean refit(double[][] pseudo, double[] factors) {

        boolean sound = true;
        for (int age = 0; age < factors.length - 1; age++) {
            DevelopmentStep step = pattern.step(age);
            double volume = 0;
            double weighted = 0;
            Average average = step.average();
            int[] origins = step.origins();
            for (int k = 0; k < origins.length; k++) {
                double start = pseudo[origins[k]][age];
                double end = pseudo[origins[k]][age + 1];
                // Under a simple average one start near 0 would swamp the column, so one that changed sign has no
                // ratio.
                if (average == Average.VOLUME
                        || (start * triangle.amounts().cumulative(origins[k], age) > 0 && average.takes(start, end))) {
                    volume += step.recencies()[k] * average.weight(start);
                    weighted += step.recencies()[k] * average.term(start, end);
                }
            }
            boolean usable = volume * step.volume() > 0;
            factors[age] = usable ? average.factor(weighted / volume) : step.factor();
            sound &= usable || step.volume() == 0;
        }
        return sound;
    }

    /** The tail's excess over 1 keeps its sign like any other movement, unless it has none. */
    private double tailFactor(RandomDraws draws) {
        DevelopmentStep tail = pattern.step(triangle.ages() - 1);
        double excess = tail.factor() - 1;
        if (excess == 0 && tail.factorVariance() > 0) {
            return 1 + Math.sqrt(tail.factorVariance()) * draws.normal();
        }
        return 1 + ProcessNoise.GAMMA.draw(draws, excess, tail.factorVariance() / Math.abs(excess));
    }

    private void project(
            RandomDraws draws, int origin, double[] pseudo, double[] factors, double[] expected, double[] outcome) {
        int last = spreads[origin].length - 1;
        double cumulative = pseudo[last];
        for (int age = last + 1; age <= factors.length; age++) {
            double mean = cumulative * (factors[age - 1] - 1);
            cumulative += mean;
            expected[age] = mean;
            outcome[age] = process.draw(draws, mean, dispersion);
        }
    }

    /** A factor of 0 or below gives no share emerged, so it keeps its estimate. Says whether there was none. */
    private boolean keepPositive(double[] factors) {
        boolean sound = true;
        for (int age = 0; age < factors.length; age++) {
            if (!(factors[age] > 0)) {
                factors[age] = pattern.step(age).factor();
                sound = false;
            }
        }
        return sound;
    }

    private void projectByPremium(
            Reestimation method,
            RandomDraws draws,
            double[][] pseudo,
            double[] factors,
            double[][] expected,
            double[][] outcome) {
        double[] latest = Vectors.of(pseudo.length, origin -> pseudo[origin][Math.max(0, spreads[origin].length - 1)]);
        method.writeMeans(factors, latest, draws, expected);
        for (int origin = 0; origin < pseudo.length; origin++) {
            for (int age = triangle.firstFuture(origin); age <= factors.length; age++) {
                outcome[origin][age] = process.draw(draws, expected[origin][age], dispersion);
            }
        }
    }
}
