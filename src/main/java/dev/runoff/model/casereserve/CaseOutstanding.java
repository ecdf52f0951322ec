package dev.runoff.model.casereserve;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Payout;
import dev.runoff.forecast.PointForecast;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.model.chainladder.SimpleReserves;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("case-outstanding")
@Schema(
        description =
                "Runs off the case reserves: in each step a share of them is paid, and a share remains. It needs incurred, and has no standard error.")
public record CaseOutstanding(
        @Schema(description = "How each column's ratios are averaged.", defaultValue = "volume")
        RatioAverage average,

        @Schema(description = "Use only this many of each column's latest ratios.") @Min(1) @Nullable
        Integer lastPeriods)
        implements ModelSpec {

    private static final int YOUNG_MONTHS = 24;
    private static final double EXTREME = 5;

    public CaseOutstanding {
        average = requireNonNullElse(average, RatioAverage.VOLUME);
    }

    /** A step's payment and its closing case reserve, each over the opening one. */
    private record Ratios(double paid, double remaining, int cells) {}

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Layer paid = triangle.amounts();
        Layer incurred = triangle.layer(Measure.INCURRED, type());
        double[] paidToDate = triangle.atValuation(paid, type());
        double[] incurredToDate = triangle.atValuation(incurred, type());
        Findings findings = new Findings(triangle);
        List<Ratios> steps = IntStream.range(0, triangle.ages() - 1)
                .mapToObj(age -> ratios(triangle, incurred, age))
                .toList();

        double[][] means = PastPayments.means(triangle);
        BitSet unmeasured = new BitSet();
        List<String> withoutCase = new ArrayList<>();
        for (int origin = 0; origin < means.length; origin++) {
            double open =
                    Vectors.withoutRounding(incurredToDate[origin] - paidToDate[origin], Math.abs(paidToDate[origin]));
            if (open == 0
                    && triangle.firstFuture(origin) < triangle.ages()
                    && triangle.ageMonths(triangle.firstFuture(origin) - 1) <= YOUNG_MONTHS) {
                withoutCase.add(triangle.originLabels().get(origin));
            }
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                Ratios step = steps.get(age - 1);
                if (step.cells() == 0 && open != 0) {
                    unmeasured.set(age - 1);
                }
                means[origin][age] = open * step.paid();
                open *= step.remaining();
            }
            means[origin][triangle.ages()] = open;
        }
        findings.warn(
                ModelCode.NO_CASE_RESERVES,
                unmeasured.stream().mapToObj(triangle.developmentLabels()::get).toList(),
                "No origin had a case reserve to measure the steps from ages {}, so the case reserves pass through them unchanged.");
        findings.warn(
                ModelCode.ZERO_CASE_RESERVE,
                withoutCase,
                "Origins {} are young and have no case reserve, so this method gives them no reserve, though claims may still be reported.");
        report(triangle, steps, findings);
        SimpleReserves.warnIfFarAbove(triangle, means, findings.warnings());
        return PointForecast.fit(
                this,
                means,
                Payout.decaying(
                        triangle,
                        steps.isEmpty() ? 0 : steps.get(steps.size() - 1).remaining()),
                findings);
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
        return PointForecast.cost(extent);
    }

    private Ratios ratios(Triangle triangle, Layer incurred, int age) {
        Layer paid = triangle.amounts();
        IntToDoubleFunction opening = origin -> caseReserve(paid, incurred, origin, age);
        IntToDoubleFunction closing = origin -> caseReserve(paid, incurred, origin, age + 1);
        int[] origins = RatioAverage.latest(
                triangle.origins(),
                lastPeriods,
                origin -> !Double.isNaN(opening.applyAsDouble(origin) + closing.applyAsDouble(origin)));
        double remaining = average.of(origins, closing, opening);
        return Double.isNaN(remaining)
                ? new Ratios(0, 1, 0)
                : new Ratios(
                        average.of(origins, origin -> paid.incremental(origin, age + 1), opening),
                        remaining,
                        origins.length);
    }

    private static double caseReserve(Layer paid, Layer incurred, int origin, int age) {
        return Vectors.withoutRounding(
                incurred.cumulative(origin, age) - paid.cumulative(origin, age),
                Math.abs(paid.cumulative(origin, age)));
    }

    private static void report(Triangle triangle, List<Ratios> steps, Findings findings) {
        List<String> labels = triangle.developmentLabels();
        IntStream.range(0, steps.size())
                .forEach(age -> findings.add(Parameter.of(
                        "paid-ratio", labels.get(age), steps.get(age).paid())));
        IntStream.range(0, steps.size())
                .forEach(age -> findings.add(Parameter.of(
                        "remaining-ratio", labels.get(age), steps.get(age).remaining())));
        findings.warn(
                ModelCode.EXTREME_CASE_RATIOS,
                IntStream.range(0, steps.size())
                        .filter(age -> steps.get(age).remaining() < 0
                                || Math.abs(steps.get(age).paid())
                                                + steps.get(age).remaining()
                                        > EXTREME)
                        .mapToObj(labels::get)
                        .toList(),
                "In the steps from ages {}, a case reserve changes sign or grows more than fivefold. Small reserves probably drive that: compare other models.");
        findings.diagnostics()
                .counts(
                        2 * steps.stream().mapToInt(Ratios::cells).sum(),
                        2
                                * (int) steps.stream()
                                        .filter(step -> step.cells() > 0)
                                        .count());
    }
}
