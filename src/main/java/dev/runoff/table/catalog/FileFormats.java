package dev.runoff.table.catalog;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.LimitedStream;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.TextFile;
import dev.runoff.table.source.xlsx.WorkbookIntake;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Opens a file. Its content tells its format, since clients label files in every way. */
public final class FileFormats {
    private static final int SAMPLE_BYTES = 1 << 16;

    private static final byte[] GZIP_MARK = {0x1F, (byte) 0x8B};

    private FileFormats() {}

    public static SourceFile open(InputStream file, FileSettings settings, Limits limits, MemoryBudget budget)
            throws IOException {
        PushbackInputStream sent = new PushbackInputStream(new LimitedStream(file, limits), GZIP_MARK.length);
        byte[] mark = sent.readNBytes(GZIP_MARK.length);
        sent.unread(mark);
        InputStream limited = Arrays.equals(mark, GZIP_MARK) ? new LimitedStream(new Unpacked(sent), limits) : sent;
        byte[] start = limited.readNBytes(SAMPLE_BYTES);
        String signature = new String(start, 0, Math.min(start.length, 4), StandardCharsets.ISO_8859_1);
        if (signature.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "the file is an xls workbook, or has a password; save it as xlsx or CSV, without one");
        }
        if (!signature.equals("PK\3\4")) {
            refuseIfSet("sheet", settings.sheet(), "a text file");
            return new TextFile(start, limited, charset(settings.encoding()), settings.delimiter(), budget);
        }
        refuseIfSet("encoding", settings.encoding(), "a workbook");
        refuseIfSet("delimiter", settings.delimiter(), "a workbook");
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), limited);
        return WorkbookIntake.open(whole, limits, budget);
    }

    /** Reads past what was not needed, since a client that is still sending may not see an early answer. */
    public static void drain(InputStream file, Limits limits) throws IOException {
        new LimitedStream(file, limits).transferTo(OutputStream.nullOutputStream());
    }

    private static @Nullable Charset charset(@Nullable String encoding) {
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
