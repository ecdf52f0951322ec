package dev.runoff.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Spreads numbered tasks over the cores. The calling thread always works, and borrows helpers only while they are idle,
 * so a nested or concurrent call never waits behind another.
 */
public final class Parallel {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final Semaphore IDLE_HELPERS = new Semaphore(CORES - 1);
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "runoff-helper");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /** The most tasks that one call runs at once. */
    public static int threads() {
        return CORES;
    }

    /** The results of tasks 0 to {@code count - 1} in order. If any fail, the lowest-numbered failure is thrown. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        Tasks<T> tasks = new Tasks<>(count, task);
        Deadline deadline = Deadline.current();
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        while (helpers < count - 1 && IDLE_HELPERS.tryAcquire()) {
            helpers++;
            HELPERS.execute(() -> {
                try {
                    Deadline.under(deadline, tasks::drain);
                } finally {
                    IDLE_HELPERS.release();
                    finished.release();
                }
            });
        }
        tasks.drain();
        finished.acquireUninterruptibly(helpers);
        return tasks.results();
    }

    private static final class Tasks<T> {
        private final IntFunction<T> task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReferenceArray<T> results;
        private final AtomicReferenceArray<@Nullable Throwable> failures;

        Tasks(int count, IntFunction<T> task) {
            this.task = task;
            this.results = new AtomicReferenceArray<>(count);
            this.failures = new AtomicReferenceArray<>(count);
        }

        Tasks<T> drain() {
            for (int index = next.getAndIncrement(); index < results.length(); index = next.getAndIncrement()) {
                try {
                    Deadline.check();
                    results.set(index, task.apply(index));
                } catch (RuntimeException | Error failure) {
                    failures.set(index, failure);
                    next.set(results.length());
                }
            }
            return this;
        }

        List<T> results() {
            List<T> ordered = new ArrayList<>(results.length());
            for (int index = 0; index < results.length(); index++) {
                Throwable failure = failures.get(index);
                if (failure instanceof RuntimeException exception) {
                    throw exception;
                }
                if (failure instanceof Error error) {
                    throw error;
                }
                ordered.add(results.get(index));
            }
            return ordered;
        }
    }
}
