package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "Standard errors",
        about = "These question only a model's errors. A review gives them for its risk model alone.")
public enum ErrorCode implements WarningCode {
    @Caution(
            "Too few observations are left for a finite variance, as when no step has two link ratios. It is a note under a model that never has errors.")
    ERRORS_UNAVAILABLE,
    @Caution("Successive link ratios are correlated, by Mack's test at 5%, so the errors may be wrong.")
    FACTOR_CORRELATION,
    @Note("The errors treat the expected loss ratio as certain. Give `expectedLossRatioCv` to count its uncertainty.")
    PRIOR_TAKEN_AS_CERTAIN,
    @Caution(
            "A σ could not be estimated or extrapolated, and was taken as 0 or from its neighbours. If risk is left, give `sigma` or `priorSd`. It is a note where the case reserves show that the claims have settled.")
    SIGMA_ASSUMED,
    @Note("A step before the last has fewer than two link ratios, so its σ is extrapolated.")
    SIGMA_EXTRAPOLATED,
    @Caution("The steps give no sensible error for the tail, which takes that of the nearest step.")
    TAIL_ERROR_ASSUMED,
    @Note("The tail's error is read outside the ages that were fitted.")
    TAIL_ERROR_EXTRAPOLATED,
    @Caution("The triangle is smaller, longer or coarser than those on which the consensus's intervals were tested.")
    UNLIKE_CALIBRATION,
    @Note("The one-year view holds today's selections and tail fixed.")
    ONE_YEAR_SELECTIONS_FIXED,
    @Caution("The bootstrap's one-year view holds the tail fixed.")
    ONE_YEAR_TAIL_FIXED,
    @Note("There is no one-year view, for the reason in the message.")
    ONE_YEAR_UNAVAILABLE,
    @Caution("Cells with almost no fitted mean give most of the dispersion, so the errors are probably far too high.")
    DISPERSION_INFLATED,
    @Caution("The errors rest on the link ratios that remain after the extreme ones were dropped.")
    EXTREMES_DROPPED,
    @Note("The errors treat the ultimate numbers of claims as certain.")
    CLAIMS_TAKEN_AS_CERTAIN
}
