package dev.runoff.model.settlement;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.EmpiricalDistribution;
import dev.runoff.numeric.ChainMixing;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.problem.Words;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("settlement")
@Schema(description = "The posterior of the change in settlement speed, and how far the sampler can be trusted.")
public record SettlementResult(
        @Schema(description = "The posterior of γ, the yearly speed-up. Above 0, newer origins settle faster.")
        SpeedUp speedUp,

        @Schema(description = "The number of posterior draws, over all chains.")
        int draws,

        @Schema(description = "The smallest effective sample size among γ and the columns' log variances.") @Nullable
        Double effectiveSampleSize,

        @Schema(description = "The largest split R-hat among the same; close to 1 when the chains agree.") @Nullable
        Double rHat) {

    private static final double ENOUGH_DRAWS = 100;
    private static final double AGREEMENT = 1.05;

    @Schema(description = "A summary of the posterior of γ.")
    public record SpeedUp(
            @Schema(description = "Its mean.") double mean,
            @Schema(description = "Its standard deviation.") double standardError,
            @Schema(description = "Its 5% quantile.") double lower90,
            @Schema(description = "Its 95% quantile.") double upper90,

            @Schema(description = "The chance that it is above 0.")
            double probabilityFaster) {}

    static SettlementResult of(PosteriorChains chains, Warnings warnings) {
        List<PosteriorChains.Draw> draws = chains.all();
        List<ChainMixing> mixings = new ArrayList<>(List.of(chains.mixing(PosteriorChains.Draw::gamma)));
        IntStream.range(0, draws.get(0).variances().length)
                .forEach(age -> mixings.add(chains.mixing(draw -> Math.log(draw.variances()[age]))));
        double size =
                mixings.stream().mapToDouble(ChainMixing::effectiveSize).min().orElseThrow();
        double rHat = mixings.stream().mapToDouble(ChainMixing::splitRHat).max().orElseThrow();
        if (!(size >= ENOUGH_DRAWS && rHat <= AGREEMENT)) {
            warnings.add(
                    ModelCode.POOR_MIXING,
                    "The sampler has explored the posterior poorly: the effective sample size is " + Words.rough(size)
                            + " and R-hat is " + Words.rough(rHat)
                            + ". Use more simulations or a coarser mesh, and compare seeds.");
        }
        RunningMoments moments = new RunningMoments();
        draws.forEach(draw -> moments.add(draw.gamma()));
        EmpiricalDistribution gamma = new EmpiricalDistribution(
                draws.stream().mapToDouble(PosteriorChains.Draw::gamma).toArray());
        double[] interval = gamma.quantiles(List.of(0.05, 0.95));
        return new SettlementResult(
                new SpeedUp(
                        moments.mean(),
                        Math.sqrt(moments.variance()),
                        interval[0],
                        interval[1],
                        1 - gamma.percentile(0)),
                draws.size(),
                Figures.orAbsent(size),
                Figures.orAbsent(rHat));
    }
}
