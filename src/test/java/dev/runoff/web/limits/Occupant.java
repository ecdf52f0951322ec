package dev.runoff.web.limits;

import static org.awaitility.Awaitility.await;

import dev.runoff.problem.Refusal;
import dev.runoff.work.Cost;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** A request on its own thread that computes, and then writes its answer, for as long as the test says. */
final class Occupant implements AutoCloseable {
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();
    private final Semaphore steps = new Semaphore(0);
    private final Thread thread;

    Occupant(Capacity capacity, Cost cost) {
        thread = new Thread(() -> {
            try (Capacity.Lease lease = capacity.open()) {
                lease.hold(1);
                capacity.run(cost, () -> {
                    started.complete(true);
                    steps.acquireUninterruptibly();
                    return 0;
                });
                steps.acquireUninterruptibly();
            } catch (Refusal refusal) {
                started.completeExceptionally(refusal);
            }
        });
        thread.start();
    }

    Occupant computing() {
        started.join();
        return this;
    }

    boolean hasStarted() {
        return started.isDone();
    }

    void endComputation() {
        steps.release();
    }

    @Override
    public void close() {
        steps.release(2);
        await().until(() -> !thread.isAlive());
    }
}
