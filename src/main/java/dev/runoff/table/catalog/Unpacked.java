package dev.runoff.table.catalog;

import dev.runoff.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The content of a gzip file, which may have several members. */
final class Unpacked extends InputStream {
    private final InputStream content;

    Unpacked(InputStream packed) {
        try {
            this.content = GzipCompressorInputStream.builder()
                    .setInputStream(packed)
                    .setDecompressConcatenated(true)
                    .get();
        } catch (IOException damaged) {
            throw damaged();
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        try {
            return content.read(into, offset, length);
        } catch (IOException damaged) {
            throw damaged();
        }
    }

    private static Refusal damaged() {
        return Refusal.invalid(
                "", "the file starts as gzip, but is damaged or cut short; pack it again, or send it unpacked");
    }
}
