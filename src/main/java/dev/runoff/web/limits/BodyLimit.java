package dev.runoff.web.limits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The size to which a body of some type is held, and the setting that says so. */
record BodyLimit(long bytes, String setting) {
    /** Only some lines at a time are in memory, and their reader limits those. */
    static final BodyLimit LINES = new BodyLimit(Long.MAX_VALUE, "");

    private static final String OF_FILES = "file-bytes";
    private static final String OF_REVIEWS = "review-bytes";
    private static final Pattern REVIEW_ROUTES = Pattern.compile("/v1/(reviews|roll-forwards|reports)$");

    static BodyLimit of(String path, @Nullable String contentType, Limits limits) {
        String type =
                requireNonNullElse(contentType, "").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (type.equals(MediaType.APPLICATION_NDJSON_VALUE)) {
            return LINES;
        }
        if (!type.endsWith("json")) {
            return new BodyLimit(limits.fileBytes(), OF_FILES);
        }
        return REVIEW_ROUTES.matcher(path).find()
                ? new BodyLimit(limits.reviewBytes(), OF_REVIEWS)
                : new BodyLimit(limits.bodyBytes(), "body-bytes");
    }

    /** The most of the body that is in memory at a time. */
    long held(Limits limits) {
        return setting.equals(OF_REVIEWS) ? bytes : limits.bodyBytes();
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
                        + "): "
                        + switch (setting) {
                            case OF_REVIEWS ->
                                "leave out the previous review's own previous and any layers that no method uses, round the amounts, or raise the limit";
                            case OF_FILES -> "raise that, or leave out the columns that are not read";
                            default -> "split it, or send a batch as NDJSON";
                        });
    }
}
