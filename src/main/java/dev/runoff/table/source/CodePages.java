package dev.runoff.table.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells text in a code page of another script from Western text, where it is not Unicode. */
final class CodePages {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /**
     * Bytes, as Latin-1, that Western words do not hold: three letters in a row from outside ASCII, two as a word of
     * their own, a byte that Windows-1252 has little or no use for, or a sign in front of a letter.
     */
    private static final Pattern FOREIGN =
            Pattern.compile("[\\xA1-\\xFF]{3}|(?<![A-Za-z])[\\xB0-\\xFF][\\xA1-\\xFF](?![A-Za-z])"
                    + "|[\\x81\\x83\\x8D\\x8F\\x90\\x9D]|[\\x88-\\x9F][\\x81-\\x9F\\xA1-\\xBF]|[\\x88-\\x9F][\\xC0-\\xFF][\\x88-\\x9F]"
                    + "|[\\xA4\\xA6\\xA8\\xAC\\xAF\\xB3\\xB6\\xB8\\xB9\\xBC-\\xBE][A-Za-z]");

    private CodePages() {}

    /** Whether the bytes, given as Latin-1, are neither UTF-8 nor likely to be Western text. */
    static boolean looksForeign(String latin1) {
        if (!FOREIGN.matcher(latin1).find()) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(latin1.getBytes(StandardCharsets.ISO_8859_1));
        return StandardCharsets.UTF_8
                .newDecoder()
                .decode(bytes, CharBuffer.allocate(latin1.length()), false)
                .isError();
    }

    /** The code page of a file that starts with these bytes, if they are foreign and the detector can tell. */
    static @Nullable Charset detect(byte[] start) {
        boolean foreign = Arrays.stream(new String(start, StandardCharsets.ISO_8859_1).split("[,;\t\r\n]"))
                .anyMatch(CodePages::looksForeign);
        if (!foreign) {
            return null;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(start);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        Charset found = name != null && Charset.isSupported(name) ? Charset.forName(name) : WINDOWS_1252;
        return found.equals(WINDOWS_1252) || found.equals(StandardCharsets.UTF_8) ? null : found;
    }
}
