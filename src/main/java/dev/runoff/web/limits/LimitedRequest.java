package dev.runoff.web.limits;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.work.Limits;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A request whose body is decompressed, and counted against its limit as it streams. */
final class LimitedRequest extends HttpServletRequestWrapper implements AutoCloseable {
    private final Limits limits;
    private final Capacity.Lease lease;
    private TransferPace pace;
    private @Nullable Body body;

    LimitedRequest(HttpServletRequest request, Limits limits, Capacity.Lease lease) {
        super(request);
        this.limits = limits;
        this.lease = lease;
        this.pace = TransferPace.under(limits);
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (body == null) {
            BodyLimit limit = BodyLimit.of(getRequestURI(), getContentType(), limits);
            limit.require(getContentLengthLong());
            InputStream sent = new Sent(super.getInputStream(), limit);
            try {
                body = new Body(isCompressed() ? new GZIPInputStream(sent, 8192) : sent, limit);
            } catch (IOException unreadable) {
                throw refusal(unreadable);
            }
        }
        return body;
    }

    /** Frees the decompressor, whose memory lies outside the heap. */
    @Override
    public void close() throws IOException {
        if (body != null) {
            body.source.close();
        }
    }

    private boolean isCompressed() {
        String encoding = getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding == null || encoding.equalsIgnoreCase("identity")) {
            return false;
        }
        if (encoding.equalsIgnoreCase("gzip") || encoding.equalsIgnoreCase("x-gzip")) {
            return true;
        }
        throw Refusal.of(
                ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                "",
                "Content-Encoding is " + Words.quote(encoding) + "; use gzip, or leave the header out");
    }

    private static Refusal refusal(IOException unreadable) {
        return Refusal.invalid(
                "",
                unreadable instanceof ZipException
                        ? "the body is not valid gzip; compress it, or leave out the header Content-Encoding"
                        : "the body is cut short; send all of it");
    }

    private static int readOne(InputStream stream) throws IOException {
        byte[] one = new byte[1];
        return stream.read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /** The bytes as they were sent. They are counted too, since gzip can take any number of them to say nothing. */
    private final class Sent extends FilterInputStream {
        private final BodyLimit limit;
        private long count;

        Sent(InputStream connection, BodyLimit limit) {
            super(connection);
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            return readOne(this);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            long start = System.nanoTime();
            int read;
            lease.beginTransfer();
            try {
                read = in.read(into, offset, length);
            } finally {
                lease.endTransfer(0);
            }
            pace.moved(Math.max(read, 0), System.nanoTime() - start);
            if (pace.isTooSlow()) {
                throw Refusal.invalid("", "the body came too slowly; send at least 100 kB a second");
            }
            count += Math.max(read, 0);
            limit.require(count);
            return read;
        }

        /** The decompressor takes 0 for the end of the body, and would drop a gzip member that has yet to arrive. */
        @Override
        public int available() {
            return 1;
        }

        /** The connection is Tomcat's to close. */
        @Override
        public void close() {}
    }

    private final class Body extends ServletInputStream {
        private final InputStream source;
        private final BodyLimit limit;
        private long count;
        private long charged;
        private boolean finished;

        Body(InputStream source, BodyLimit limit) {
            this.source = source;
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            return readOne(this);
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                if (lease.resumesStream()) {
                    lease.release(charged);
                    charged = 0;
                    pace = TransferPace.under(limits);
                }
                int read = source.read(into, offset, length);
                finished = read < 0;
                count += Math.max(read, 0);
                limit.require(count);
                charge(Math.max(read, 0));
                return read;
            } catch (IOException unreadable) {
                throw refusal(unreadable);
            }
        }

        /**
         * Reserves memory for bytes as they arrive, so that a client cannot reserve any by announcing a length. A
         * reader holds two copies, or three of a line, and no more than the limit of a body. A computation has its own
         * reservation.
         */
        private void charge(int bytes) {
            if (!lease.isComputing()) {
                long copies = limit.equals(BodyLimit.LINES) ? 3 : 2;
                long more = Math.min(copies * bytes, copies * limit.held(limits) - charged);
                lease.hold(more);
                charged += more;
            }
        }

        @Override
        public int available() throws IOException {
            return getRequest().getInputStream().available();
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new UnsupportedOperationException("bodies are read by blocking");
        }
    }
}
