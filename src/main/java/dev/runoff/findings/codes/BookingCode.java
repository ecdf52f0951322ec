package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "The booked figure",
        about = "These concern reinsurance, expenses, groups, scenarios and what was booked.")
public enum BookingCode implements WarningCode {
    @Caution(
            "The ceded amounts of some origins are above the gross ones, or the ceded reserve is above the gross reserve.")
    CEDED_ABOVE_GROSS,
    @Note("The net distribution is the gross one, scaled. That overstates the net risk under excess of loss.")
    NET_RISK_SCALED,
    @Caution("Only one of the two reviews has this segment's reinsurance, so its ceded amounts count as transferred.")
    CESSION_TRANSFERRED,
    @Caution("The IBNR is so far below 0 that the claims handling expenses are negative.")
    NEGATIVE_EXPENSES,
    @Caution("A stated reserve is below its own case reserves.")
    STATED_BELOW_CASE_RESERVES,
    @Caution("Some segments lack a tag, so its groups do not add up to the book.")
    TAG_MISSING,
    @Caution("No method takes one of the segment's patterns. Give a method `usesPattern`.")
    PATTERN_UNUSED,
    @Caution(
            "History has no ultimate for some origins, so a method with `priorFromHistory` uses its own loss ratio there. It is a note if only the newest lack one.")
    PRIOR_NOT_BOOKED,
    @Caution("A scenario's `lossRatio` does not reach a segment that has no exposure.")
    SCENARIO_LACKS_EXPOSURE,
    @Caution(
            "The figures that are computed today differ from those in `history` for the same valuation. The booked ones stand, and the movement shows the difference as `restated`.")
    DIFFERS_FROM_BOOKED,
    @Note("Some segments have no history at a valuation, so the book's development table is blank there.")
    DEVELOPMENT_INCOMPLETE,
    @Caution("The two reviews name different currencies or units, and their amounts are compared as they stand.")
    UNITS_DIFFER,
    @Caution(
            "A roll-forward could not add the previous figures to `history`, because that review fails. It is a note if a review has no date.")
    HISTORY_NOT_KEPT,
    @Caution("A stated reserve was carried unchanged. State today's reserve and what has been paid.")
    STATED_CARRIED,
    @Caution("The review's title or note was carried unchanged, and may still speak of the last valuation.")
    WORDS_CARRIED
}
