package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Other models", about = "Each comes from the model that its meaning names.")
public enum ModelCode implements WarningCode {
    @Caution("Premiums and loss ratios expect five times more or less than has emerged. Check their units.")
    PRIOR_FAR_FROM_DATA,
    @Caution("Under `expected-loss`, an origin's amounts already exceed its expected loss.")
    EXPECTED_LOSS_EXCEEDED,
    @Caution("Under `munich`, the correction drives paid and incurred apart.")
    NEGATIVE_LAMBDA,
    @Caution("Under `munich`, the reserve lies far outside those of the two chain ladders.")
    CORRECTION_UNSTABLE,
    @Caution("Under `case-outstanding`, no origin had a case reserve at the start of a step.")
    NO_CASE_RESERVES,
    @Caution("Under `case-outstanding`, a young origin has no case reserve, and so gets no reserve.")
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
    @Caution("Under `credibility`, a column's updated variance was too low, and was raised to a floor.")
    VARIANCE_FLOORED,
    @Caution("Under `credibility`, origins of very different sizes have equal weights.")
    UNEQUAL_VOLUMES,
    @Note("Under `credibility`, early points of the evolution have no figures, for lack of data and priors.")
    EVOLUTION_INCOMPLETE,
    @Note("Unknown cells of `cellExposure` were estimated.")
    EXPOSURE_COMPLETED,
    @Caution("The criterion cannot take amounts of 0, so those cells were left out of the fit.")
    ZEROS_LEFT_OUT,
    @Caution("A level has only zeros, so its forecast is 0. It is a note where that hides no reserve.")
    ZERO_MEANS,
    @Caution(
            "Under `cross-classified`, the amounts of an origin or a column add up to less than 0, and so does its mean.")
    NEGATIVE_MEANS,
    @Caution("Under `cross-classified`, some future cells have a negative mean.")
    NEGATIVE_FORECASTS,
    @Caution("Under `cross-classified`, smoothing supplies effects that have no data of their own.")
    EFFECTS_EXTRAPOLATED,
    @Caution("Under `cross-classified`, the smoothed effects still jump about.")
    EFFECTS_ERRATIC,
    @Caution("Under `cross-classified`, the smoothed development effects rise at the last ages.")
    DEVELOPMENT_RISING,
    @Caution(
            "Under `cross-classified`, smoothing gives a positive mean to a level whose amounts add up to less than 0.")
    RECOVERIES_SMOOTHED,
    @Caution(
            "Under `cross-classified`, past calendar shocks are taken out, and the errors assume that none is to come.")
    CALENDAR_RISK_OMITTED,
    @Caution("Under `cross-classified`, the data hardly determine the spread of the random calendar effects.")
    CALENDAR_SD_UNCERTAIN,
    @Caution("The fitted total lies far from the observed one.")
    POOR_CALIBRATION,
    @Caution("The calibration, or the correction for a fit in logarithms, multiplies the forecasts by a large factor.")
    EXTREME_CORRECTION,
    @Caution("The cells of a fit in logarithms are so skewed that their means are unreliable.")
    EXTREME_SKEW,
    @Note("Too many cells are skewed for the chi-square test, so it neither confirms nor rejects the gamma model.")
    GAMMA_FIT_DOUBTFUL,
    @Note("The gamma shape could not be estimated as asked, so the errors use Pearson's dispersion.")
    SHAPE_UNAVAILABLE,
    @Caution(
            "Under `growth-curve`, nearly all is paid in the first column, so the tail comes from the formula and not from the data.")
    CURVE_DEGENERATE,
    @Caution("Under `growth-curve`, the curve expects far more late development than the data show.")
    CURVE_OVERSHOOTS,
    @Caution("Under `growth-curve`, an origin's amounts add up to less than 0.")
    NEGATIVE_ORIGINS,
    @Caution("Under `growth-curve`, columns whose amounts fall were levelled so that a curve could be fitted.")
    FALLING_COLUMNS_LEVELLED,
    @Note("Under `growth-curve`, the movement across a gap was fitted as one sum.")
    GAP_FITTED_AS_SUM,
    @Caution("Under `paid-incurred`, the reserve is far above those of both chain ladders.")
    ABOVE_CHAIN_LADDERS,
    @Caution("Under `paid-incurred`, some future periods have negative payments.")
    NEGATIVE_CASH_FLOWS,
    @Caution(
            "Under `paid-incurred`, the book starts with opening balances for several origins, as when it is taken over.")
    LATE_RECORDS,
    @Caution("Under `changing-settlement`, cumulatives at or below 0 were raised so that they have a logarithm.")
    CUMULATIVES_FLOORED,
    @Caution("Under `changing-settlement`, there are so few data that the priors set much of the answer.")
    PRIOR_DOMINATES,
    @Caution("Under `changing-settlement`, the chains do not agree. Use more simulations.")
    POOR_MIXING
}
