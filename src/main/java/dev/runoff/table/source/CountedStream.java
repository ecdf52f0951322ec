package dev.runoff.table.source;

import dev.runoff.work.Deadline;
import java.io.IOException;
import java.io.InputStream;

/** A stream that reports how much is read from it, and stops at the deadline. Closing it leaves its source open. */
public abstract class CountedStream extends InputStream {
    private final InputStream source;

    protected CountedStream(InputStream source) {
        this.source = source;
    }

    protected abstract void counted(int bytes);

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Deadline.check();
        int read = source.read(buffer, offset, length);
        counted(Math.max(read, 0));
        return read;
    }
}
