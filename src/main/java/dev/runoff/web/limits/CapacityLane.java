package dev.runoff.web.limits;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A bounded pool with a bounded queue, served in order of arrival. A computation needs both a turn and its memory. It
 * runs on the thread that brought it, which saves a hand-off and keeps the request's log context.
 */
public final class CapacityLane {
    private static final long STALL_NANOS = 100_000_000;

    private final String name;
    private final int threads;
    private final int queueLength;
    private final Duration patience;
    private final long memory;

    private final Deque<Turn> queue = new ArrayDeque<>();
    private final List<Turn> running = new ArrayList<>();
    private long usedBytes;
    private double operationsAhead;

    CapacityLane(String name, CapacitySettings settings, long memory) {
        this.name = name;
        this.threads = settings.threadsOrCores();
        this.queueLength = settings.queue();
        this.patience = settings.patience();
        this.memory = memory;
    }

    /** One computation's place on a core. */
    static final class Turn {
        private final double operations;
        private volatile boolean onNetwork;
        private volatile long networkSince;

        private Turn(double operations) {
            this.operations = operations;
        }

        void beginTransfer() {
            networkSince = System.nanoTime();
            onNetwork = true;
        }

        void endTransfer() {
            onNetwork = false;
        }

        /** A turn that waits for a slow client leaves its core to the next in the queue. */
        private boolean usesCore() {
            return !onNetwork || System.nanoTime() - networkSince < STALL_NANOS;
        }
    }

    /**
     * Waits for a turn and takes the memory. {@link #endTurn} and {@link #free} give them back.
     *
     * @param waitedNanos the part of the patience that the request has used
     * @param underWay whether part of the answer may have been sent, so that it is too late to refuse
     */
    synchronized Turn enter(double operations, long bytes, long waitedNanos, boolean underWay) {
        boolean mustWait = !queue.isEmpty() || !hasRoom(bytes);
        if (mustWait && !underWay && queue.size() >= queueLength) {
            throw busy("the queue of " + queueLength + " is full (runoff.capacity.queue)");
        }
        Turn turn = new Turn(operations);
        if (mustWait) {
            await(turn, bytes, patience.toNanos() - waitedNanos, underWay);
        }
        running.add(turn);
        usedBytes += bytes;
        operationsAhead += operations;
        return turn;
    }

    private void await(Turn turn, long bytes, long mostNanos, boolean underWay) {
        long end = System.nanoTime() + mostNanos;
        queue.add(turn);
        operationsAhead += turn.operations;
        try {
            while (!turn.equals(queue.peek()) || !hasRoom(bytes)) {
                long left = underWay ? Long.MAX_VALUE : end - System.nanoTime();
                if (left <= 0) {
                    throw busy("no turn came within " + Words.number(patience.toMillis() / 1000.0)
                            + " s (runoff.capacity.patience)");
                }
                // Nothing announces that a turn has stalled, so the first in the queue looks again.
                TimeUnit.NANOSECONDS.timedWait(this, turn.equals(queue.peek()) ? Math.min(left, STALL_NANOS) : left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy("the service is stopping");
        } finally {
            queue.remove(turn);
            operationsAhead -= turn.operations;
            notifyAll();
        }
    }

    private boolean hasRoom(long bytes) {
        return usedBytes + bytes <= memory
                && running.stream().filter(Turn::usesCore).count() < threads;
    }

    synchronized void endTurn(Turn turn) {
        running.remove(turn);
        operationsAhead -= turn.operations;
        notifyAll();
    }

    synchronized void free(long bytes) {
        usedBytes -= bytes;
        notifyAll();
    }

    synchronized double secondsAhead() {
        return operationsAhead / 1e9 / threads;
    }

    long memory() {
        return memory;
    }

    public String name() {
        return name;
    }

    public synchronized int running() {
        return running.size();
    }

    public synchronized int waiting() {
        return queue.size();
    }

    public synchronized long usedBytes() {
        return usedBytes;
    }

    static Refusal busy(String reason) {
        return Refusal.of(
                ProblemCode.BUSY, "", reason + ": send the request again after the seconds in the header Retry-After");
    }
}
