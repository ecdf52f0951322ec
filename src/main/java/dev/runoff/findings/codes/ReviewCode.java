package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Reviews", about = "These concern the selected figures and their risk.")
public enum ReviewCode implements WarningCode {
    @Caution("Some segments have a `problem`, so the book has no total.")
    SEGMENTS_FAILED,
    @Note("A method without weight failed.")
    METHOD_FAILED,
    @Caution("A segment has no valuation date, and was taken to share that of the others.")
    VALUATION_ASSUMED,
    @Caution("A later selection for all origins undoes an origin's own.")
    SELECTION_OVERRIDDEN,
    @Caution("An ultimate that you set is below what has been paid.")
    ULTIMATE_BELOW_PAID,
    @Caution("An ultimate that you set is below what is incurred.")
    ULTIMATE_BELOW_INCURRED,
    @Caution(
            "An origin's reserve is below its case reserves. It is a note unless the segment's is below three quarters of them.")
    NEGATIVE_IBNR,
    @Note("An origin is not fully earned, and the reserve leaves out the losses after the valuation.")
    UNEARNED_LEFT_OUT,
    @Note("An origin is not fully earned, and the reserve includes the losses after the valuation.")
    UNEARNED_INCLUDED,
    @Caution("An origin's earned ultimate is less than what is paid or incurred already.")
    EARNED_BELOW_KNOWN,
    @Caution("The newest origin's exposure seems to be the part earned so far. Give that of its whole period.")
    EXPOSURE_LOOKS_EARNED,
    @Caution(
            "The newest origin's loss ratio, or without premiums its ultimate, lies a factor of 1.5 outside those of the five before it.")
    UNENDED_ORIGIN_OUT_OF_LINE,
    @Caution("The default correlation between segments was used.")
    CORRELATION_ASSUMED,
    @Caution("The selected reserve or the risk model's is too near 0 to scale by, so the distribution was shifted.")
    RISK_SHIFTED,
    @Caution("The selected reserve is more than twice the risk model's, or less than half.")
    RESERVE_FAR_FROM_RISK_MODEL,
    @Caution("The risk model failed or has no error, so the segment and the book have no risk figures.")
    RISK_UNAVAILABLE,
    @Note(
            "The paid chain ladder gives no run-off of the risk, so the cost of capital splits the variance as the cash flows are split.")
    RUN_OFF_BY_CASH_FLOW,
    @Caution("The quantile at the chosen level lies below the mean.")
    NEGATIVE_RISK_ADJUSTMENT,
    @Caution(
            "The earlier origins show a season or growth, so the share of time is not the share that is earned. The message suggests a share for `earned`.")
    UNEVEN_EARNING
}
