package dev.runoff.forecast;

/** Something that a model needs of its data and real books often lack. {@code Fitting} sees to it beforehand. */
public enum DataNeed {
    /** An exposure above 0 for every origin that has amounts. */
    POSITIVE_EXPOSURE,
    /** In every column, a cell of an origin that has business. */
    BUSINESS_IN_EVERY_COLUMN,
    /** An amount other than 0 somewhere. */
    SOME_AMOUNT,
    /** Incurred amounts beside the paid ones, so that an origin with either has business. */
    INCURRED
}
