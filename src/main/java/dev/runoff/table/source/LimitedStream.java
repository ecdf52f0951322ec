package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.io.InputStream;

/** A stream that is refused once it has given more bytes than a limit allows. */
public final class LimitedStream extends CountedStream {
    private final long limit;
    private final String fault;

    private long count;

    /** Wraps the source; {@code setting} is the limit's name under runoff.limits. */
    public LimitedStream(InputStream source, long limit, String setting) {
        super(source);
        this.limit = limit;
        this.fault = "the body is longer than " + limit + " bytes (runoff.limits." + setting + ")";
    }

    /** Wraps a file. */
    public LimitedStream(InputStream file, Limits limits) {
        super(file);
        this.limit = limits.fileBytes();
        this.fault = "the file is longer than " + limit
                + " bytes once unpacked (runoff.limits.file-bytes): raise that, or leave out the columns that are not read";
    }

    @Override
    protected void counted(int bytes) {
        count += bytes;
        if (count > limit) {
            throw Refusal.of(ProblemCode.TOO_LARGE, "", fault);
        }
    }
}
