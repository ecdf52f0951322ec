package dev.runoff.web.batch;

import dev.runoff.json.Encodings;
import dev.runoff.problem.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts NDJSON into windows of lines. Blank lines are passed over. */
final class Lines {
    private static final int WINDOW_LINES = 256;
    private static final int WINDOW_BYTES = 1 << 20;

    private final Backlog body;
    private final long longest;
    private ByteArrayOutputStream line = new ByteArrayOutputStream();
    private byte[] chunk = new byte[0];
    private int position;
    private boolean tooLong;
    private boolean started;

    Lines(Backlog body, long longest) {
        this.body = body;
        this.longest = longest;
    }

    /** The lines that have arrived, with null for one that is too long. It waits for one, and gives none at the end. */
    List<byte @Nullable []> window() throws IOException {
        List<byte @Nullable []> window = new ArrayList<>();
        long bytes = 0;
        while (window.size() < WINDOW_LINES && bytes < WINDOW_BYTES) {
            if (position == chunk.length) {
                if (!window.isEmpty() && !body.isReady()) {
                    break;
                }
                if (!refill()) {
                    endLine(window);
                    break;
                }
            }
            int end = position;
            while (end < chunk.length && chunk[end] != '\n') {
                end++;
            }
            tooLong |= (long) line.size() + end - position > longest;
            if (!tooLong) {
                line.write(chunk, position, end - position);
            }
            position = Math.min(end + 1, chunk.length);
            if (end < chunk.length) {
                bytes += line.size();
                endLine(window);
            }
        }
        return window;
    }

    private boolean refill() throws IOException {
        chunk = body.next();
        position = 0;
        if (!started) {
            started = true;
            Charset charset = Encodings.evident(chunk);
            if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
                throw Refusal.invalid(
                        "", "the body is in " + charset + ", and NDJSON is always UTF-8; save it as UTF-8");
            }
            position = Encodings.markLength(chunk, StandardCharsets.UTF_8);
        }
        return chunk.length > 0;
    }

    private void endLine(List<byte @Nullable []> window) {
        byte[] bytes = line.toByteArray();
        if (tooLong || IntStream.range(0, bytes.length).anyMatch(k -> !Character.isWhitespace(bytes[k]))) {
            window.add(tooLong ? null : bytes);
        }
        line = new ByteArrayOutputStream();
        tooLong = false;
    }
}
