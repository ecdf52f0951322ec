package dev.runoff.triangle;

/** What a layer of a triangle holds. Whatever treats all layers alike goes through this list. */
public enum Measure {
    PAID("values", "Paid", true),
    COUNTS("counts", "Claim counts", false),
    INCURRED("incurred", "Incurred", true),
    REPORTED_COUNTS("reportedCounts", "Claims reported", false),
    CLOSED_COUNTS("closedCounts", "Claims closed", false);

    /** Its name in a request. */
    public final String field;

    public final String title;
    public final boolean isMoney;

    Measure(String field, String title, boolean isMoney) {
        this.field = field;
        this.title = title;
        this.isMoney = isMoney;
    }

    public String pointer() {
        return "/triangle/" + field;
    }
}
