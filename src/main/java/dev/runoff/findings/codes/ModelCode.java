package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Other models", about = "These come from the other models, and from the fits of a tariff.")
public enum ModelCode implements WarningCode {
    @Caution(
            "Premiums and loss ratios expect over five times what has emerged, or less than a fifth. Check their units.")
    PRIOR_FAR_FROM_DATA,
    @Caution("Under `expected-loss`, an origin's amounts already exceed its expected loss.")
    EXPECTED_LOSS_EXCEEDED,
    @Caution(
            "Under `munich`, the correction drives paid and incurred apart, so the data do not behave as the method assumes.")
    NEGATIVE_LAMBDA,
    @Caution(
            "Under `munich`, the reserve would lie far outside those of the two chain ladders, as when a column has a tiny ρ. The answer is the layer's plain chain ladder.")
    CORRECTION_UNSTABLE,
    @Caution("Under `case-outstanding`, no origin had a case reserve at the start of a step.")
    NO_CASE_RESERVES,
    @Caution("Under `case-outstanding`, an origin of up to 24 months has no case reserve, and so gets no reserve.")
    ZERO_CASE_RESERVE,
    @Caution("Under `case-outstanding`, a case reserve changes sign or grows more than fivefold in a step.")
    EXTREME_CASE_RATIOS,
    @Caution("Under `per-claim-closed`, the share of claims that are closed falls with age.")
    DISPOSAL_FALLS,
    @Caution("Under `per-claim-closed`, a column's average payment is negative.")
    NEGATIVE_SEVERITY,
    @Caution("Under `per-claim-closed`, no claim closed in some columns, so they have no average payment of their own.")
    NO_CLOSURES,
    @Caution("Under `per-claim-closed`, the pooled columns had no closed claims, so earlier ones joined the pool.")
    POOL_WIDENED,
    @Note("Under `credibility`, some columns have no data, so their forecast is the prior.")
    FORECAST_FROM_PRIOR,
    @Note("Under `credibility`, no prior means were given, so each column's average is used.")
    NO_PRIOR_MEAN,
    @Note("Under `credibility`, no prior standard deviations were given, so each column's own is used.")
    NO_PRIOR_SD,
    @Caution(
            "Under `credibility`, a column's updated variance came out near or below 0, and is held at 1% of its prior.")
    VARIANCE_FLOORED,
    @Caution("Under `credibility`, origins of very different sizes have equal weights.")
    UNEQUAL_VOLUMES,
    @Note("Under `credibility`, early points of the evolution have no figures, for lack of data and priors.")
    EVOLUTION_INCOMPLETE,
    @Note("Unknown cells of `cellExposure` were estimated.")
    EXPOSURE_COMPLETED,
    @Caution(
            "The criterion cannot take amounts of 0, so a cross-classified fit or a tariff left those cells out and may be too high.")
    ZEROS_LEFT_OUT,
    @Caution(
            "The amounts of an origin, a column or a tariff's level add up to 0, so its forecast is 0 with no error. In a triangle it is a note, unless the origin is open and has business.")
    ZERO_MEANS,
    @Caution(
            "Under `cross-classified`, the amounts of an origin or a column add up to less than 0, and so does its mean.")
    NEGATIVE_MEANS,
    @Caution("Under `cross-classified`, some future cells have a negative mean.")
    NEGATIVE_FORECASTS,
    @Caution(
            "Under `cross-classified`, an origin or a column has no observation, so smoothing continues its neighbours.")
    EFFECTS_EXTRAPOLATED,
    @Caution(
            "Under `cross-classified`, the differences between effects have a standard deviation above 2, so smoothing hardly ties them.")
    EFFECTS_ERRATIC,
    @Caution(
            "The amounts still rise where the data end, and the smoothing of `cross-classified` or the trends of `trend-family` continue the rise.")
    DEVELOPMENT_RISING,
    @Caution(
            "Under `cross-classified`, a smoothed origin or column adds up to less than 0, but its forecast cannot change sign. This is common on incurred amounts.")
    RECOVERIES_SMOOTHED,
    @Caution(
            "Under `cross-classified`, past calendar shocks are taken out, and the errors assume that none is to come.")
    CALENDAR_RISK_OMITTED,
    @Caution("Under `cross-classified`, the data hardly determine the spread of the random calendar effects.")
    CALENDAR_SD_UNCERTAIN,
    @Caution("In a cross-classified fit or a tariff, the observed total is over 10% from the fitted one.")
    POOR_CALIBRATION,
    @Caution("The `correction` multiplies some forecasts by more than 1.5, or the calibration divides them by as much.")
    EXTREME_CORRECTION,
    @Caution(
            "A fit in logarithms gives medians, and the means of some cells, or under `trend-family` their sum, are over 1.5 times those.")
    EXTREME_SKEW,
    @Note("Too many cells are skewed for the chi-square test, so it neither confirms nor rejects the gamma model.")
    GAMMA_FIT_DOUBTFUL,
    @Note("The gamma shape could not be estimated as asked, so the errors use Pearson's dispersion.")
    SHAPE_UNAVAILABLE,
    @Note("The estimated Tweedie power lies at an end of its range, so `poisson` or `gamma` may do as well.")
    POWER_AT_BOUND,
    @Caution(
            "Under `growth-curve`, nearly all is paid in the first column, so the tail comes from the formula alone. Do not use the figure.")
    CURVE_DEGENERATE,
    @Caution(
            "Under `growth-curve`, the curve expects over twice the amounts that the data show beyond the first third of the columns.")
    CURVE_OVERSHOOTS,
    @Caution(
            "Under `growth-curve`, an origin's amounts add up to less than 0, so it takes no part and gets no reserve.")
    NEGATIVE_ORIGINS,
    @Caution(
            "Under `growth-curve`, no curve could follow columns that fall, so they were fitted as 0. The reserve allows for no recoveries.")
    FALLING_COLUMNS_LEVELLED,
    @Note("Under `growth-curve`, the movement across a gap was fitted as one sum.")
    GAP_FITTED_AS_SUM,
    @Caution(
            "Under `trend-family`, increments of 0 or below have no logarithm and are left out, so the forecast is probably too high.")
    NON_POSITIVE_LEFT_OUT,
    @Caution("Under `trend-family`, the data cannot measure a break or the calendar trend, so the fit leaves it out.")
    TREND_NOT_MEASURED,
    @Note("Under `trend-family`, the model chose the breaks, and its errors take them as known.")
    BREAKS_CHOSEN,
    @Caution(
            "Under `trend-family`, the calendar trend that goes on raises amounts by over 25% a year, or lowers them by over 20%.")
    STEEP_TREND,
    @Caution(
            "Under `paid-incurred`, `case-outstanding` or `trend-family`, the reserve is over twice the largest of the case reserves and what the chain ladders leave unpaid. A few irregular cells drive it.")
    ABOVE_CHAIN_LADDERS,
    @Caution(
            "Under `paid-incurred`, some future periods show net recoveries, because amounts fell at late ages or case reserves are low.")
    NEGATIVE_CASH_FLOWS,
    @Caution(
            "Under `paid-incurred`, the book is empty until three or more origins have amounts in one period, as after a takeover. Those are read as opening balances, not as late claims.")
    LATE_RECORDS,
    @Caution("Under `changing-settlement`, cumulatives below 1 were taken as 1. Give amounts in units, not thousands.")
    CUMULATIVES_FLOORED,
    @Caution("Under `changing-settlement`, there are so few data that the priors set much of the answer.")
    PRIOR_DOMINATES,
    @Caution(
            "Under `changing-settlement`, the effective sample size is below 100, or R-hat is above 1.05. Use more simulations.")
    POOR_MIXING
}
