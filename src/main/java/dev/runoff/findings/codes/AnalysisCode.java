package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "Portfolios, aggregations and tariffs",
        about = "These come from the routes of those names, and from joint estimates.")
public enum AnalysisCode implements WarningCode {
    @Caution(
            "Some lines are correlated on the others' longer periods. Part of their error counts as independent, which can understate the total's.")
    LINES_AGGREGATED,
    @Caution("The lines have different valuation dates. Their cells are still paired by position.")
    VALUATIONS_DIFFER,
    @Caution("An origin has different ages in two lines. Origins are paired by age, not by label.")
    ORIGINS_SHIFTED,
    @Caution(
            "Some lines' incurred movements are paired with the others' payments, so an estimated correlation can be too low.")
    LAYERS_DIFFER,
    @Caution("A `paid-incurred` line is paired through its paid cells alone, which can understate the total's error.")
    INCURRED_NOT_CORRELATED,
    @Caution("The estimated correlation is pulled towards 0, because the lines differ in size, mesh or model.")
    CORRELATION_ATTENUATED,
    @Caution(
            "Some lines move together exactly, as with copies or more lines than free cells. Do not rely on the diversification.")
    CORRELATION_SINGULAR,
    @Note(
            "Too many cells are linked for the exact likelihood, so each line's were made independent alone and then paired.")
    CORRELATION_BY_CELL,
    @Note("The summary of a large portfolio leaves out the errors of its origins and cash flows.")
    PART_ERRORS_LEFT_OUT,
    @Note(
            "In a joint estimate, some steps give no covariance between the lines, so they were fitted line by line and count as independent.")
    STEPS_FITTED_SEPARATELY,
    @Caution(
            "In a joint estimate, a line's reserve lies further from its own chain ladder's than that one's parameter error. Raise `separateLast`.")
    JOINT_FIT_UNSTABLE,
    @Caution("The first aggregated origin is shorter than the others, so its pattern differs and can distort a fit.")
    SHORT_FIRST_ORIGIN,
    @Note("The valuation lies inside a period, so the first aggregated column is shorter than the others.")
    SHORT_FIRST_AGE,
    @Caution(
            "Known amounts lie in coarse cells that are not wholly known, or beyond the last whole column. They are the `remainder`.")
    PART_PERIODS_LEFT_OUT,
    @Caution(
            "The aggregation keeps development periods whole, so its diagonals are not calendar periods and the timing of cash flows is approximate.")
    DIAGONALS_NOT_CALENDAR,
    @Caution("Some cells of the tariff have a negative rate.")
    NEGATIVE_RATES,
    @Note("The tariff is a product of two additive fits, so its relativities hold only at the base levels.")
    RELATIVITIES_AT_BASE,
    @Note("The lognormal correction is in the tariff's rates, but not in its base rate or relativities.")
    RELATIVITIES_UNCORRECTED,
    @Note("A rating factor has no test, which needs two levels, spare cells and no negative amount.")
    TEST_UNAVAILABLE
}
