package dev.runoff.findings.codes;

@WarningCode.Topic(
        title = "The change and the roll-forward",
        about = "These concern the step from one review to the next.")
public enum ChangeCode implements WarningCode {
    @Caution("The previous review fails, or its settings fail on today's data, so there is no `change`.")
    CHANGE_UNAVAILABLE,
    @Note("The previous review has the same valuation, so the change shows only what was altered since.")
    SAME_VALUATION,
    @Caution("The months between the valuation dates are not those by which the origins have aged.")
    VALUATIONS_DISAGREE,
    @Caution("No origin has the same label and length in both reviews, so all count as new.")
    NO_COMMON_ORIGINS,
    @Caution(
            "The previous review has no segment of this id. It is a caution in a roll-forward, and for a stated reserve without `occurred`. Otherwise it is a note.")
    NEW_SEGMENT,
    @Caution("Some segments of the previous review are gone.")
    CLOSED_SEGMENTS,
    @Caution("Some origins have left the triangle. It is a note in a roll-forward, or if they had no reserve.")
    DROPPED_ORIGINS,
    @Caution("Amounts that the previous review knew have changed.")
    RESTATED_HISTORY,
    @Note("The exposure of some origins has changed.")
    RESTATED_EXPOSURE,
    @Note("Today's triangle has no diagonal at the previous valuation, so a restatement counts as an actual amount.")
    AGES_SHIFTED,
    @Caution("The last column is younger than before, and the development between is lost.")
    TRIANGLE_ENDS_EARLIER,
    @Caution("The new triangle lacks a layer that the previous one had.")
    LAYERS_MISSING,
    @Caution(
            "The ages have shifted, so an exclusion or a diagonal went to the nearest. It is a note for steps, for a tail's ages, and for diagonals that were only renumbered.")
    SETTING_MOVED,
    @Caution("A setting was filled in for a new origin, column, step, segment or period. Give your own.")
    SETTING_EXTENDED,
    @Caution(
            "A setting could not be moved to today's triangle, and was left out or copied as it stood. It is a note for an exclusion that left with its origin.")
    SETTING_NOT_CARRIED,
    @Caution("The ages have shifted, so the credibility priors were left out.")
    PRIORS_NOT_CARRIED,
    @Caution("A selection's origins are gone, so it was left out.")
    SELECTION_NOT_CARRIED,
    @Note("The ages have shifted, so your own factors were interpolated to today's steps.")
    FACTORS_INTERPOLATED,
    @Note("A tail's factor or periods were changed so that it stands for the same development.")
    TAIL_REBASED,
    @Caution("An ultimate that you set was carried unchanged.")
    ULTIMATE_CARRIED,
    @Caution("A new origin takes the general weights, and not those of the origin before it.")
    NEW_ORIGIN_UNSELECTED,
    @Caution("The discount rates are those of the previous valuation.")
    DISCOUNT_RATES_CARRIED,
    @Caution("The carried request would be refused until the named field is changed.")
    NEEDS_EDITING,
    @Caution("The previous triangle had `earned` and the new one has none, so the calendar decides what is earned.")
    EARNED_NOT_CARRIED
}
