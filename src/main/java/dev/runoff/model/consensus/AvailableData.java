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
                new Calibration(List.of(0.112, 0.144, 0.073, 0.671), 0.911, 0.0221, 0.00358, 0.67, 0.336, 5.93, 2.9);
            case EXPOSURE -> new Calibration(List.of(0.121, 0.879), 3.94, 0.0454, 0.004, 2.17, 0.097, 9.69, 0.923);
            case INCURRED -> new Calibration(List.of(0.254, 0.746), 0.744, 0.0204, 0.00297, 1.06, 0.512, 6.55, 2.65);
            case PAID_ALONE -> new Calibration(List.of(1.0), 0.0, 0.0427, 0.00767, 3.63, 0.26, 5.7, 0.538);
        };
    }
}
