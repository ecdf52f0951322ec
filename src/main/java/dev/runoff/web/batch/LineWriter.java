package dev.runoff.web.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Sends lines on a thread of its own, so that the request's thread can read on while the client is not yet reading. */
final class LineWriter implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 200;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "runoff-writer");
        thread.setDaemon(true);
        return thread;
    });

    private final OutputStream out;
    private final BooleanSupplier canReadAhead;
    private final Runnable readAhead;
    private Future<?> sending = CompletableFuture.completedFuture(null);

    LineWriter(OutputStream out, BooleanSupplier canReadAhead, Runnable readAhead) {
        this.out = out;
        this.canReadAhead = canReadAhead;
        this.readAhead = readAhead;
    }

    /** Starts to send the lines, once those before them have gone. */
    void send(List<byte[]> lines) throws IOException {
        awaitSent();
        sending = THREADS.submit(() -> {
            for (byte[] line : lines) {
                out.write(line);
                out.write('\n');
            }
            out.flush();
            return null;
        });
    }

    /** Waits for the thread in every case, since the response must not be touched after its request has ended. */
    @Override
    public void close() throws IOException {
        hasEndedWithin(Long.MAX_VALUE);
    }

    private void awaitSent() throws IOException {
        for (long patience = PATIENCE_MILLIS;
                !hasEndedWithin(canReadAhead.getAsBoolean() ? patience : Long.MAX_VALUE);
                patience = 0) {
            readAhead.run();
        }
    }

    private boolean hasEndedWithin(long millis) throws IOException {
        try {
            sending.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillSending) {
            return false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IOException("the service is stopping", stopped);
        } catch (ExecutionException failure) {
            throw new IOException("the client no longer reads the answer", failure);
        }
    }
}
