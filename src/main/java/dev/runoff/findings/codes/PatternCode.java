package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "Factors and tails",
        about = "The chain ladder gives these, and so do the models that build on its factors or have a tail.")
public enum PatternCode implements WarningCode {
    @Caution("High and low link ratios cluster by calendar period, by Mack's test at 5%.")
    CALENDAR_EFFECT,
    @Caution("A step has no volume, so its factor is taken as 1.")
    NO_VOLUME,
    @Caution(
            "A cumulative is 0 and then moves, so it has no link ratio. It counts in the volume average, but not in σ.")
    ZERO_START,
    @Caution("A factor is 0 or negative, which wipes out or reverses every younger origin.")
    NON_POSITIVE_FACTORS,
    @Caution("The geometric average left out link ratios that are 0 or negative.")
    RATIOS_NOT_POSITIVE,
    @Note("Dropping would leave a step without link ratios, so none was dropped there.")
    TOO_FEW_TO_DROP,
    @Caution("More than half of each ultimate lies beyond the data.")
    HEAVY_TAIL,
    @Caution(
            "Running the tail curve for 100 years would change the ultimates by over 1%. It is a note if you changed `periods`.")
    TAIL_CUT_SHORT,
    @Caution("The inverse power is 1 or less, so the tail grows without bound and `periods` sets its size.")
    TAIL_DIVERGES,
    @Caution("The tail curve leaves out factors at or below 1, and may be too high.")
    TAIL_IGNORES_FACTORS,
    @Note("The factors show no decay, so a fixed tail is all paid in the period after the last column.")
    TAIL_TIMING_ASSUMED,
    @Caution(
            "No tail curve fits the steps after the origins have ended, so the steps of growing exposure were fitted too.")
    TAIL_FITTED_TO_GROWTH
}
