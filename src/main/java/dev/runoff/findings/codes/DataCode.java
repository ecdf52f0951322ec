package dev.runoff.findings.codes;

@WarningCode.Topic(title = "The data", about = "The triangle is valid, but looks like a slip or lacks something.")
public enum DataCode implements WarningCode {
    @Caution("The rows rise or fall with age as those of the other basis do. Check `basis`.")
    BASIS_DOUBTFUL,
    @Caution("Some origins end before the latest diagonal. Their missing cells count as reconstructed, not as reserve.")
    ORIGINS_BEHIND_VALUATION,
    @Caution("Nothing moves on the latest diagonals. If they are a future padded with zeros, the reserve is too low.")
    QUIET_DIAGONALS,
    @Caution("One cell alone moves on the latest diagonal. If its date is wrong, so is the valuation.")
    LONE_MOVEMENT,
    @Caution("Every origin is known up to the last column, so only a tail is left to reserve.")
    NO_FUTURE_CELLS,
    @Caution("The labels contradict a length of period that was left to its default.")
    LABELS_SUGGEST_OTHER_PERIODS,
    @Note("An origin lacks paid or incurred at the valuation, so it and the total have no case reserve or IBNR.")
    CASE_RESERVE_UNKNOWN,
    @Caution("In total, incurred is below paid at the valuation. The layers may be swapped.")
    INCURRED_BELOW_PAID,
    @Caution("Every amount is 0, so the forecast of 0 says nothing of the risk.")
    NO_AMOUNTS,
    @Caution(
            "Only origins without amounts have reached the last columns, so the model was fitted without those columns.")
    COLUMNS_WITHOUT_BUSINESS,
    @Caution("An exposure was negative, or 0 beside amounts. The model used the exposure that the amounts imply.")
    EXPOSURE_REPLACED,
    @Note("The movement across a gap counts in the latest amount, but not in the fit.")
    GAP_LEFT_OUT,
    @Caution("Unknown increments were filled by the pattern, and the errors treat them as known.")
    HOLES_RECONSTRUCTED,
    @Note("Some cumulative amounts are negative. They enter the variances by their size.")
    NEGATIVE_CUMULATIVES,
    @Caution("An origin stands at 0, so the chain ladder gives it no reserve.")
    ZERO_LATEST
}
