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
    DISCOUNTED
}
