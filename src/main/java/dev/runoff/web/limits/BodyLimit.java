package dev.runoff.web.limits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The size to which a body of some type is held, and the setting that says so. */
record BodyLimit(long bytes, String setting) {
    /** Only some lines at a time are in memory, and their reader limits those. */
    static final BodyLimit LINES = new BodyLimit(Long.MAX_VALUE, "");

    static BodyLimit of(@Nullable String contentType, Limits limits) {
        String type =
                requireNonNullElse(contentType, "").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (type.equals(MediaType.APPLICATION_NDJSON_VALUE)) {
            return LINES;
        }
        return type.endsWith("json")
                ? new BodyLimit(limits.bodyBytes(), "body-bytes")
                : new BodyLimit(limits.streamBytes(), "stream-bytes");
    }

    void require(long count) {
        if (count > bytes) {
            throw refusal();
        }
    }

    private Refusal refusal() {
        return Refusal.of(
                ProblemCode.TOO_LARGE,
                "",
                "the body has more than " + bytes
                        + " bytes, which is the limit, also after decompression (runoff.limits." + setting
                        + "): split it, or send a batch as NDJSON");
    }
}
