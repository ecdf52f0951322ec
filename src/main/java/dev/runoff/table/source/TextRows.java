package dev.runoff.table.source;

import dev.runoff.json.Encodings;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Delimiter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, streamed. */
final class TextRows implements RowStream, RowCursor {
    /** The rows that must show R's row names. */
    private static final int NAMED_ROWS = 20;

    final TextDecoding decoding;
    final Delimiter delimiter;
    private final TextBlocks blocks;
    private final boolean declaresDelimiter;
    private final CellBytes cell = new CellBytes();
    private TextBlock block = new TextBlock(new byte[1], 0);
    private int index = -1;
    private @Nullable SourceRow made;

    /** As a spreadsheet counts: blank lines are rows, and a line break inside quotes starts none. */
    private int line;

    TextRows(byte[] start, InputStream rest, @Nullable Charset givenCharset, @Nullable Delimiter givenDelimiter) {
        this.decoding = new TextDecoding(start, givenCharset);
        int mark = Encodings.markLength(start, decoding.roughCharset());
        String sample = new String(start, mark, start.length - mark, decoding.roughCharset());
        // Not the zero byte, with which fixed-width exports pad their text.
        if (sample.chars().filter(c -> c > 0 && c < '\t').count() > sample.length() / 100) {
            throw Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "the file is neither text nor xlsx; save it as CSV or xlsx");
        }
        // Excel reads and writes a first line such as sep=;
        this.declaresDelimiter = sample.matches("(?is)\"?sep=[,;|\t]\"?[\r\n].*");
        this.delimiter = givenDelimiter != null
                ? givenDelimiter
                : Delimiters.of(
                        declaresDelimiter
                                ? sample.substring(sample.indexOf('=')).substring(1, 2)
                                : sample);
        this.blocks = new TextBlocks(
                decoding.bytes(
                        new SequenceInputStream(new ByteArrayInputStream(start, mark, start.length - mark), rest)),
                delimiter);
    }

    @Override
    public @Nullable SourceRow next() {
        while (!step()) {
            TextBlock following = blocks.next();
            if (following == null) {
                requireEnd();
                return null;
            }
            moveTo(following);
        }
        return line == 1 && lacksCorner()
                ? row().rewritten(Stream.concat(Stream.of(""), Arrays.stream(row().cells()))
                        .toArray(String[]::new))
                : row();
    }

    /** Stands at each of the remaining rows in turn. */
    void scan(Consumer<RowCursor> take) {
        scanBlock(take);
        blocks.forEach(following -> {
            moveTo(following);
            scanBlock(take);
        });
        requireEnd();
    }

    @Override
    public int number() {
        return line;
    }

    @Override
    public boolean isPlainText() {
        return true;
    }

    @Override
    public CellBytes cell(int column) {
        return isBare(column) ? cell : cell.set(decoded(column));
    }

    @Override
    public int find(String word, int firstColumn, int lastColumn) {
        int last = Math.min(lastColumn, block.width(index) - 1);
        for (int column = firstColumn; column <= last; column++) {
            int start = block.start(index, column);
            int length = block.end(index, column) - start;
            if (length >= word.length() && mayStart(word, start) && isBare(column) && is(word)) {
                return column;
            }
        }
        return -1;
    }

    @Override
    public SourceRow row() {
        if (made == null) {
            String[] cells = new String[block.width(index)];
            Arrays.setAll(cells, column -> !isBare(column) ? decoded(column) : cell.length() == 0 ? "" : cell.text());
            made = SourceRow.ofText(line, cells);
        }
        return made;
    }

    /** Quotes and padding sort before letters and digits. */
    private boolean mayStart(String word, int at) {
        return (block.bytes[at] | ' ') == word.charAt(0) || block.bytes[at] <= '"';
    }

    private boolean is(String word) {
        int at = 0;
        while (cell.length() == word.length()
                && at < word.length()
                && (cell.bytes[cell.from + at] | ' ') == word.charAt(at)) {
            at++;
        }
        return at == word.length();
    }

    private void scanBlock(Consumer<RowCursor> take) {
        while (step()) {
            take.accept(this);
        }
    }

    /** Moves to the block's next row that is not blank, if it has one. */
    private boolean step() {
        while (index + 1 < block.rows) {
            index++;
            line++;
            made = null;
            int width = block.width(index);
            if (block.end(index, width - 1) - block.start(index, 0) >= TextBlocks.LONGEST_ROW) {
                throw unsplittable(line);
            }
            for (int column = 0; column < width && !(declaresDelimiter && line == 1); column++) {
                int start = block.start(index, column);
                if ((start < block.end(index, column) && block.bytes[start] > '"')
                        || cell(column).length() > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A block that was cut inside quotes is split again, together with the next. */
    private void moveTo(TextBlock following) {
        if (block.isBroken || block.length - block.done > TextBlocks.LONGEST_ROW) {
            throw unsplittable(line + 1);
        }
        block = block.done == block.length
                ? following
                : block.continuedBy(following).split(delimiter);
        index = -1;
    }

    private void requireEnd() {
        if (block.done < block.length) {
            throw unsplittable(line + 1);
        }
    }

    /** R writes a name before each row, and no header above those. */
    private boolean lacksCorner() {
        int rows = Math.min(block.rows, NAMED_ROWS);
        return rows > 2
                && row().width() == block.width(0)
                && IntStream.range(1, rows).allMatch(row -> {
                    String name = new String(
                            block.bytes,
                            block.start(row, 0),
                            block.end(row, 0) - block.start(row, 0),
                            StandardCharsets.ISO_8859_1);
                    int last = block.width(row) - 1;
                    return last == block.width(0)
                            && block.end(row, last) > block.start(row, last)
                            && (delimiter == Delimiter.SPACE
                                    || name.equals("\"" + row + "\"")
                                    || (name.equals(Integer.toString(row)) && startsWithLetter()));
                });
    }

    private boolean startsWithLetter() {
        return !row().isBlank(0) && Character.isLetter(row().cell(0).charAt(0)) && delimiter != Delimiter.COMMA;
    }

    /** Points {@link #cell} at the text inside the padding and the quotes, and says whether that needs no decoding. */
    private boolean isBare(int column) {
        if (column >= block.width(index)) {
            cell.set(block.bytes, 0, 0);
            return true;
        }
        byte[] bytes = block.bytes;
        int from = block.start(index, column);
        int to = block.end(index, column);
        int least = Byte.MAX_VALUE;
        for (int at = from; at < to; at++) {
            least = Math.min(least, bytes[at]);
        }
        cell.set(bytes, from, to);
        return least > '"' || (least >= 0 && isBareInside(column));
    }

    private boolean isBareInside(int column) {
        trim(cell);
        if (isQuoted(column)) {
            trim(cell.set(cell.bytes, cell.from + 1, cell.to - 1));
        }
        for (int at = cell.from; at < cell.to; at++) {
            if (cell.bytes[at] == '"') {
                return false;
            }
        }
        return true;
    }

    private boolean isQuoted(int column) {
        return cell.length() > 1
                && cell.bytes[cell.from] == '"'
                && (delimiter != Delimiter.TAB || cell.from == block.start(index, column));
    }

    private String decoded(int column) {
        trim(cell.set(block.bytes, block.start(index, column), block.end(index, column)));
        return SourceRow.strip(
                isQuoted(column)
                        ? decoding.text(cell.bytes, cell.from + 1, cell.to - 1, line)
                                .replace("\"\"", "\"")
                        : decoding.text(cell.bytes, cell.from, cell.to, line));
    }

    private static void trim(CellBytes text) {
        while (text.from < text.to && (text.bytes[text.from] & 0xFF) <= ' ') {
            text.from++;
        }
        while (text.from < text.to && (text.bytes[text.to - 1] & 0xFF) <= ' ') {
            text.to--;
        }
    }

    private Refusal unsplittable(int row) {
        return Refusal.invalid(
                "/file/" + row,
                "row " + row + " cannot be split at each " + delimiter.label()
                        + ": a quote is not closed, text follows a closing quote, or the row is longer than "
                        + TextBlocks.LONGEST_ROW
                        + " characters. Double any quote inside a quoted cell, or set delimiter");
    }
}
