package dev.runoff.model.paidincurred;

import dev.runoff.findings.Completion;
import dev.runoff.findings.Section;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Section("paidIncurred")
@Schema(description = "The incurred side of paid-incurred, and the split of the reserve.")
public record PaidIncurredResult(
        @Schema(description = "All origins together.") Split total,
        @Schema(description = "Each origin, oldest first.") List<Split> origins,

        @Schema(description = "The completed incurred square; left out of a summary.") @Nullable
        Completion incurred) {

    @Schema(
            name = "ReserveSplit",
            description = "A reserve as case reserves and IBNR. The case reserves are known,"
                    + " so the reserve's error is that of the IBNR.")
    public record Split(
            @Schema(description = "The origin's label; absent in the total.") @Nullable
            String origin,

            @Schema(description = "Incurred to date, with any gaps reconstructed.")
            double incurred,

            @Schema(description = "Incurred less paid to date.")
            double caseReserve,

            @Schema(description = "The expected future movement of incurred: the reserve less the case reserves.")
            double ibnr,

            @Schema(description = "incurred + ibnr, which equals the ultimate paid.")
            double ultimate) {}

    static PaidIncurredResult of(PairedLayers book, JointForecast forecast, Options options) {
        Triangle triangle = book.triangle();
        Layer incurred = book.layers().get(CellRun.INCURRED);
        List<Split> origins = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double[] means = forecast.incurredMeans()[origin];
            double toDate = incurred.latest(origin) + triangle.reconstructed(incurred, origin, means);
            double paid = triangle.amounts().latest(origin)
                    + triangle.reconstructed(triangle.amounts(), origin, forecast.means()[origin]);
            double ibnr = Vectors.sum(Arrays.copyOfRange(means, triangle.firstFuture(origin), means.length));
            origins.add(new Split(triangle.originLabels().get(origin), toDate, toDate - paid, ibnr, toDate + ibnr));
        }
        Split total = origins.stream()
                .reduce(
                        new Split(null, 0, 0, 0, 0),
                        (sum, next) -> new Split(
                                null,
                                sum.incurred + next.incurred,
                                sum.caseReserve + next.caseReserve,
                                sum.ibnr + next.ibnr,
                                sum.ultimate + next.ultimate));
        return new PaidIncurredResult(
                total,
                origins,
                options.wantsMatrices() ? Completion.of(triangle, incurred, forecast.incurredMeans()) : null);
    }
}
