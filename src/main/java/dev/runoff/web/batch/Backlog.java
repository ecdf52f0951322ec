package dev.runoff.web.batch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A body that can be read ahead of its use. A client that sends everything before it reads would otherwise wait for the
 * service while the service waits for it. What is read ahead is compressed, and kept in memory and then in a temporary
 * file that has no name.
 */
final class Backlog implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int MEMORY_BYTES = 2 << 20;

    private final InputStream body;
    private final long mostOnDisk;
    private final Deque<Chunk> chunks = new ArrayDeque<>();
    private @Nullable FileChannel file;
    private long inMemory;
    private long fileEnd;
    private boolean ended;
    private boolean full;

    /** Compressed bytes, or where they are in the file. */
    private record Chunk(byte @Nullable [] bytes, long position, int length) {}

    Backlog(InputStream body, long mostOnDisk) {
        this.body = body;
        this.mostOnDisk = mostOnDisk;
    }

    /** The next bytes, as many as have arrived; none at the end of the body. */
    byte[] next() throws IOException {
        Chunk chunk = chunks.poll();
        if (chunk == null) {
            fileEnd = 0;
            full = false;
            return arrived();
        }
        byte[] packed = chunk.bytes;
        if (packed == null) {
            ByteBuffer buffer = ByteBuffer.allocate(chunk.length);
            while (buffer.hasRemaining()) {
                if (requireNonNull(file).read(buffer, chunk.position + buffer.position()) < 0) {
                    throw new IOException("the temporary file was cut short");
                }
            }
            packed = buffer.array();
        } else {
            inMemory -= chunk.length;
        }
        try (InputStream unpacked = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return unpacked.readAllBytes();
        }
    }

    /** Whether {@link #next} would return without waiting for the client. */
    boolean isReady() throws IOException {
        return !chunks.isEmpty() || ended || body.available() > 0;
    }

    boolean canReadAhead() {
        return !ended && !full;
    }

    void readAhead() throws IOException {
        byte[] bytes = arrived();
        if (bytes.length == 0) {
            return;
        }
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (OutputStream packing = new DeflaterOutputStream(buffer)) {
            packing.write(bytes);
        }
        byte[] packed = buffer.toByteArray();
        if (inMemory >= MEMORY_BYTES && stored(packed)) {
            chunks.add(new Chunk(null, fileEnd, packed.length));
            fileEnd += packed.length;
        } else {
            // Once there is no more room, the client has to read before it can send more.
            full = inMemory >= MEMORY_BYTES;
            chunks.add(new Chunk(packed, 0, packed.length));
            inMemory += packed.length + 64L;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private byte[] arrived() throws IOException {
        byte[] buffer = new byte[CHUNK_BYTES];
        int length = 0;
        while (!ended && length < buffer.length && (length == 0 || body.available() > 0)) {
            int read = body.read(buffer, length, buffer.length - length);
            ended = read < 0;
            length += Math.max(read, 0);
        }
        return Arrays.copyOf(buffer, length);
    }

    private boolean stored(byte[] packed) {
        if (fileEnd + packed.length > mostOnDisk) {
            return false;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("runoff-", ".backlog"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer buffer = ByteBuffer.wrap(packed); buffer.hasRemaining(); ) {
                file.write(buffer, fileEnd + buffer.position());
            }
            return true;
        } catch (IOException noRoom) {
            return false;
        }
    }
}
