package dev.runoff.table.source.xlsx;

import dev.runoff.table.source.MemoryBudget;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.MultiReadOnlySeekableByteChannel;

/** A zip archive that lies in memory in pieces. Its directory is charged as it is read, since parts may be countless. */
final class HeldArchive extends MultiReadOnlySeekableByteChannel {
    private static final int MEMORY_PER_DIRECTORY_BYTE = 24;

    private final MemoryBudget budget;
    private boolean isListed;

    HeldArchive(List<SeekableByteChannel> pieces, MemoryBudget budget) {
        super(pieces);
        this.budget = budget;
    }

    ZipFile listParts() throws IOException {
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(this).get();
        isListed = true;
        return zip;
    }

    @Override
    public synchronized int read(ByteBuffer into) throws IOException {
        int bytes = super.read(into);
        if (!isListed && bytes > 0) {
            budget.take((long) MEMORY_PER_DIRECTORY_BYTE * bytes);
        }
        return bytes;
    }
}
