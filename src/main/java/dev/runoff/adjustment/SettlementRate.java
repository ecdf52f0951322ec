package dev.runoff.adjustment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.model.counts.ClaimCounts;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Kebab;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

@JsonTypeName("settlement-rate")
@Schema(
        description =
                "Berquist and Sherman's restatement of paid amounts and closed counts at today's speed of settlement. It needs both count layers.")
public record SettlementRate(
        @Schema(
                description = "How the paid amount grows with the closed count between two cells.",
                defaultValue = "exponential")
        Interpolation curve)
        implements Adjustment {

    /** The curve between two cells of a row. */
    public enum Interpolation implements Kebab {
        EXPONENTIAL,
        LINEAR
    }

    /** A restated amount that is this many times the real one, or less than its reciprocal, is mostly extrapolation. */
    private static final double FAR = 3;

    public SettlementRate {
        curve = requireNonNullElse(curve, Interpolation.EXPONENTIAL);
    }

    @Override
    public Restatement apply(Triangle triangle, String pointer, Warnings warnings) {
        Layer paid = triangle.amounts();
        Layer closed = ClaimCounts.closed(triangle, type());
        Layer reported = triangle.layer(Measure.REPORTED_COUNTS, type());
        double[] claims = ClaimCounts.ultimates(triangle, type(), warnings);
        double[] disposal = Vectors.of(triangle.ages(), age -> {
            int newest = EarlierCells.newest(
                    triangle, origin -> claims[origin] > 0 && !Double.isNaN(closed.cumulative(origin, age)));
            return newest < 0 ? Double.NaN : closed.cumulative(newest, age) / claims[newest];
        });
        // An origin that reported slowly cannot have closed more claims than it had.
        EarlierCells.Restating count =
                (origin, age) -> claims[origin] * disposal[age] > reported.cumulative(origin, age)
                        ? reported.cumulative(origin, age)
                        : claims[origin] * disposal[age];

        List<CellLabel> kept = new ArrayList<>();
        List<CellLabel> capped = new ArrayList<>();
        List<CellLabel> far = new ArrayList<>();
        int[][] known = new int[triangle.origins()][];
        Arrays.setAll(
                known,
                origin -> IntStream.range(0, triangle.ages())
                        .filter(age -> !Double.isNaN(paid.cumulative(origin, age) + closed.cumulative(origin, age)))
                        .toArray());
        Grid restated = EarlierCells.restated(triangle, paid, (origin, age) -> {
            if (count.cumulative(origin, age) < claims[origin] * disposal[age] * (1 - 1e-9)) {
                capped.add(triangle.label(origin, age));
            }
            double real = paid.cumulative(origin, age);
            double amount = paidAt(count.cumulative(origin, age), paid, closed, origin, age, known[origin]);
            if (!Double.isNaN(real) && !Double.isFinite(amount)) {
                kept.add(triangle.label(origin, age));
            } else if (real > 0 && (amount > FAR * real || amount < real / FAR)) {
                far.add(triangle.label(origin, age));
            }
            return Double.isFinite(amount) ? amount : Double.NaN;
        });
        warnings.addCells(
                AdjustmentCode.CELLS_NOT_RESTATED,
                kept,
                "settlement-rate leaves these paid amounts as they are, because their row or column lacks counts,"
                        + " or because the exponential curve needs positive amounts. The curve linear takes any.");
        warnings.addCells(
                AdjustmentCode.CLOSED_COUNT_CAPPED,
                capped,
                "At today's speed these cells would have closed more claims than were reported, so they close those reported.");
        warnings.addCells(
                AdjustmentCode.RESTATED_FAR,
                far,
                "settlement-rate changes these paid amounts more than threefold. Check the closed counts of the latest diagonal.");
        return Restatement.ofHistory(
                triangle,
                triangle.spec().withValues(restated).withClosedCounts(EarlierCells.restated(triangle, closed, count)),
                IntStream.range(0, disposal.length)
                        .mapToObj(age -> Parameter.of(
                                "disposal-rate", triangle.developmentLabels().get(age), disposal[age]))
                        .toList());
    }

    /**
     * Interpolates between the nearest two cells whose closed counts bracket {@code count}, or extends the first or last
     * pair. A cell whose count stays keeps its amount.
     */
    private double paidAt(double count, Layer paid, Layer closed, int origin, int age, int[] known) {
        int own = Arrays.binarySearch(known, age);
        if (own < 0 || known.length < 2 || Double.isNaN(count)) {
            return Double.NaN;
        }
        double real = paid.cumulative(origin, age);
        double change = Vectors.withoutRounding(count - closed.cumulative(origin, age), count);
        if (change == 0) {
            return real;
        }
        int upper = Math.max(1, Math.min(known.length - 1, change > 0 ? own + 1 : own));
        while (change > 0
                && upper < known.length - 1
                && Vectors.withoutRounding(count - closed.cumulative(origin, known[upper]), count) > 0) {
            upper++;
        }
        while (change < 0
                && upper > 1
                && Vectors.withoutRounding(count - closed.cumulative(origin, known[upper - 1]), count) < 0) {
            upper--;
        }
        double fewer = closed.cumulative(origin, known[upper - 1]);
        double more = closed.cumulative(origin, known[upper]);
        if (more == fewer) {
            return real;
        }
        double way = (count - fewer) / (more - fewer);
        double low = paid.cumulative(origin, known[upper - 1]);
        double high = paid.cumulative(origin, known[upper]);
        if (curve == Interpolation.LINEAR || low == high) {
            return low + way * (high - low);
        }
        return low > 0 && high > 0 ? low * Math.pow(high / low, way) : Double.NaN;
    }
}
