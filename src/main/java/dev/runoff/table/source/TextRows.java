package dev.runoff.table.source;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.runoff.json.Encodings;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, streamed. */
final class TextRows implements RowStream {
    private static final int LONGEST_ROW = 1 << 20;

    /** Null where nothing names the encoding. The bytes then pass as Latin-1, and each cell is decoded by itself. */
    private final @Nullable Charset charset;

    private final Delimiter delimiter;
    private final Iterator<CsvRecord> records;
    private final boolean declaresDelimiter;
    private final boolean isCharsetGuessed;
    private boolean sawWindowsText;
    private @Nullable String garbled;

    /** As a spreadsheet counts: blank lines are rows, and a line break inside quotes starts none. */
    private int line;

    TextRows(byte[] start, InputStream rest, @Nullable Charset givenCharset, @Nullable Delimiter givenDelimiter) {
        Charset evident = Encodings.evident(start);
        Charset named = evident != null ? evident : givenCharset;
        this.charset = named != null ? named : CodePages.detect(start);
        this.isCharsetGuessed = named == null && charset != null;
        Charset decoding = requireNonNullElse(charset, StandardCharsets.ISO_8859_1);
        int mark = Encodings.markLength(start, decoding);
        String sample = new String(start, mark, start.length - mark, decoding);
        // Not the zero byte, with which fixed-width exports pad their text.
        if (sample.chars().filter(c -> c > 0 && c < '\t').count() > sample.length() / 100) {
            throw Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "the file is neither text nor xlsx; save it as CSV or xlsx");
        }
        // Excel reads and writes a first line such as sep=;
        this.declaresDelimiter = sample.matches("(?is)\"?sep=[,;|\t]\"?[\r\n].*");
        this.delimiter = requireNonNullElse(
                givenDelimiter,
                Delimiter.of(
                        declaresDelimiter
                                ? sample.substring(sample.indexOf('=')).substring(1, 2)
                                : sample));
        InputStream bytes = new SequenceInputStream(new ByteArrayInputStream(start, mark, start.length - mark), rest);
        this.records = CsvReader.builder()
                .fieldSeparator(delimiter.symbol())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(delimiter != Delimiter.TAB)
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .maxBufferSize(LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(
                                handler -> handler.maxFieldSize(LONGEST_ROW).maxRecordSize(LONGEST_ROW)),
                        isCharsetGuessed
                                ? new InputStreamReader(bytes, decoding)
                                : new InputStreamReader(bytes, decoding.newDecoder()))
                .iterator();
    }

    @Override
    public @Nullable SourceRow next() {
        for (CsvRecord record = nextRecord(); record != null; record = nextRecord()) {
            line++;
            String[] cells = new String[record.getFieldCount()];
            Arrays.setAll(cells, decodedCells(record));
            SourceRow row = SourceRow.ofText(line, cells);
            if (row.width() > 0 && !(declaresDelimiter && line == 1)) {
                return row;
            }
        }
        return null;
    }

    String format() {
        Charset unnamed = sawWindowsText ? CodePages.WINDOWS_1252 : StandardCharsets.UTF_8;
        return delimiter.label() + "-separated text in " + requireNonNullElse(charset, unnamed);
    }

    Delimiter delimiter() {
        return delimiter;
    }

    @Nullable
    String encodingDoubt() {
        if (isCharsetGuessed) {
            return "The file is not Unicode, and its text looks like " + charset + ", so it was read as that."
                    + " If the labels are garbled, set encoding, or save the file as UTF-8.";
        }
        return garbled == null
                ? null
                : "The file is not Unicode, and text such as " + garbled + " is probably in another code page than"
                        + " Windows-1252. Set encoding, for instance to windows-1250, windows-1251, gbk, shift_jis or"
                        + " euc-kr, or save the file as UTF-8.";
    }

    private IntFunction<String> decodedCells(CsvRecord record) {
        return column -> SourceRow.strip(charset == null ? decoded(record.getField(column)) : record.getField(column));
    }

    private String decoded(String latin1) {
        for (int k = 0; k < latin1.length(); k++) {
            if (latin1.charAt(k) >= 0x80) {
                String text = mixed(ByteBuffer.wrap(latin1.getBytes(StandardCharsets.ISO_8859_1)));
                if (sawWindowsText && garbled == null && CodePages.looksForeign(latin1)) {
                    garbled = Words.quote(text) + " in row " + line;
                }
                return text;
            }
        }
        return latin1;
    }

    /** UTF-8 where it is valid, and Windows-1252 for each byte where it is not. */
    private String mixed(ByteBuffer bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        while (utf8.decode(bytes, text, true).isError()) {
            sawWindowsText = true;
            text.put(new String(new byte[] {bytes.get()}, CodePages.WINDOWS_1252));
        }
        return text.flip().toString();
    }

    private @Nullable CsvRecord nextRecord() {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (CsvParseException | UncheckedIOException failure) {
            throw explain(failure);
        }
    }

    private RuntimeException explain(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
            if (cause instanceof CharacterCodingException) {
                return Refusal.invalid(
                        "/encoding", "the file is not valid " + charset + "; save it as UTF-8, or set encoding");
            }
            if (cause instanceof IOException broken) {
                return new UncheckedIOException(broken);
            }
        }
        return Refusal.invalid(
                "/file/" + (line + 1),
                "row " + (line + 1) + " cannot be split at each " + delimiter.label()
                        + ": a quote is not closed, text follows a closing quote, or the row is longer than "
                        + LONGEST_ROW + " characters. Double any quote inside a quoted cell, or set delimiter");
    }
}
