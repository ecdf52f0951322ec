package dev.runoff.model.consensus;

import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("consensus")
@Schema(description = "The members of the consensus, and where its variance comes from.")
public record ConsensusResult(
        @Schema(description = "The members that the data allow. Their weighted reserves add up to the total's.")
        List<MemberReserve> members,

        @Schema(description = "The shares of the total's variance; absent if that is 0.") @Nullable
        VarianceShares varianceShares,

        @Schema(description = "The book's own back-tests; absent if it has none, or the constants are not adaptive.")
        @Nullable
        BackTests record,

        @Schema(description = "The constants that were used.")
        Calibration constants) {

    @Schema(name = "ConsensusRecord", description = "How well the paid chain ladder forecast the last five years.")
    public record BackTests(
            @Schema(description = "The number of back-tests.")
            int tests,

            @Schema(description = "Their root mean square miss, as a share of the payments.")
            double miss,

            @Schema(description = "The error over that of a usual book. It also divides the paid members' weights.")
            double multiple) {}

    @Schema(name = "ConsensusMember", description = "One method's view of the reserve.")
    public record MemberReserve(
            @Schema(description = "The method and its layer.")
            Member name,

            @Schema(description = "Its weight, after the book's record and any cut for lying far from the others.")
            double weight,

            @Schema(description = "Its total reserve. A paid member takes its tail from the incurred amounts.")
            double reserve,

            @Schema(description = "Its reserve for each origin, oldest first.")
            List<Double> originReserves) {}

    @Schema(name = "ConsensusVarianceShares", description = "Shares of a variance, which add up to 1.")
    public record VarianceShares(
            @Schema(description = "From the differences between the members.")
            double disagreement,

            @Schema(description = "From the error that all members share.")
            double systematic,

            @Schema(description = "From single large or absent payments, and claims that reopen.")
            double lumpiness,

            @Schema(description = "From the scatter of the triangle's own past payments.")
            double volatility) {}

    static ConsensusResult of(Members members, Calibration calibration, ConsensusForecast forecast) {
        MemberWeights weights = forecast.weights();
        ConsensusForecast.VarianceParts parts = forecast.partsOfTotal();
        TrackRecord record = members.record();
        double variance = parts.total();
        return new ConsensusResult(
                IntStream.range(0, weights.shares().length)
                        .mapToObj(member -> new MemberReserve(
                                members.data().members().get(member),
                                weights.shares()[member],
                                weights.reserves()[member],
                                Arrays.stream(members.reserves(member)).boxed().toList()))
                        .toList(),
                variance > 0 && Double.isFinite(variance)
                        ? new VarianceShares(
                                parts.disagreement() / variance,
                                parts.systematic() / variance,
                                parts.ofSingleClaims() / variance,
                                parts.volatility().total() / variance)
                        : null,
                record.tests() > 0 ? new BackTests(record.tests(), record.miss(), record.multiple()) : null,
                calibration);
    }
}
