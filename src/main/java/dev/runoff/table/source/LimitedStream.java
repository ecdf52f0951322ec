package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Deadline;
import java.io.IOException;
import java.io.InputStream;

/** A stream that is refused once it has given more bytes than a limit allows. */
public final class LimitedStream extends InputStream {
    private final InputStream source;
    private final long limit;
    private final String setting;
    private long count;

    /** Wraps the source; {@code setting} is the limit's name under runoff.limits. */
    public LimitedStream(InputStream source, long limit, String setting) {
        this.source = source;
        this.limit = limit;
        this.setting = setting;
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        count(Math.max(read, 0));
        return read;
    }

    private void count(int bytes) {
        Deadline.check();
        count += bytes;
        if (count > limit) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "",
                    "the body is longer than " + limit + " bytes (runoff.limits." + setting + ")");
        }
    }
}
