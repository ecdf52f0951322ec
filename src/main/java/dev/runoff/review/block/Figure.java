package dev.runoff.review.block;

/** The figures of a block that add up. One that a part lacks is NaN, and so is absent from every total. */
public enum Figure {
    EXPOSURE,
    PAID,
    RECONSTRUCTED,
    INCURRED,
    CASE_RESERVE,
    RESERVE,
    ULTIMATE,
    UNEARNED,
    DISCOUNTED,
    /** Only a segment's total and the sums of such have the last two. */
    EXPENSES,
    DISCOUNTED_EXPENSES
}
