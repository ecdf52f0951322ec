package dev.runoff.web.limits;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.apache.coyote.CloseNowException;
import org.jspecify.annotations.Nullable;

/** A response that gives up on a client who reads too slowly, since an answer holds its memory until it is sent. */
final class PacedResponse extends HttpServletResponseWrapper {
    private final Pace pace;
    private @Nullable ServletOutputStream stream;
    private volatile boolean abandoned;

    PacedResponse(HttpServletResponse response, Pace pace) {
        super(response);
        this.pace = pace;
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
            long start = System.nanoTime();
            connection.write(bytes, offset, length);
            pace.moved(length, System.nanoTime() - start);
        }

        @Override
        public void flush() throws IOException {
            long start = System.nanoTime();
            connection.flush();
            pace.moved(0, System.nanoTime() - start);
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
