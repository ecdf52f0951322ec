package dev.runoff.model.credibility;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Quantile;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Replays the triangle one diagonal at a time. Each valuation updates the columns' running moments and sums them from
 * the right once, after which every origin's point takes constant time.
 */
final class ValuationReplay {
    private final ColumnObservations columns;
    private final Triangle triangle;
    private final ColumnPriors priors;
    private final List<Double> levels;
    private final ColumnSample[] data;
    private final List<OriginState> origins;

    private ValuationReplay(ColumnObservations columns, ColumnPriors priors, List<Double> levels) {
        this.columns = columns;
        this.triangle = columns.triangle();
        this.priors = priors;
        this.levels = levels;
        this.data = ColumnSample.array(columns.count());
        this.origins = IntStream.range(0, triangle.origins())
                .mapToObj(OriginState::new)
                .toList();
    }

    static ValuationReplay of(ColumnObservations columns, ColumnPriors priors, List<Double> levels, Warnings warnings) {
        ValuationReplay replay = new ValuationReplay(columns, priors, levels);
        replay.run(warnings);
        return replay;
    }

    List<CredibilityValuation> valuations() {
        return new ValuationTables(columns, priors);
    }

    private void run(Warnings warnings) {
        for (int valuation = -1; valuation <= triangle.valuation(); valuation++) {
            Deadline.check();
            for (OriginState origin : origins) {
                origin.reveal(valuation);
            }
            PosteriorSums outlook = new PosteriorSums(priors.update(data));
            for (OriginState origin : origins) {
                origin.addPoint(valuation, outlook);
            }
        }
        if (origins.stream().flatMap(origin -> origin.path.stream()).anyMatch(point -> point.standardError() == null)) {
            warnings.add(
                    ModelCode.EVOLUTION_INCOMPLETE,
                    "Early points of the evolution have no figures, because later columns then had"
                            + " neither data nor a prior. Give priorMean, priorMeanSd and priorSd to see them.");
        }
    }

    List<CredibilityResult.OriginEvolution> paths() {
        return origins.stream()
                .map(origin -> new CredibilityResult.OriginEvolution(
                        triangle.originLabels().get(origin.origin), origin.path))
                .toList();
    }

    /** A posterior with its sums from each column on. */
    record PosteriorSums(ColumnPosterior posterior, double[] means, double[] variances, double[] errors) {
        PosteriorSums(ColumnPosterior posterior) {
            this(
                    posterior,
                    ColumnPosterior.remainders(posterior.means()),
                    ColumnPosterior.remainders(posterior.variances()),
                    posterior.errors().ofRemainders());
        }
    }

    private final class OriginState {
        private final int origin;
        private final List<CredibilityResult.EvolutionPoint> path = new ArrayList<>();
        private final List<Integer> holes = new ArrayList<>();
        private double known;
        private int lastKnown = -1;

        OriginState(int origin) {
            this.origin = origin;
        }

        void reveal(int valuation) {
            int age = valuation - triangle.period(origin, 0);
            Layer amounts = triangle.amounts();
            if (age < 0 || age >= triangle.ages() || Double.isNaN(amounts.given(origin, age))) {
                return;
            }
            IntStream.range(lastKnown + 1, age)
                    .filter(skipped -> !amounts.isCounted(origin, skipped))
                    .forEach(holes::add);
            known = Double.isNaN(amounts.cumulative(origin, age))
                    ? known + amounts.incremental(origin, age)
                    : amounts.cumulative(origin, age);
            lastKnown = age;
            int column = age - columns.firstAge();
            if (column >= 0) {
                columns.addTo(data, origin, column);
            }
        }

        void addPoint(int valuation, PosteriorSums outlook) {
            int age = valuation - triangle.period(origin, 0);
            // An origin that starts after the valuation still has its present, the prior.
            if (age < columns.firstAge() - 1 && valuation < triangle.valuation()) {
                return;
            }
            int months = age < 0 ? 0 : triangle.ageMonths(age);
            if (!columns.isLogged()) {
                path.add(ofIncrements(months, Math.max(0, Math.min(age + 1, triangle.ages())), outlook));
            } else if (lastKnown < 0) {
                path.add(point(months, Double.NaN, Double.NaN, DistributionShape.SKEWED));
            } else {
                double logVariance =
                        columns.noise(origin, 0) * outlook.variances()[lastKnown] + outlook.errors()[lastKnown];
                double mean = known * Math.exp(outlook.means()[lastKnown] + logVariance / 2);
                path.add(point(months, mean, mean * mean * Math.expm1(logVariance), DistributionShape.SKEWED));
            }
        }

        private CredibilityResult.EvolutionPoint ofIncrements(int months, int firstFuture, PosteriorSums outlook) {
            ColumnPosterior posterior = outlook.posterior();
            double mean = known;
            for (int hole : holes) {
                mean += Figures.scaled(posterior.means()[hole], columns.volume(origin, hole));
            }
            if (requireNonNull(columns.exposure()).isByOrigin()) {
                double volume = columns.volume(origin, 0);
                return point(
                        months,
                        mean + Figures.scaled(outlook.means()[lastKnown + 1], volume),
                        Figures.scaled(
                                columns.noise(origin, 0) * outlook.variances()[firstFuture]
                                        + outlook.errors()[firstFuture],
                                volume * volume),
                        DistributionShape.NORMAL);
            }
            double[] weights =
                    Vectors.of(columns.count(), column -> column < firstFuture ? 0 : columns.volume(origin, column));
            double variance = posterior.errors().variance(weights);
            for (int column = lastKnown + 1; column < weights.length; column++) {
                mean += Figures.scaled(posterior.means()[column], columns.volume(origin, column));
                variance += Figures.scaled(
                        posterior.variances()[column],
                        weights[column] * weights[column] * columns.noise(origin, column));
            }
            return point(months, mean, variance, DistributionShape.NORMAL);
        }

        private CredibilityResult.EvolutionPoint point(
                int months, double mean, double variance, DistributionShape shape) {
            if (!Double.isFinite(mean + variance)) {
                return new CredibilityResult.EvolutionPoint(months, Figures.orAbsent(mean), null, null);
            }
            List<Quantile> quantiles = Quantile.of(shape.with(mean, variance), levels);
            return new CredibilityResult.EvolutionPoint(
                    months,
                    mean,
                    Figures.error(variance),
                    quantiles == null
                            ? null
                            : quantiles.stream()
                                    .map(quantile -> new CredibilityResult.UltimateQuantile(
                                            quantile.level(), quantile.reserve()))
                                    .toList());
        }
    }
}
