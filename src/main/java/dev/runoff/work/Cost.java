package dev.runoff.work;

/**
 * The estimated size of a computation, known before it starts.
 *
 * @param operations arithmetic steps, at roughly a nanosecond each
 * @param bytes memory held at the peak, the answer included
 */
public record Cost(double operations, double bytes) {
    public static final Cost NONE = new Cost(0, 0);

    /** Both computations, with the memory of both held at once. */
    public Cost plus(Cost other) {
        return new Cost(operations + other.operations, bytes + other.bytes);
    }

    /** The computation repeated, each run freeing its memory before the next. */
    public Cost repeated(double times) {
        return new Cost(operations * times, bytes);
    }
}
