package dev.runoff.findings.codes;

@WarningCode.Topic(title = "The data", about = "The triangle is valid, but looks like a slip or lacks something.")
public enum DataCode implements WarningCode {
    @Caution("Increments keep their level with age, or cumulatives fall away. Check `basis`.")
    BASIS_DOUBTFUL,
    @Caution(
            "Some origins end before the latest diagonal, and their missing cells count as reconstructed, not as reserve. Look for a stray cell, a missing row, or rows with the newest first.")
    ORIGINS_BEHIND_VALUATION,
    @Caution(
            "Nothing moves on the latest diagonals. If the future is padded with zeros, or `asOf` is too late, the reserve is too low.")
    QUIET_DIAGONALS,
    @Caution("One cell alone moves on the latest diagonal. If its date is wrong, so is the valuation.")
    LONE_MOVEMENT,
    @Caution(
            "Every origin is known up to the last column, so only a tail is left to reserve. A projection may fill the future.")
    NO_FUTURE_CELLS,
    @Caution(
            "Labels such as `2025Q1` or 6, 18, 30 contradict the default of `originMonths`, `developmentMonths` or `firstAgeMonths`.")
    LABELS_SUGGEST_OTHER_PERIODS,
    @Note("An origin lacks paid or incurred at the valuation, so it and the total have no case reserve or IBNR.")
    CASE_RESERVE_UNKNOWN,
    @Caution(
            "In total, incurred is below paid at the valuation. The layers may be swapped, or `incurred` may hold case reserves alone.")
    INCURRED_BELOW_PAID,
    @Caution("Every amount is 0, so the reserve of 0 says nothing of the risk.")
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
    @Caution(
            "An origin stands at 0, so the chain ladder, `munich` or a consensus without premiums gives it no reserve.")
    ZERO_LATEST,
    @Caution(
            "The triangle is too young to show how claims develop, and the model has no tail, so the IBNR is probably too low.")
    NO_DEVELOPMENT_HISTORY,
    @Caution("An origin's incurred is materially below its paid at the valuation.")
    NEGATIVE_CASE_RESERVE
}
