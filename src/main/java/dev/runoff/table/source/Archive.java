package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook's zip archive once before it is parsed, since a small archive can unpack to any size. */
final class Archive {
    private static final int MEMORY_PER_BYTE = 4;

    private final Limits limits;
    private final Budget budget;
    private long unpacked;
    private long mostHeld;

    private Archive(Limits limits, Budget budget) {
        this.limits = limits;
        this.budget = budget;
    }

    /** Refuses a workbook that is over a limit, and takes from the budget what the parser will hold of it. */
    static CellSurvey survey(byte[] workbook, Limits limits, Budget budget) throws IOException {
        Archive archive = new Archive(limits, budget);
        CellSurvey survey = new CellSurvey(limits);
        budget.take(2L * workbook.length);
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.forEach(entry -> archive.count(Math.max(0, entry.getSize())));
            // The declared sizes refuse an honest archive at once, but they may be false.
            archive.unpacked = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream content = zip.getInputStream(entry)) {
                    Part part = archive.new Part(content);
                    survey.read(part, part::forget);
                    part.drain();
                }
            }
        }
        survey.checkSharedStrings();
        return survey;
    }

    private void count(long bytes) {
        if (bytes > limits.streamBytes() - unpacked) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "",
                    "the workbook unpacks to more than " + limits.streamBytes()
                            + " bytes (runoff.limits.stream-bytes): send the one sheet, as CSV");
        }
        unpacked += bytes;
    }

    /** One file of the archive. The parser streams a sheet's rows, but holds one row and every other part whole. */
    private final class Part extends CountedStream {
        private long held;

        Part(InputStream content) {
            super(content);
        }

        @Override
        void counted(int bytes) {
            count(bytes);
            held += bytes;
            if (held > mostHeld) {
                budget.take(MEMORY_PER_BYTE * (held - mostHeld));
                mostHeld = held;
            }
        }

        void forget() {
            held = 0;
        }

        /** Reads past what is not XML, such as a picture. */
        void drain() throws IOException {
            byte[] buffer = new byte[1 << 13];
            while (read(buffer) >= 0) {
                forget();
            }
        }
    }
}
