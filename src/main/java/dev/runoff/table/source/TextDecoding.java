package dev.runoff.table.source;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.json.Encodings;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into cells' texts. */
final class TextDecoding {
    private static final int BUFFER_CHARS = 1 << 13;

    /** Null where nothing names the encoding. Each cell is then decoded by itself. */
    private final @Nullable Charset charset;

    private final boolean isGuessed;
    private boolean sawWindowsText;
    private @Nullable String garbled;

    TextDecoding(byte[] start, @Nullable Charset given) {
        Charset evident = Encodings.evident(start);
        Charset named = evident != null ? evident : given;
        this.charset = named != null ? named : CodePages.detect(start);
        this.isGuessed = named == null && charset != null;
    }

    /** One in which at least the marks, digits and line breaks of the file come out right. */
    Charset roughCharset() {
        return requireNonNullElse(charset, StandardCharsets.ISO_8859_1);
    }

    /** The file in bytes of which those below 128 are ASCII, as {@link #text} takes them. */
    InputStream bytes(InputStream file) {
        if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
            return file;
        }
        return new AsUtf8(
                isGuessed ? new InputStreamReader(file, charset) : new InputStreamReader(file, charset.newDecoder()));
    }

    /** UTF-8 where it is valid, and else Windows-1252 for each byte, unless the encoding is known. */
    String text(byte[] bytes, int from, int to, int row) {
        ByteBuffer source = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer target = CharBuffer.allocate(to - from);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        while (utf8.decode(source, target, true).isError()) {
            if (charset != null) {
                throw invalid();
            }
            sawWindowsText = true;
            target.put(new String(new byte[] {source.get()}, CodePages.WINDOWS_1252));
        }
        String text = target.flip().toString();
        if (sawWindowsText
                && garbled == null
                && CodePages.looksForeign(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1))) {
            garbled = Words.quote(text) + " in row " + row;
        }
        return text;
    }

    Charset charset() {
        return requireNonNullElse(charset, sawWindowsText ? CodePages.WINDOWS_1252 : StandardCharsets.UTF_8);
    }

    @Nullable
    String doubt() {
        if (isGuessed) {
            return "The file is not Unicode, and its text looks like " + charset + ", so it was read as that."
                    + " If the labels are garbled, set encoding, or save the file as UTF-8.";
        }
        return garbled == null
                ? null
                : "The file is not Unicode, and text such as " + garbled + " is probably in another code page than"
                        + " Windows-1252. Set encoding, for instance to windows-1250, windows-1251, gbk, shift_jis or"
                        + " euc-kr, or save the file as UTF-8.";
    }

    private Refusal invalid() {
        return Refusal.invalid("/encoding", "the file is not valid " + charset + "; save it as UTF-8, or set encoding");
    }

    private final class AsUtf8 extends InputStream {
        private final Reader reader;
        private final char[] letters = new char[BUFFER_CHARS + 1];
        private ByteBuffer encoded = ByteBuffer.allocate(0);

        AsUtf8(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return hasMore() ? encoded.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!hasMore()) {
                return -1;
            }
            int count = Math.min(length, encoded.remaining());
            encoded.get(into, offset, count);
            return count;
        }

        private boolean hasMore() throws IOException {
            try {
                int count = encoded.hasRemaining() ? 0 : reader.read(letters, 0, BUFFER_CHARS);
                if (count > 0) {
                    count += Character.isHighSurrogate(letters[count - 1])
                            ? Math.max(0, reader.read(letters, count, 1))
                            : 0;
                    encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(letters, 0, count));
                }
                return encoded.hasRemaining();
            } catch (CharacterCodingException notInCharset) {
                throw invalid();
            }
        }
    }
}
