package dev.runoff.table.source.xlsx;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Takes a workbook into memory, since a zip archive has its directory at its end. */
public final class WorkbookIntake {
    /** The sheet in which the service's own workbooks keep their request. */
    public static final String REQUEST_SHEET = "Runoff request";

    /** Pieces need no copy into one array, which would double the memory. */
    private static final int PIECE_BYTES = 1 << 18;

    private WorkbookIntake() {}

    public static XlsxFile open(InputStream file, Limits limits, MemoryBudget budget) throws IOException {
        List<SeekableByteChannel> pieces = new ArrayList<>();
        long length = 0;
        for (byte[] piece = file.readNBytes(PIECE_BYTES); piece.length > 0; piece = file.readNBytes(PIECE_BYTES)) {
            length += piece.length;
            if (length > budget.allowed()) {
                throw Refusal.of(
                        ProblemCode.TOO_LARGE,
                        "",
                        "the workbook is longer than " + budget.allowed()
                                + " bytes, which is an import's part of runoff.limits.memory-bytes: raise that, or send the one"
                                + " sheet as CSV. For a workbook that this service wrote, post its request as JSON");
            }
            budget.take(piece.length);
            pieces.add(new SeekableInMemoryByteChannel(piece));
        }
        return XlsxFile.open(new HeldArchive(pieces, budget), limits, budget);
    }
}
