package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Adjustments", about = "These come from the restatements before a fit.")
public enum AdjustmentCode implements WarningCode {
    @Caution("The adjustment changes little or nothing under this model.")
    ADJUSTMENT_IDLE,
    @Caution("A rate is 100% or more. Write 5% as 0.05.")
    LARGE_RATE,
    @Note("Some rate changes lie after the valuation. They count in today's rate level.")
    CHANGES_AFTER_VALUATION,
    @Note("Under `inflation`, the model's parameters and any expected loss ratio are in the latest period's money.")
    FITTED_IN_LATEST_MONEY,
    @Note("Under `inflation`, the movement across a gap is restated as if it had been paid evenly.")
    GAP_INFLATED_EVENLY,
    @Caution("Under `inflation`, a gap hides some case reserves, so those incurred amounts count as unknown.")
    INCURRED_NOT_RESTATED,
    @Caution("`inflation` restates the losses but not the premiums, so past inflation may count twice. Add `on-level`.")
    PREMIUMS_NOT_RESTATED,
    @Caution(
            "`case-adequacy` or `settlement-rate` left some cells as they are, for lack of counts, open claims or positive amounts.")
    CELLS_NOT_RESTATED,
    @Note(
            "Under `settlement-rate`, a cell would have closed more claims than were reported, and closes those reported.")
    CLOSED_COUNT_CAPPED,
    @Caution("`settlement-rate` changes some paid amounts more than threefold.")
    RESTATED_FAR,
    @Caution(
            "`case-adequacy` follows `inflation` and has a trend of its own, which should then be the growth beyond inflation alone.")
    TREND_COUNTED_TWICE
}
