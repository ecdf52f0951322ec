package dev.runoff.review.block;

/** Whose part of the claims a figure is. */
public enum Side {
    GROSS,
    CEDED,
    NET
}
