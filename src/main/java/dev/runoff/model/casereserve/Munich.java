package dev.runoff.model.casereserve;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.PointForecast;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.model.chainladder.TailSpec;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("munich")
@Sections(LinkRatios.class)
@Schema(
        description =
                "The Munich chain ladder: projects paid and incurred together, so that their ultimates draw closer. It needs incurred, and has no standard error.")
public record Munich(
        @Schema(description = "Whose ultimate is the answer: that of values, the default, or of incurred.") @Nullable
        FittedLayer layer,

        @Schema(
                description =
                        "The development of that layer beyond the last column, which gets no correction. Default none.")
        @Valid
        @Nullable
        TailSpec tail)
        implements ModelSpec {

    /** The correction has run away if the reserve is this far from the two chain ladders, as a multiple of their size. */
    private static final double RUNAWAY = 1;

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Layer otherAmounts = triangle.counterpart(type()).amounts();
        double[] ownToDate = triangle.atValuation(triangle.amounts(), type());
        double[] otherToDate = triangle.atValuation(otherAmounts, type());
        Findings findings = new Findings(triangle);
        DevelopmentPattern pattern = DevelopmentPattern.of(triangle, ownPattern(), "/model", options, findings);
        MunichLayer own = new MunichLayer(pattern, otherAmounts);
        MunichLayer other = new MunichLayer(otherPattern(triangle, findings.warnings()), triangle.amounts());

        double[][] means = ProjectedOrigins.ofKnownOrigins(pattern).increments();
        double ultimate = 0;
        double ownAlone = 0;
        double otherAlone = 0;
        for (int origin = 0; origin < means.length; origin++) {
            int last = triangle.firstFuture(origin) - 1;
            double cumulative = ownToDate[origin];
            double otherCumulative = otherToDate[origin];
            ownAlone += own.byChainLadder(last, cumulative);
            otherAlone += other.byChainLadder(last, otherCumulative);
            for (int age = last; age < triangle.ages() - 1; age++) {
                double next = own.next(age, cumulative, otherCumulative);
                otherCumulative = other.next(age, otherCumulative, cumulative);
                means[origin][age + 1] = next - cumulative;
                cumulative = next;
            }
            means[origin][triangle.ages()] = cumulative * (pattern.toUltimate(triangle.ages() - 1) - 1);
            ultimate += cumulative;
        }
        findings.warn(
                DataCode.ZERO_LATEST,
                triangle.originsWhere(origin -> ownToDate[origin] == 0
                        && otherToDate[origin] == 0
                        && pattern.toUltimate(triangle.firstFuture(origin) - 1) != 1),
                "Origins {} stand at 0 in both layers, so they get no reserve. bornhuetter-ferguson would reserve them from their premium.");
        double paid = Vectors.sum(layer == FittedLayer.INCURRED ? otherToDate : ownToDate);
        if (runsAway(ultimate - paid, ownAlone - paid, otherAlone - paid, findings.warnings())) {
            means = ProjectedOrigins.ofKnownOrigins(pattern).increments();
        }
        report(layer == FittedLayer.INCURRED ? other : own, "paid", findings);
        report(layer == FittedLayer.INCURRED ? own : other, "incurred", findings);
        findings.diagnostics()
                .counts(
                        IntStream.range(0, triangle.ages() - 1)
                                .map(age -> pattern.step(age).origins().length)
                                .sum(),
                        triangle.ages());
        return PointForecast.fit(this, means, pattern.tailTiming(), findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.INCURRED);
    }

    @Override
    public boolean givesErrors() {
        return false;
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return PointForecast.cost(extent).repeated(2);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        ChainLadder pattern = ChainLadder.PLAIN.withTail(tail).withLayer(layer);
        return tail == null
                ? this
                : new Munich(
                        layer,
                        pattern.movedPattern(move, Patterned.Use.LATEST_AMOUNTS).tail());
    }

    /** The tail's errors are set to 0, so that the pattern does not warn of how it estimated them. */
    private ChainLadder ownPattern() {
        if (tail == null) {
            return ChainLadder.PLAIN;
        }
        if (tail.sigma() != null || tail.standardError() != null) {
            throw Refusal.invalid(
                    "/model/tail/" + (tail.sigma() == null ? "standardError" : "sigma"),
                    "munich has no standard error, so leave this out");
        }
        return ChainLadder.PLAIN.withTail(tail.withSigma(0.0).withStandardError(0.0));
    }

    private DevelopmentPattern otherPattern(Triangle triangle, Warnings warnings) {
        Findings findings = new Findings(triangle.counterpart(type()));
        DevelopmentPattern pattern =
                DevelopmentPattern.of(findings.triangle(), ChainLadder.PLAIN, "/model", Options.TOTALS, findings);
        warnings.addAll(
                layer == FittedLayer.INCURRED ? "Paid" : "Incurred",
                findings.warnings().list());
        return pattern;
    }

    private static void report(MunichLayer fitted, String name, Findings findings) {
        findings.add(Parameter.of("lambda", name, fitted.slope()));
        if (fitted.slope() < 0) {
            findings.warn(
                    ModelCode.NEGATIVE_LAMBDA,
                    "λ is " + Words.rough(fitted.slope()) + " for the " + name
                            + " amounts, so the correction drives the two"
                            + " layers apart. The data do not behave as the method assumes: use chain-ladder on each layer.");
        }
    }

    /** Says whether the correction has run away, with a caution. The three reserves end at the last column. */
    private static boolean runsAway(double reserve, double one, double another, Warnings warnings) {
        double margin = RUNAWAY * Math.max(Math.abs(one), Math.abs(another));
        if (reserve <= Math.max(one, another) + margin && reserve >= Math.min(one, another) - margin / 2) {
            return false;
        }
        warnings.add(
                ModelCode.CORRECTION_UNSTABLE,
                "The correction would give a reserve of " + Words.rough(reserve)
                        + ", far outside those of the two chain ladders, "
                        + Words.rough(one) + " and " + Words.rough(another)
                        + ". It was left out, so the answer is the first of these, with any tail. A column in which paid and incurred hardly differ can blow it up.");
        return true;
    }
}
