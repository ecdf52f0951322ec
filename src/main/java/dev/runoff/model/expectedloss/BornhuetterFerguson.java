package dev.runoff.model.expectedloss;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.findings.codes.ErrorCode;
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
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("bornhuetter-ferguson")
@Sections(LinkRatios.class)
@Schema(
        description = "Reserves the part of premium × expected loss ratio that the pattern has"
                + " yet to emerge. It needs the premium as exposure.")
@RecordBuilder
public record BornhuetterFerguson(
        @Schema(description = "One loss ratio for all origins, such as 0.65. Give this or expectedLossRatios.")
        @PositiveOrZero
        @Nullable
        Double expectedLossRatio,

        @Schema(description = "One loss ratio for each origin.") @Nullable
        List<@PositiveOrZero Double> expectedLossRatios,

        @Schema(
                description = "The loss ratios' coefficient of variation, as one error that all"
                        + " origins share. Without it they count as certain.")
        @PositiveOrZero
        @Nullable
        Double expectedLossRatioCv,

        @Schema(
                description = "1 is Bornhuetter-Ferguson, 2 is Benktander, and more approach the chain ladder.",
                defaultValue = "1")
        @Min(1)
        @Max(10000)
        Integer iterations,

        @Schema(description = "The selections and tail. Default the plain chain ladder.") @AsPattern @Valid
        ChainLadder pattern,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements Reestimation.Method, BornhuetterFergusonBuilder.With {

    public BornhuetterFerguson {
        iterations = requireNonNullElse(iterations, 1);
        pattern = requireNonNullElse(pattern, ChainLadder.PLAIN);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        return new Fit(reestimation(triangle, options, findings).forecast(findings), findings);
    }

    @Override
    public Reestimation reestimation(Triangle triangle, Options options, Findings findings) {
        double[] lossRatios = PriorLossRatios.of(triangle, expectedLossRatio, expectedLossRatios);
        EmergedShares emergence = EmergedShares.of(triangle, pattern, type(), options, findings);
        if (expectedLossRatioCv == null) {
            findings.warn(
                    ErrorCode.PRIOR_TAKEN_AS_CERTAIN,
                    "The errors treat the expected loss ratio as certain. Give"
                            + " expectedLossRatioCv to count its uncertainty.");
        }
        double[] priors = Vectors.of(
                lossRatios.length, origin -> lossRatios[origin] * emergence.premiums()[origin]);
        PriorLossRatios.warnIfFarFromData(emergence, priors, findings.warnings());
        double variation = requireNonNullElse(expectedLossRatioCv, 0.0);
        for (int origin = 0; origin < lossRatios.length; origin++) {
            findings.add(Parameter.of(
                    "loss-ratio",
                    triangle.originLabels().get(origin),
                    lossRatios[origin],
                    expectedLossRatioCv == null ? Double.NaN : Math.pow(variation * lossRatios[origin], 2)));
        }
        double spread = variation * variation;
        return new Reestimation(
                emergence,
                new Iterated(emergence, priors, iterations, variation),
                (run, draws) -> new Iterated(
                        run,
                        Double.isFinite(1 / spread) ? Vectors.scaled(priors, spread * draws.gamma(1 / spread)) : priors,
                        iterations,
                        0));
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return ExpectedLossForecast.cost(extent, pattern, options)
                .plus(new Cost(5.0 * iterations * extent.origins(), 0));
    }

    @Override
    public BornhuetterFerguson following(ChainLadder selected) {
        return withPattern(selected);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        double growth = move.money("expected loss ratio");
        return withExpectedLossRatio(expectedLossRatio == null ? null : expectedLossRatio * growth)
                .withExpectedLossRatios(PriorLossRatios.moved(expectedLossRatios, move, growth))
                .withPattern(movedPattern(move, Use.PRIOR_AT_ULTIMATE));
    }

    /** The prior ultimate, replaced iterations − 1 times by the latest amount plus its own part still to emerge. */
    private static final class Iterated implements ExpectedLosses {
        private final double[] ultimates;
        private final double[] byLatest;
        private final double[] byKnownShare;
        private final double[] priorErrors;

        Iterated(EmergedShares emergence, double[] priors, int iterations, double variation) {
            ultimates = priors.clone();
            priorErrors = Vectors.scaled(ultimates, variation);
            byLatest = new double[priors.length];
            byKnownShare = new double[priors.length];
            for (int origin = 0; origin < priors.length; origin++) {
                double open = 1 - emergence.knownShares()[origin];
                for (int iteration = 1; iteration < iterations; iteration++) {
                    byLatest[origin] = 1 + open * byLatest[origin];
                    byKnownShare[origin] = open * byKnownShare[origin] - ultimates[origin];
                    priorErrors[origin] *= open;
                    ultimates[origin] = emergence.latest()[origin] + open * ultimates[origin];
                }
            }
        }

        @Override
        public double[] ultimates() {
            return ultimates;
        }

        @Override
        public Derivatives pullBack(double[] byUltimate) {
            return new Derivatives(
                    Vectors.of(byUltimate.length, k -> byUltimate[k] * byLatest[k]),
                    Vectors.of(byUltimate.length, k -> byUltimate[k] * byKnownShare[k]),
                    Math.pow(Vectors.dot(byUltimate, priorErrors), 2));
        }
    }
}
