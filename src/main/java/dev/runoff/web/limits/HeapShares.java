package dev.runoff.web.limits;

/**
 * How the heap is divided, in bytes. The shares are separate so that a request never waits for memory of a kind that it
 * holds, and so that no kind of request can starve another.
 *
 * @param heavy heavy computations and their answers
 * @param medium medium computations and their answers
 * @param bodies bodies, parsed requests, and small computations
 */
record HeapShares(long heavy, long medium, long bodies) {
    /** For the framework, the connections and the collector. */
    private static final long SET_ASIDE = 80L << 20;

    static HeapShares of(long heap) {
        long percent = Math.max(heap - SET_ASIDE, heap / 4) / 100;
        return new HeapShares(62 * percent, 10 * percent, 28 * percent);
    }
}
