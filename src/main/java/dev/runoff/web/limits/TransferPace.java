package dev.runoff.web.limits;

import dev.runoff.work.Limits;
import java.time.Duration;

/**
 * Bounds the time that a client keeps the service waiting while it sends or receives. A timeout on each read would not:
 * a client that trickles its bytes could hold a thread and its memory for ever.
 */
final class TransferPace {
    /** 100 kB a second. */
    private static final long NANOS_A_BYTE = 10_000;

    /** A short deadline is meant for computations, and must not cut off a client on an ordinary network. */
    private static final Duration LEAST_GRACE = Duration.ofSeconds(20);

    private long creditNanos;

    TransferPace(Duration grace) {
        this.creditNanos = grace.toNanos();
    }

    static TransferPace under(Limits limits) {
        return new TransferPace(limits.deadline().compareTo(LEAST_GRACE) > 0 ? limits.deadline() : LEAST_GRACE);
    }

    void moved(int bytes, long nanos) {
        creditNanos += bytes * NANOS_A_BYTE - nanos;
    }

    boolean isTooSlow() {
        return creditNanos < 0;
    }
}
