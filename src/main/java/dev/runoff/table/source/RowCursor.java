package dev.runoff.table.source;

/** The row at which a scan stands. Only the cells that are asked for become text, and nothing outlasts the row. */
public interface RowCursor {
    int number();

    /** The cell without its padding. The answer holds until the next call. */
    CellBytes cell(int column);

    /** Whether the text of a cell is all that is known of it, as in a text file. */
    boolean isPlainText();

    /** The first column in the range whose cell is this word of small letters, in any case, or else -1. */
    int find(String word, int firstColumn, int lastColumn);

    /** The whole row, which is slow to make. */
    SourceRow row();

    static RowCursor of(SourceRow row) {
        return new Held(row, new CellBytes());
    }

    /** A row that is in memory already. */
    record Held(SourceRow row, CellBytes text) implements RowCursor {
        @Override
        public int number() {
            return row.number();
        }

        @Override
        public CellBytes cell(int column) {
            return text.set(row.cell(column));
        }

        @Override
        public boolean isPlainText() {
            return row.marks().length == 0;
        }

        @Override
        public int find(String word, int firstColumn, int lastColumn) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (row.cell(column).equalsIgnoreCase(word)) {
                    return column;
                }
            }
            return -1;
        }
    }
}
