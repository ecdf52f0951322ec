package dev.runoff.model.expectedloss;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.PointForecast;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.AsPattern;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("expected-loss")
@Sections(LinkRatios.class)
@Schema(
        description =
                "Sets each ultimate to premium × expected loss ratio, whatever has emerged. It needs the premium as exposure, and has no standard error.")
@RecordBuilder
public record ExpectedLoss(
        @Schema(description = "One loss ratio for all origins, such as 0.65. Give this or expectedLossRatios.")
        @PositiveOrZero
        @Nullable
        Double expectedLossRatio,

        @Schema(description = "One loss ratio for each origin.") @Nullable
        List<@PositiveOrZero Double> expectedLossRatios,

        @Schema(description = "The selections and tail, which give only the timing. Default the plain chain ladder.")
        @AsPattern
        @Valid
        ChainLadder pattern,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements Patterned, ExpectedLossBuilder.With {

    public ExpectedLoss {
        pattern = requireNonNullElse(pattern, ChainLadder.PLAIN);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        double[] lossRatios = PriorLossRatios.of(triangle, expectedLossRatio, expectedLossRatios);
        Findings findings = new Findings(triangle);
        EmergedShares emergence = EmergedShares.of(triangle, pattern, type(), options, findings);
        double[] ultimates = Vectors.of(
                lossRatios.length, origin -> lossRatios[origin] * emergence.premiums()[origin]);
        PriorLossRatios.warnIfFarFromData(emergence, ultimates, findings.warnings());
        double[][] means = new double[ultimates.length][];
        List<String> exceeded = new ArrayList<>();
        for (int origin = 0; origin < means.length; origin++) {
            means[origin] = Vectors.scaled(emergence.shares(), ultimates[origin]);
            double left = Vectors.withoutRounding(
                    ultimates[origin]
                            - emergence.latest()[origin]
                            - triangle.reconstructed(triangle.amounts(), origin, means[origin]),
                    ultimates[origin]);
            spread(left, emergence.shares(), triangle.firstFuture(origin), means[origin]);
            if (left < 0) {
                exceeded.add(triangle.originLabels().get(origin));
            }
            findings.add(Parameter.of("loss-ratio", triangle.originLabels().get(origin), lossRatios[origin]));
        }
        findings.warn(
                ModelCode.EXPECTED_LOSS_EXCEEDED,
                exceeded,
                "The amounts of origins {} already exceed their expected loss, so the"
                        + " method has them fall. Raise their loss ratios, or use bornhuetter-ferguson.");
        DevelopmentPattern development = emergence.pattern();
        return new PointForecast(means, development.hasTail() ? development.tailTiming() : new double[] {1}, ultimates)
                .fit(this, findings);
    }

    @Override
    public boolean usesIncurred() {
        return false;
    }

    @Override
    public boolean givesErrors() {
        return false;
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return PointForecast.cost(extent);
    }

    @Override
    public ExpectedLoss following(ChainLadder selected) {
        return withPattern(selected);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        double growth = move.money("expected loss ratio");
        return withExpectedLossRatio(expectedLossRatio == null ? null : expectedLossRatio * growth)
                .withExpectedLossRatios(PriorLossRatios.moved(expectedLossRatios, move, growth))
                .withPattern(movedPattern(move, Use.PRIOR_AT_ULTIMATE));
    }

    /** By the pattern's rising steps, since shares of both signs could cancel. With none left, it all falls in the tail. */
    private static void spread(double amount, double[] shares, int first, double[] row) {
        double rising = Arrays.stream(shares, first, shares.length)
                .filter(share -> share > 0)
                .sum();
        for (int age = first; age < row.length; age++) {
            row[age] = amount * (rising > 0 ? Math.max(0, shares[age]) / rising : age == row.length - 1 ? 1 : 0);
        }
    }
}
