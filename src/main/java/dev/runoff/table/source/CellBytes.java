package dev.runoff.table.source;

import java.nio.charset.StandardCharsets;

/** A cell's text as UTF-8, in a stretch of an array that it does not own. It is reused from one cell to the next. */
public final class CellBytes {
    public byte[] bytes = {};
    public int from;
    public int to;

    public CellBytes set(byte[] array, int start, int end) {
        bytes = array;
        from = start;
        to = end;
        return this;
    }

    public CellBytes set(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return set(encoded, 0, encoded.length);
    }

    public int length() {
        return to - from;
    }

    public String text() {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
