package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Measures a workbook's zip archive before it is parsed, since a small archive can unpack to any size. */
final class Archive {
    private static final byte[] ROW_END = "row>".getBytes(StandardCharsets.US_ASCII);
    private static final int LETTERS_OF_LAST_COLUMN = 3;
    private static final int MEMORY_PER_BYTE = 4;

    private final Limits limits;
    private long unpacked;

    /** The parser streams rows, but holds one row, the styles and the shared strings whole. */
    private long longestWithoutRowEnd;

    private Archive(Limits limits) {
        this.limits = limits;
    }

    static void check(byte[] workbook, Limits limits, Budget budget) throws IOException {
        Archive archive = new Archive(limits);
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            for (ZipArchiveEntry part : parts) {
                archive.count(Math.max(0, part.getSize()));
            }
            // The declared sizes refuse an honest archive at once, but they may be false.
            archive.unpacked = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    archive.scan(content);
                }
            }
        }
        budget.take(workbook.length + MEMORY_PER_BYTE * archive.longestWithoutRowEnd);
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

    private void scan(InputStream content) throws IOException {
        byte[] buffer = new byte[1 << 14];
        ColumnReferences references = new ColumnReferences();
        long stretch = 0;
        int matched = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            Deadline.check();
            count(read);
            for (int k = 0; k < read; k++) {
                references.accept(buffer[k]);
                matched = buffer[k] == ROW_END[matched] ? matched + 1 : 0;
                longestWithoutRowEnd = Math.max(longestWithoutRowEnd, ++stretch);
                if (matched == ROW_END.length) {
                    matched = 0;
                    stretch = 0;
                }
            }
        }
    }

    /** Finds r="ZZZZZZ1" in a cell's tag: the parser would make room for every column before that one. */
    private static final class ColumnReferences {
        private int lastFour;
        private boolean inCellTag;
        private int letters = -1;

        void accept(byte next) throws IOException {
            lastFour = lastFour << 8 | (next & 0xFF);
            if ((lastFour & 0xFFFFFF) == ('<' << 16 | 'c' << 8 | ' ')
                    || (lastFour & 0xFFFFFF) == (':' << 16 | 'c' << 8 | ' ')) {
                inCellTag = true;
            } else if (next == '<' || next == '>') {
                inCellTag = false;
            }
            if (inCellTag && lastFour >> 8 == (' ' << 16 | 'r' << 8 | '=')) {
                letters = 0;
            } else if (letters >= 0 && !Character.isLetter(next)) {
                letters = -1;
            } else if (letters >= 0 && ++letters > LETTERS_OF_LAST_COLUMN) {
                throw new IOException("a cell lies beyond the last column");
            }
        }
    }
}
