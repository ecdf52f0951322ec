package dev.runoff.table.source;

/** What a workbook knows of a cell beyond its text. Each mark is one bit of a byte. */
public enum CellMark {
    /** Stored as a number, so that its notation is not in doubt. */
    NUMBER(0),
    PERCENTAGE(1),
    /** A copy of the cell above, with which it is merged. */
    MERGED(2),
    HIDDEN(3),
    ITALIC(4),
    /** A formula that has no result. The cell's text is the formula. */
    UNCALCULATED(5),
    /** A formula saved as 0, in a workbook that asks to be calculated afresh. */
    DOUBTFUL_ZERO(6),
    /** A number in a workbook that counts its days from 1904. */
    DAYS_FROM_1904(7);

    private final int bit;

    CellMark(int position) {
        this.bit = 1 << position;
    }

    /** This mark's bit if it applies, or else 0. */
    public int when(boolean applies) {
        return applies ? bit : 0;
    }
}
