package dev.runoff.model.consensus;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.findings.codes.ConsensusCode;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;

@JsonTypeName("consensus")
@Sections({ConsensusResult.class, OneYear.class})
@Schema(
        description = "A blend of the chain ladder and Cape Cod on paid and incurred amounts, with intervals fitted on"
                + " real outcomes. It uses incurred and exposure where the triangle has them.")
public record Consensus(
        @Schema(
                description = "Constants fitted on your own history, as bench/fit-consensus prints them. Default those"
                        + " of US accident years 1988 to 1997.")
        @Valid
        @Nullable
        ConsensusConstants constants)
        implements ModelSpec {

    /** The model with the constants that come with it. */
    public static final Consensus STANDARD = new Consensus(null);

    /** The work of an origin's two loss ratios, which is greatest with twelve seasons. */
    private static final double LOSS_RATIO_WORK = 20_000;

    @Override
    public Fit fit(Triangle triangle, Options options) {
        if (constants != null) {
            constants.check();
        }
        Findings findings = new Findings(triangle);
        UsableData usable = UsableData.of(triangle, findings.warnings());
        Calibration own = constants == null ? null : constants.forData(usable.kind());
        Calibration calibration = requireNonNullElse(own, usable.kind().standardCalibration());
        Members members = new Members(usable, calibration.adapts(), options, findings);
        ConsensusForecast forecast = new ConsensusForecast(members, calibration);
        if (own == null && constants != null) {
            findings.warnings()
                    .add(
                            ConsensusCode.CONSTANTS_UNUSED,
                            "This triangle takes the constants "
                                    + members.data().field()
                                    + ", which the request does not give, so the defaults were used.");
        }
        if (own == null) {
            ConsensusWarnings.ofUnlikeData(findings.warnings(), triangle, members.record());
        }
        ConsensusWarnings.ofWildMembers(findings.warnings(), members, forecast.weights());
        if (options.wantsParts()) {
            findings.addSection(ConsensusResult.of(members, calibration, forecast));
            forecast.riskRunOff()
                    .ifPresentOrElse(
                            runOff -> findings.addSection(runOff.section()),
                            () -> OneYear.leftOut(
                                    findings.warnings(), "a year is not a whole number of development periods"));
        }
        return new Fit(forecast, findings);
    }

    @Override
    public boolean usesIncurred() {
        return true;
    }

    @Override
    public boolean usesExposure() {
        return true;
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double tailSums = ReserveSums.TAIL_MONTHS / (double) extent.developmentMonths();
        return new Cost(
                extent.cells() * (1500 + 4.0 * extent.origins()) + (40 * tailSums + LOSS_RATIO_WORK) * extent.origins(),
                400 * extent.cells() + 32 * tailSums * extent.origins());
    }
}
