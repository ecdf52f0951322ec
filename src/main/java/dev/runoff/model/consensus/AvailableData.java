package dev.runoff.model.consensus;

import static dev.runoff.model.consensus.Member.INCURRED_CAPE_COD;
import static dev.runoff.model.consensus.Member.INCURRED_CHAIN_LADDER;
import static dev.runoff.model.consensus.Member.PAID_CAPE_COD;
import static dev.runoff.model.consensus.Member.PAID_CHAIN_LADDER;

import java.util.List;

/** What a triangle has beside its paid amounts. That decides the members, and which constants apply. */
public enum AvailableData {
    INCURRED_AND_EXPOSURE("incurredAndExposure"),
    EXPOSURE("exposure"),
    INCURRED("incurred"),
    PAID_ALONE("paidAlone");

    private final String field;

    AvailableData(String field) {
        this.field = field;
    }

    static AvailableData of(boolean incurred, boolean exposure) {
        if (incurred) {
            return exposure ? INCURRED_AND_EXPOSURE : INCURRED;
        }
        return exposure ? EXPOSURE : PAID_ALONE;
    }

    /** Its field in {@link ConsensusConstants}. */
    public String field() {
        return field;
    }

    public List<Member> members() {
        return switch (this) {
            case INCURRED_AND_EXPOSURE ->
                List.of(PAID_CHAIN_LADDER, PAID_CAPE_COD, INCURRED_CHAIN_LADDER, INCURRED_CAPE_COD);
            case EXPOSURE -> List.of(PAID_CHAIN_LADDER, PAID_CAPE_COD);
            case INCURRED -> List.of(PAID_CHAIN_LADDER, INCURRED_CHAIN_LADDER);
            case PAID_ALONE -> List.of(PAID_CHAIN_LADDER);
        };
    }

    /** What bench/fit-consensus prints for the 362 CAS squares of accident years 1988 to 1997. */
    public Calibration standardCalibration() {
        return switch (this) {
            case INCURRED_AND_EXPOSURE ->
                new Calibration(
                        List.of(0.03, 0.311, 0.071, 0.587),
                        0.38,
                        0.02,
                        0.0031,
                        0.21,
                        0.25,
                        1.6,
                        2.0,
                        0.006,
                        1.65,
                        true);
            case EXPOSURE ->
                new Calibration(List.of(0.022, 0.978), 0.45, 0.04, 0.0034, 0.58, 0.25, 2.0, 2.0, 0.006, 1.2, true);
            case INCURRED ->
                new Calibration(List.of(0.316, 0.684), 0.22, 0.023, 0.0031, 0.4, 0.25, 1.7, 2.0, 0.006, 1.65, true);
            case PAID_ALONE ->
                new Calibration(List.of(1.0), 0.0, 0.047, 0.0023, 1.3, 0.25, 2.1, 2.0, 0.006, 1.35, true);
        };
    }
}
