package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The settings that open a file. The content tells its format, since clients label files in every way. */
public record Source(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Delimiter delimiter) {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Opens the file. {@code holdsTable} picks among the sheets of a workbook. */
    public Rows open(InputStream file, Predicate<Rows> holdsTable, Limits limits, Budget budget) throws IOException {
        InputStream limited = new LimitedStream(file, limits.streamBytes(), "stream-bytes");
        byte[] start = limited.readNBytes(SAMPLE_BYTES);
        String signature = new String(start, 0, Math.min(start.length, 4), StandardCharsets.ISO_8859_1);
        if (signature.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "the file is an xls workbook, or has a password; save it as xlsx or CSV, without one");
        }
        if (!signature.equals("PK\3\4")) {
            refuseIfSet("sheet", sheet, "a text file");
            return new TextRows(start, limited, charset(), delimiter);
        }
        refuseIfSet("encoding", encoding, "a workbook");
        refuseIfSet("delimiter", delimiter, "a workbook");
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), limited);
        byte[] workbook = new LimitedStream(whole, limits.bodyBytes(), "body-bytes").readAllBytes();
        return Workbooks.open(workbook, sheet, holdsTable, limits, budget);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("/encoding", "is not a known encoding; give one such as utf-8 or windows-1250");
        }
    }

    private static void refuseIfSet(String setting, @Nullable Object value, String kind) {
        if (value != null) {
            throw Refusal.invalid("/" + setting, setting + " does not apply to " + kind + "; leave it out");
        }
    }
}
