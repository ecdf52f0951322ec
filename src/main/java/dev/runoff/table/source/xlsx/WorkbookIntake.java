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

/**
 * Takes a workbook into memory. One that the service wrote may be longer than a body: its formulas make it many times
 * the size of its request, and only the request is read.
 */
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
            if (length > Math.max(limits.bodyBytes(), budget.allowed())) {
                throw tooLong(limits, budget);
            }
            budget.take(piece.length);
            pieces.add(new SeekableInMemoryByteChannel(piece));
        }
        HeldArchive whole = new HeldArchive(pieces, budget);
        return length <= limits.bodyBytes() ? XlsxFile.open(whole, limits, budget) : openOwn(whole, limits, budget);
    }

    private static XlsxFile openOwn(HeldArchive whole, Limits limits, MemoryBudget budget) {
        XlsxFile workbook;
        try {
            workbook = XlsxFile.open(whole, limits, budget);
        } catch (Refusal unreadable) {
            throw unreadable.code() == ProblemCode.DEADLINE_EXCEEDED ? unreadable : tooLong(limits, budget);
        }
        if (workbook.sheets().stream().noneMatch(sheet -> REQUEST_SHEET.equals(sheet.name()))) {
            throw tooLong(limits, budget);
        }
        return workbook;
    }

    private static Refusal tooLong(Limits limits, MemoryBudget budget) {
        return Refusal.of(
                ProblemCode.TOO_LARGE,
                "",
                "the workbook is longer than " + limits.bodyBytes()
                        + " bytes (runoff.limits.body-bytes): send the one sheet, as CSV. One that this service wrote must fit into "
                        + budget.allowed()
                        + " bytes (half of runoff.limits.memory-bytes): raise that, or post its request as JSON");
    }
}
