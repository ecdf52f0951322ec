package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "Exhibits",
        about = "These come from `/v1/exhibits`. A review gives the two shifts for the methods that have weight.")
public enum ExhibitCode implements WarningCode {
    @Caution(
            "The latest diagonals have stronger or weaker case reserves, which biases the methods on incurred amounts.")
    CASE_STRENGTH_SHIFT,
    @Caution(
            "Claims on the latest diagonals were settled faster or more slowly, which biases the methods on paid amounts.")
    SETTLEMENT_SHIFT,
    @Caution("Some cells have more closed claims than reported ones.")
    CLOSED_ABOVE_REPORTED,
    @Note("The triangle is too small, or lacks the layers, for a test of case reserves or of settlement.")
    SHIFT_NOT_TESTED,
    @Note("The chain ladder cannot project the amounts or the counts, so some ultimate ratios are absent.")
    ULTIMATES_UNAVAILABLE
}
