package dev.runoff.web.limits;

import dev.runoff.work.Deadline;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.apache.coyote.CloseNowException;
import org.jspecify.annotations.Nullable;

/** A response that gives up on a client who reads too slowly, since an answer holds its memory until it is sent. */
final class PacedResponse extends HttpServletResponseWrapper {
    private final TransferPace pace;
    private final Capacity.Lease lease;
    private @Nullable ServletOutputStream stream;
    private volatile boolean abandoned;

    PacedResponse(HttpServletResponse response, TransferPace pace, Capacity.Lease lease) {
        super(response);
        this.pace = pace;
        this.lease = lease;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (stream == null) {
            stream = new Paced(super.getOutputStream());
        }
        return stream;
    }

    boolean isOpened() {
        return stream != null;
    }

    /** Drops the connection, so that an answer which was cut off does not end as if it were whole. */
    void dropIfAbandoned() throws CloseNowException {
        if (abandoned) {
            throw new CloseNowException("the client reads too slowly");
        }
    }

    private interface Transfer {
        void run() throws IOException;
    }

    private final class Paced extends ServletOutputStream {
        private final ServletOutputStream connection;

        Paced(ServletOutputStream connection) {
            this.connection = connection;
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            abandoned |= pace.isTooSlow() && isCommitted();
            dropIfAbandoned();
            Deadline.check();
            transfer(length, () -> connection.write(bytes, offset, length));
        }

        @Override
        public void flush() throws IOException {
            transfer(0, connection::flush);
        }

        private void transfer(int bytes, Transfer transfer) throws IOException {
            long start = System.nanoTime();
            lease.beginTransfer();
            try {
                transfer.run();
            } finally {
                long nanos = System.nanoTime() - start;
                lease.endTransfer(nanos);
                pace.moved(bytes, nanos);
            }
        }

        @Override
        public boolean isReady() {
            return connection.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            connection.setWriteListener(listener);
        }
    }
}
