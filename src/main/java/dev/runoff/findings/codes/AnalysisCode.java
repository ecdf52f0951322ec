package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Portfolios, aggregations and tariffs", about = "These come from the routes of those names.")
public enum AnalysisCode implements WarningCode {
    @Caution("Some lines are correlated on the others' longer periods, which can understate the total's error.")
    LINES_AGGREGATED,
    @Caution("The lines have different valuation dates.")
    VALUATIONS_DIFFER,
    @Caution("An origin has different ages in two lines. Origins are paired by age, not by label.")
    ORIGINS_SHIFTED,
    @Caution("Some lines are fitted to incurred and others to paid.")
    LAYERS_DIFFER,
    @Caution("The incurred cells of some lines take no part in the correlation.")
    INCURRED_NOT_CORRELATED,
    @Caution("The estimated correlation is pulled towards 0, because the lines differ in size or model.")
    CORRELATION_ATTENUATED,
    @Caution("Some combination of the lines moves together exactly, so the diversification may be far off.")
    CORRELATION_SINGULAR,
    @Note(
            "The correlation is estimated cell by cell, because the lines' cells are linked in groups too large to take whole.")
    CORRELATION_BY_CELL,
    @Note("The summary of a large portfolio leaves out the errors of its origins and cash flows.")
    PART_ERRORS_LEFT_OUT,
    @Caution("The first aggregated origin is shorter than the others.")
    SHORT_FIRST_ORIGIN,
    @Note("The first aggregated column is shorter than the others.")
    SHORT_FIRST_AGE,
    @Caution("Amounts in periods that are not whole were left out of the aggregation.")
    PART_PERIODS_LEFT_OUT,
    @Caution("The aggregation keeps development periods whole, so its diagonals are not calendar periods.")
    DIAGONALS_NOT_CALENDAR,
    @Caution("Some cells of the tariff have a negative rate.")
    NEGATIVE_RATES,
    @Note("The tariff's structure is not multiplicative, so its relativities hold only at the base levels.")
    RELATIVITIES_AT_BASE,
    @Note("The tariff's relativities lack the correction for a fit in logarithms.")
    RELATIVITIES_UNCORRECTED,
    @Note("The test of a rating factor could not be made.")
    TEST_UNAVAILABLE
}
