package dev.runoff.findings.codes;

@WarningCode.Topic(title = "The consensus", about = "These come from the default model.")
public enum ConsensusCode implements WarningCode {
    @Caution("The request's constants lack the set that this triangle needs, so the defaults were used.")
    CONSTANTS_UNUSED,
    @Caution(
            "No origin has a positive exposure, so there are no Cape Cod members. It is a note if the exposure is by cell.")
    EXPOSURE_UNUSED,
    @Caution("The incurred amounts cannot be developed, so the reserve rests on the payments and has no tail.")
    INCURRED_UNUSED,
    @Caution("The amounts collapse or change sign in some steps, so their factors were raised to a floor.")
    FACTORS_BOUNDED,
    @Caution("Some members lie so far from the others that they lost weight. It is a note if they had little.")
    MEMBERS_DISAGREE,
    @Caution("The amounts still grow by over 2% in the last columns, and the consensus adds no growth beyond them.")
    STILL_DEVELOPING
}
