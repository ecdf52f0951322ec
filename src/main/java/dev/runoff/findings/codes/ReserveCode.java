package dev.runoff.findings.codes;

@WarningCode.Topic(title = "The reserve", about = "These concern the answer, whichever model gave it.")
public enum ReserveCode implements WarningCode {
    @Caution(
            "The reserve is negative, so it expects recoveries to exceed further payments. A setting or a few negative cells may drive it.")
    NEGATIVE_RESERVE,
    @Caution("The reserve is more than 20 times all known amounts. A setting or a few small cells may drive it.")
    EXTREME_RESERVE,
    @Caution(
            "The standard error is more than three times the reserve, and above all known amounts. The data hardly determine the model.")
    EXTREME_ERROR,
    @Caution("The reserve is less than half of the case reserves, as under a paid model on a book that pays late.")
    RESERVE_BELOW_CASE_RESERVES,
    @Caution("The newest origin has not ended, so an estimate's reserve includes losses that have not happened.")
    UNEXPIRED_EXPOSURE,
    @Caution(
            "Some origins are older than the last column. The part of their tail that is overdue falls in the first period.")
    OVERDUE_TAIL,
    @Caution("In some simulated runs a factor could not be refitted, and kept its estimate.")
    DEGENERATE_RUNS,
    @Caution("A few extreme runs pull the simulated mean far from the median.")
    MEAN_FAR_FROM_MEDIAN,
    @Caution("The Monte Carlo error is above 2% of the reserve. Use more simulations.")
    SIMULATION_NOISY,
    @Caution("A discount rate is below −2% or above 30%.")
    UNUSUAL_DISCOUNT_RATE
}
