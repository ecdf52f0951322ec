package dev.runoff.web.limits;

import dev.runoff.work.Deadline;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * What one request has spent on reading, computing and writing. All its steps share one deadline, and all its waits for
 * a turn share the patience.
 */
final class RequestBudget {
    private final Duration deadline;
    private long workNanos;
    private long queueNanos;
    private double readingOperations;

    RequestBudget(Duration deadline) {
        this.deadline = deadline;
    }

    <T> T work(Supplier<T> step) {
        long start = System.nanoTime();
        try {
            return Deadline.within(deadline, workNanos, step);
        } finally {
            workNanos += System.nanoTime() - start;
        }
    }

    /** The time that a client takes to receive is not work; {@link TransferPace} bounds it. */
    void waitedForClient(long nanos) {
        workNanos -= nanos;
        Deadline.postpone(nanos);
    }

    void queued(long nanos) {
        queueNanos += nanos;
    }

    long queueNanos() {
        return queueNanos;
    }

    void read(double operations) {
        readingOperations += operations;
    }

    double readingOperations() {
        return readingOperations;
    }
}
