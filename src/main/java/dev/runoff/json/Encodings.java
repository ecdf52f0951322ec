package dev.runoff.json;

import dev.runoff.problem.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the encodings in which editors and spreadsheets save text. */
public final class Encodings {

    private static final List<Charset> UNICODE = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SAMPLE = 200;

    private Encodings() {}

    /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
    public static @Nullable Charset evident(byte[] start) {
        for (Charset charset : UNICODE) {
            if (markLength(start, charset) > 0) {
                return charset;
            }
        }
        int[] zeros = new int[2];
        int sampled = Math.min(start.length, SAMPLE);
        for (int k = 0; k < sampled; k++) {
            zeros[k % 2] += start[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sampled / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The length of the encoding's byte-order mark if the bytes start with it, or else 0. */
    public static int markLength(byte[] start, Charset charset) {
        if (!UNICODE.contains(charset)) {
            return 0;
        }
        byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
        return start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)
                ? mark.length
                : 0;
    }

    /** The JSON as UTF-8 without a byte-order mark. */
    public static byte[] utf8(byte[] json) {
        Charset charset = evident(json);
        if (charset == null) {
            return json;
        }
        int mark = markLength(json, charset);
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(json, mark, json.length - mark))
                    .toString()
                    .getBytes(StandardCharsets.UTF_8);
        } catch (CharacterCodingException invalid) {
            throw Refusal.invalid("", "the body starts as " + charset + " but does not go on so; save it as UTF-8");
        }
    }
}
