package dev.runoff.model.settlement;

import dev.runoff.findings.DiagnosticsBuilder;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.forecast.Simulator;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simulates future cumulatives: a posterior draw, then the linear parameters given it, then each cell's own noise. */
final class PredictiveSimulator implements Simulator {
    /** Enough draws for the parameters' summaries, which need no more precision than their spread. */
    private static final int SUMMARISED = 1000;

    private final LogRatios data;
    private final Triangle triangle;
    private final List<PosteriorChains.Draw> posterior;
    private final int runs;
    private final double[] logBases;
    private final double[][] pointForecast;

    PredictiveSimulator(LogRatios data, PosteriorChains chains, int runs, long seed, Findings findings) {
        this.data = data;
        this.triangle = data.triangle();
        this.posterior = chains.all();
        this.runs = runs;
        this.logBases = Vectors.of(triangle.origins(), origin -> data.logAmount(origin, 0));
        this.pointForecast = new double[triangle.origins()][triangle.ages() + 1];
        summarise(new RandomDraws(seed, Long.MIN_VALUE), findings);
    }

    @Override
    public double[][] pointForecast() {
        return pointForecast;
    }

    @Override
    public Sampler newSampler() {
        Parameters parameters = new Parameters();
        return (run, draws, expected, outcome) -> {
            parameters.draw(posterior.get((int) ((long) run * posterior.size() / runs)), draws);
            for (int origin = 0; origin < triangle.origins(); origin++) {
                int last = data.values()[origin].length - 1;
                double expectedBefore = triangle.amounts().latest(origin);
                double before = expectedBefore;
                for (int age = last + 1; last >= 0 && age < triangle.ages(); age++) {
                    double centre = logBases[origin] + parameters.mean(origin, age);
                    double spread = parameters.spreads[age];
                    double mean = Math.exp(centre + spread * spread / 2);
                    double amount = Math.exp(centre + spread * draws.normal());
                    expected[origin][age] = mean - expectedBefore;
                    outcome[origin][age] = amount - before;
                    expectedBefore = mean;
                    before = amount;
                }
            }
            return true;
        };
    }

    /** One draw of all the parameters. */
    private final class Parameters {
        private final LinearPart linear = new LinearPart(data);
        private final double[] shared = new double[triangle.ages()];
        private final double[] alphas = new double[triangle.origins()];
        private final double[] spreads = new double[triangle.ages()];
        private PosteriorChains.@Nullable Draw conditioned;

        void draw(PosteriorChains.Draw draw, RandomDraws draws) {
            if (!draw.equals(conditioned)) {
                linear.condition(draw.gamma(), draw.variances());
                Arrays.setAll(spreads, age -> Math.sqrt(draw.variances()[age]));
                conditioned = draw;
            }
            linear.draw(draws, shared, alphas);
        }

        double mean(int origin, int age) {
            return linear.mean(origin, age, shared, alphas);
        }
    }

    private void summarise(RandomDraws draws, Findings findings) {
        Parameters parameters = new Parameters();
        RunningMoments[] shared = RunningMoments.array(triangle.ages());
        RunningMoments[] alphas = RunningMoments.array(triangle.origins());
        RunningMoments[] spreads = RunningMoments.array(triangle.ages());
        double[][] fitted = new double[triangle.origins()][triangle.ages()];
        int count = Math.min(SUMMARISED, posterior.size());
        for (int k = 0; k < count; k++) {
            Deadline.check();
            parameters.draw(posterior.get(k * posterior.size() / count), draws);
            for (int age = 0; age < triangle.ages(); age++) {
                shared[age].add(parameters.shared[age]);
                spreads[age].add(parameters.spreads[age]);
            }
            for (int origin = 0; origin < triangle.origins(); origin++) {
                alphas[origin].add(parameters.alphas[origin]);
                for (int age = 0; age < triangle.ages(); age++) {
                    fitted[origin][age] += parameters.mean(origin, age) / count;
                }
            }
        }
        RunningMoments gamma = new RunningMoments();
        posterior.forEach(draw -> gamma.add(draw.gamma()));
        findings.add(Parameter.of("settlement", "speed-up", gamma.mean(), gamma.variance()));
        findings.add(Parameter.of(
                "settlement",
                "log-loss-ratio",
                shared[0].mean() + LogRatios.PRIOR_LOG_LOSS_RATIO,
                shared[0].variance()));
        addGroup(findings, "origin", triangle.originLabels(), alphas);
        addGroup(findings, "development", triangle.developmentLabels(), Arrays.copyOfRange(shared, 1, shared.length));
        addGroup(findings, "sigma", triangle.developmentLabels(), spreads);
        addFitted(fitted, Vectors.of(spreads.length, age -> spreads[age].mean()), findings.diagnostics());
    }

    private static void addGroup(Findings findings, String group, List<String> labels, RunningMoments[] moments) {
        for (int k = 0; k < moments.length; k++) {
            findings.add(Parameter.of(group, labels.get(k), moments[k].mean(), moments[k].variance()));
        }
    }

    private void addFitted(double[][] fitted, double[] spreads, DiagnosticsBuilder diagnostics) {
        int observations = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double[] values = data.values()[origin];
            double before = 0;
            for (int age = 0; values.length > 0 && age < triangle.ages(); age++) {
                double cumulative = Math.exp(logBases[origin] + fitted[origin][age] + spreads[age] * spreads[age] / 2);
                pointForecast[origin][age] =
                        cumulative - (age == values.length ? triangle.amounts().latest(origin) : before);
                before = cumulative;
                if (age < values.length && !Double.isNaN(values[age])) {
                    diagnostics.cell(
                            origin,
                            age,
                            pointForecast[origin][age],
                            (values[age] - fitted[origin][age]) / spreads[age]);
                    observations++;
                }
            }
        }
        diagnostics.counts(observations, Math.min(observations, triangle.origins() + triangle.ages()));
    }
}
