package dev.runoff.recipe;

/** What a source can give. */
public enum Quantity {
    PAID("paid", true),
    INCURRED("incurred", true),
    CASE_RESERVE("caseReserve", true),
    COUNTS("counts", false),
    REPORTED_COUNTS("reportedCounts", false),
    CLOSED_COUNTS("closedCounts", false),
    EXPOSURE("exposure", true);

    /** Its name in a source. */
    public final String field;

    public final boolean isMoney;

    Quantity(String field, boolean isMoney) {
        this.field = field;
        this.isMoney = isMoney;
    }

    /** Whether it is a part of the cost of claims. */
    public boolean isLoss() {
        return isMoney && this != EXPOSURE;
    }
}
