package dev.runoff.triangle;

/** The size and mesh of a triangle, which is all that is needed to price the work on it. */
public record Extent(int origins, int ages, int originMonths, int developmentMonths) {

    public double cells() {
        return (double) origins * ages;
    }

    /** The number of development periods in one origin period. */
    public int agesPerOrigin() {
        return Math.max(1, originMonths / developmentMonths);
    }

    /** The number of calendar periods that the square spans. */
    public int periods() {
        return (origins - 1) * agesPerOrigin() + ages;
    }
}
