package dev.runoff.web.limits;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * A bounded pool with a bounded queue, served in order of arrival. A computation needs both a turn and its memory. It
 * runs on the thread that brought it, which saves a hand-off and keeps the request's log context.
 */
public final class Lane {
    private final String name;
    private final int threads;
    private final int queueLength;
    private final Duration patience;
    private final long memory;

    private final Deque<Object> queue = new ArrayDeque<>();
    private int running;
    private long usedBytes;
    private double operationsAhead;

    Lane(String name, CapacitySettings settings, long memory) {
        this.name = name;
        this.threads = settings.threadsOrCores();
        this.queueLength = settings.queue();
        this.patience = settings.patience();
        this.memory = memory;
    }

    /**
     * Waits for a turn and takes the memory. {@link #endTurn} and {@link #free} give them back.
     *
     * @param underWay whether part of the answer may have been sent, so that it is too late to refuse
     */
    synchronized void enter(double operations, long bytes, boolean underWay) {
        boolean mustWait = !queue.isEmpty() || !hasRoom(bytes);
        if (mustWait && !underWay && queue.size() >= queueLength) {
            throw busy("the queue of " + queueLength + " is full (runoff.capacity.queue)");
        }
        if (mustWait) {
            awaitTurn(operations, bytes, underWay);
        }
        running++;
        usedBytes += bytes;
        operationsAhead += operations;
    }

    private void awaitTurn(double operations, long bytes, boolean underWay) {
        Object ticket = new Object();
        long end = System.nanoTime() + patience.toNanos();
        queue.add(ticket);
        operationsAhead += operations;
        try {
            while (!ticket.equals(queue.peek()) || !hasRoom(bytes)) {
                long left = underWay ? Long.MAX_VALUE : end - System.nanoTime();
                if (left <= 0) {
                    throw busy("no turn came within " + Words.number(patience.toMillis() / 1000.0)
                            + " s (runoff.capacity.patience)");
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy("the service is stopping");
        } finally {
            queue.remove(ticket);
            operationsAhead -= operations;
            notifyAll();
        }
    }

    private boolean hasRoom(long bytes) {
        return running < threads && usedBytes + bytes <= memory;
    }

    synchronized void endTurn(double operations) {
        running--;
        operationsAhead -= operations;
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
        return running;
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
