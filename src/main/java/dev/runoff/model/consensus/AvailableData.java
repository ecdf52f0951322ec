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
                new Calibration(List.of(0.108, 0.143, 0.044, 0.705), 0.91, 0.027, 0.0051, 0.78, 0.21, 5.3, 3.6);
            case EXPOSURE -> new Calibration(List.of(0.111, 0.889), 5.6, 0.037, 0.0041, 2.0, 0.064, 9.5, 1.2);
            case INCURRED -> new Calibration(List.of(0.256, 0.744), 0.86, 0.023, 0.0046, 1.0, 0.5, 5.3, 1.5);
            case PAID_ALONE -> new Calibration(List.of(1.0), 0.0, 0.051, 0.0042, 4.4, 0.18, 5.5, 1.1);
        };
    }
}
