package dev.runoff.model.expectedloss;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.AsPattern;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

@JsonTypeName("cape-cod")
@Sections(LinkRatios.class)
@Schema(
        description = "Bornhuetter-Ferguson with the loss ratio estimated from the"
                + " triangle. It needs the premium as exposure.")
@RecordBuilder
public record CapeCod(
        @Schema(
                description = "The weight of an origin falls by this factor for each origin period of"
                        + " distance. 1 gives one ratio for all, and 0 the chain ladder.",
                defaultValue = "1")
        @DecimalMin("0")
        @DecimalMax("1")
        Double decay,

        @Schema(description = "The yearly growth of the loss ratio, with 0.03 for 3%.", defaultValue = "0")
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax("10")
        Double trend,

        @Schema(description = "The selections and tail. Default the plain chain ladder.") @AsPattern @Valid
        ChainLadder pattern,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer,

        @Schema(description = "A loss ratio from elsewhere, to blend with the estimated one.") @Valid @Nullable
        LossRatioBenchmark benchmark)
        implements Reestimation.Method, CapeCodBuilder.With {

    public CapeCod {
        decay = requireNonNullElse(decay, 1.0);
        trend = requireNonNullElse(trend, 0.0);
        pattern = requireNonNullElse(pattern, ChainLadder.PLAIN);
    }

    public CapeCod(double decay, double trend, ChainLadder pattern, @Nullable FittedLayer layer) {
        this(decay, trend, pattern, layer, null);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        Reestimation method = reestimation(triangle, options, findings);
        ExpectedLossForecast forecast = method.forecast(findings);
        for (int origin = 0; options.wantsParts() && origin < triangle.origins(); origin++) {
            double premium = method.emergence().premiums()[origin];
            findings.add(Parameter.of(
                    "loss-ratio",
                    triangle.originLabels().get(origin),
                    method.losses().ultimates()[origin] / premium,
                    forecast.ultimateVariance(origin) / (premium * premium)));
        }
        return new Fit(forecast, findings);
    }

    @Override
    public Reestimation reestimation(Triangle triangle, Options options, Findings findings) {
        EmergedShares emergence = EmergedShares.of(triangle, pattern, type(), options, findings);
        if (benchmark != null) {
            benchmark.report(emergence, findings);
        }
        LossRatioBenchmark borrowed = requireNonNullElse(benchmark, LossRatioBenchmark.NONE);
        return new Reestimation(
                emergence,
                new Pooled(emergence, decay, trend, borrowed),
                (run, draws) -> new Pooled(run, decay, trend, borrowed));
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return ExpectedLossForecast.cost(extent, pattern, options)
                .repeated(2)
                .plus(new Cost(2.0 * extent.periods() * extent.origins() * extent.origins(), 0));
    }

    @Override
    public CapeCod following(ChainLadder selected) {
        return withPattern(selected);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        // A given loss ratio is one at ultimate, so the columns that a back-test cuts off must stay in the pattern.
        return benchmark == null
                ? withPattern(movedPattern(move, Use.FITTED_LEVEL))
                : withPattern(movedPattern(move, Use.PRIOR_AT_ULTIMATE)).withBenchmark(benchmark.movedBy(move, trend));
    }

    /**
     * Each origin's loss ratio is the weighted, trended losses of all origins over their used-up premium (Gluck 1997).
     */
    private static final class Pooled implements ExpectedLosses {
        private final double[] premiums;
        private final double[] weightAtDistance;
        private final double[] levels;
        private final double[] usedPremiums;
        private final double[] ultimates;
        /** The weight of the triangle's own loss ratio for each origin. */
        private final double[] ownWeights;
        /** The part of each ultimate that more used-up premium dilutes: under credibility the blend, and otherwise its own. */
        private final double[] diluted;

        Pooled(EmergedShares emergence, double decay, double trend, LossRatioBenchmark benchmark) {
            Triangle triangle = emergence.pattern().triangle();
            int origins = triangle.origins();
            premiums = emergence.premiums();
            weightAtDistance = Vectors.of(origins, distance -> Math.pow(decay, distance));
            levels = Vectors.of(
                    origins,
                    origin -> Math.pow(1 + trend, origin * triangle.extent().originMonths() / 12.0));
            usedPremiums = Vectors.of(
                    origins,
                    origin -> weighted(
                            origin, other -> premiums[other] * emergence.knownShares()[other]));
            ultimates = new double[origins];
            ownWeights = new double[origins];
            diluted = new double[origins];
            double borrowedRatio = requireNonNull(benchmark.lossRatio()) / levels[origins - 1];
            for (int origin = 0; origin < origins; origin++) {
                if (premiums[origin] == 0) {
                    continue;
                }
                ownWeights[origin] = 1 - benchmark.weightBeside(usedPremiums[origin]);
                if (ownWeights[origin] > 0 && !(usedPremiums[origin] > 0)) {
                    throw Refusal.of(
                            ProblemCode.NOT_IDENTIFIED,
                            "/triangle/exposure/" + origin,
                            "no premium with known amounts gives a loss ratio for " + triangle.describeOrigin(origin)
                                    + ": raise decay, or use bornhuetter-ferguson");
                }
                double own = ownWeights[origin] == 0
                        ? 0
                        : premiums[origin]
                                * levels[origin]
                                * weighted(origin, other -> emergence.latest()[other] / levels[other])
                                / usedPremiums[origin];
                ultimates[origin] = ownWeights[origin] * own
                        + (1 - ownWeights[origin]) * premiums[origin] * levels[origin] * borrowedRatio;
                diluted[origin] = benchmark.volume() == null ? own : ultimates[origin];
            }
        }

        @Override
        public double[] ultimates() {
            return ultimates;
        }

        @Override
        public Derivatives pullBack(double[] byUltimate) {
            double[] byLatest = new double[premiums.length];
            double[] byKnownShare = new double[premiums.length];
            for (int origin = 0; origin < premiums.length; origin++) {
                double slope =
                        ownWeights[origin] == 0 ? 0 : ownWeights[origin] * byUltimate[origin] / usedPremiums[origin];
                for (int other = 0; slope != 0 && other < premiums.length; other++) {
                    double weight = slope * weightAtDistance[Math.abs(origin - other)];
                    byLatest[other] += weight * premiums[origin] * levels[origin] / levels[other];
                    byKnownShare[other] -= weight * diluted[origin] * premiums[other];
                }
            }
            return new Derivatives(byLatest, byKnownShare, 0);
        }

        private double weighted(int origin, IntToDoubleFunction figure) {
            return Vectors.sum(Vectors.of(
                    premiums.length,
                    other -> weightAtDistance[Math.abs(origin - other)] * figure.applyAsDouble(other)));
        }
    }
}
