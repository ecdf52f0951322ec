package dev.runoff.table.source;

import dev.runoff.recipe.Delimiter;
import java.util.Arrays;

/**
 * Some lines of a text file, and the places of their cells. It is written by hand because a CSV library decodes every
 * byte on one thread, while blocks are split side by side and most of their cells are never looked at.
 */
final class TextBlock {
    /** One longer than the text, for a line break that ends every search. */
    final byte[] bytes;

    final int length;
    int rows;

    /** Where the rows end. Text after it has a quote that is still open, or a fault. */
    int done;

    /** Whether text follows a closing quote in the row at {@link #done}. */
    boolean isBroken;

    private int[] cellEnds = {};
    private int[] rowStarts = new int[64];
    private int[] firstCells = new int[64];

    TextBlock(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
        bytes[length] = '\n';
    }

    /** The unfinished end of this block, and then the next. */
    TextBlock continuedBy(TextBlock next) {
        int rest = length - done;
        byte[] joined = Arrays.copyOfRange(bytes, done, length + next.length + 1);
        System.arraycopy(next.bytes, 0, joined, rest, next.length);
        return new TextBlock(joined, rest + next.length);
    }

    /** Finds the cells, taking the block to start outside quotes. */
    TextBlock split(Delimiter delimiter) {
        byte mark = (byte) delimiter.symbol();
        cellEnds = new int[length / 6 + 16];
        while (done < length && splitRow(mark)) {
            rows++;
        }
        return this;
    }

    int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    int start(int row, int column) {
        return column == 0 ? rowStarts[row] : cellEnds[firstCells[row] + column - 1] + 1;
    }

    int end(int row, int column) {
        return cellEnds[firstCells[row] + column];
    }

    private boolean splitRow(byte mark) {
        byte[] text = bytes;
        int cell = firstCells[rows];
        int at = done - 1;
        do {
            at++;
            if (text[at] <= '"') {
                at = pastQuotes(at, mark);
                if (at < 0) {
                    return false;
                }
            }
            for (byte next = text[at];
                    next != mark && (next > '\r' || (next != '\n' && next != '\r'));
                    next = text[at]) {
                at++;
            }
            if (cell == cellEnds.length) {
                cellEnds = Arrays.copyOf(cellEnds, 2 * cell);
            }
            cellEnds[cell++] = at;
        } while (text[at] == mark);
        if (rows + 2 > rowStarts.length) {
            rowStarts = Arrays.copyOf(rowStarts, 4 * rows);
            firstCells = Arrays.copyOf(firstCells, 4 * rows);
        }
        rowStarts[rows] = done;
        firstCells[rows + 1] = cell;
        done = Math.min(length, text[at] == '\r' && text[at + 1] == '\n' ? at + 2 : at + 1);
        return true;
    }

    /** The place after a cell's padding and its quoted text, if it has any; or -1 if that does not end properly. */
    private int pastQuotes(int start, byte mark) {
        int at = pastPadding(start, mark);
        if (bytes[at] != '"') {
            return at;
        }
        while (bytes[at] == '"') {
            do {
                at++;
            } while (at < length && bytes[at] != '"');
            if (at++ == length) {
                return -1;
            }
        }
        at = mark == ' ' ? at : pastPadding(at, mark);
        isBroken = bytes[at] != mark && bytes[at] != '\n' && bytes[at] != '\r';
        return isBroken ? -1 : at;
    }

    private int pastPadding(int start, byte mark) {
        int at = start;
        while (mark != '\t' && bytes[at] >= 0 && bytes[at] <= ' ' && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }
}
