package dev.runoff.model.consensus;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The constants for each kind of triangle. A kind that is left out keeps its default.")
public record ConsensusConstants(
        @Schema(description = "For a triangle with incurred amounts and premiums.") @Valid @Nullable
        Calibration incurredAndExposure,

        @Schema(description = "For one with premiums and no incurred amounts.") @Valid @Nullable
        Calibration exposure,

        @Schema(description = "For one with incurred amounts and no premiums.") @Valid @Nullable
        Calibration incurred,

        @Schema(description = "For one with neither.") @Valid @Nullable
        Calibration paidAlone) {

    /** Weights that were rounded for print need not add up to 1 exactly. */
    private static final double ROUNDING = 0.005;

    @Nullable
    Calibration forData(AvailableData data) {
        return switch (data) {
            case INCURRED_AND_EXPOSURE -> incurredAndExposure;
            case EXPOSURE -> exposure;
            case INCURRED -> incurred;
            case PAID_ALONE -> paidAlone;
        };
    }

    void check() {
        Violations violations = Violations.invalidRequest();
        for (AvailableData data : AvailableData.values()) {
            Calibration calibration = forData(data);
            if (calibration == null) {
                continue;
            }
            String pointer = "/model/constants/" + data.field() + "/weights";
            List<String> members = data.members().stream().map(Member::label).toList();
            violations.requireSize(pointer, calibration.weights(), members.size(), "of " + Words.list(members));
            double sum = Vectors.sum(Vectors.of(calibration.weights()));
            if (Math.abs(sum - 1) > ROUNDING) {
                violations.add(pointer, "add up to " + Words.number(sum) + "; give weights that add up to 1");
            }
        }
        violations.refuseIfAny();
    }
}
