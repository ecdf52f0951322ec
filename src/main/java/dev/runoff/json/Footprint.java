package dev.runoff.json;

import dev.runoff.work.Cost;

/**
 * What JSON will take once it is parsed, which can be fifty times its length. It is counted from the punctuation,
 * without parsing.
 *
 * @param reading the work and the peak memory of {@link RequestReader#read}, whether that succeeds or fails
 * @param keptBytes the memory of the request that it returns
 */
public record Footprint(Cost reading, long keptBytes) {
    /** A boxed number or a short string, with its place in a list. */
    private static final int VALUE_BYTES = 64;

    /** A name with its entry in a map, and its value. */
    private static final int FIELD_BYTES = 96;

    private static final int OBJECT_BYTES = 128;
    private static final int ARRAY_BYTES = 48;

    /** A number in a grid, which is kept as a primitive. */
    private static final int CELL_BYTES = 8;

    /** The same in the tree from which a faulty request is explained. */
    private static final int NODE_BYTES = 36;

    public static Footprint of(byte[] json) {
        long cells = 0;
        long values = 0;
        long names = 0;
        long objects = 0;
        long arrays = 0;
        long text = 0;
        long textCells = 0;
        // One bit a level of nesting, innermost lowest: set for an array, clear for an object.
        long levels = 0;
        for (int at = 0; at < json.length; at++) {
            switch (json[at]) {
                case ',' -> {
                    if ((levels & 3) == 3) {
                        cells++;
                    } else {
                        values += levels & 1;
                    }
                }
                case ':' -> names++;
                case '[' -> {
                    arrays++;
                    levels = levels << 1 | 1;
                }
                case '{' -> {
                    objects++;
                    levels <<= 1;
                }
                case ']', '}' -> levels >>>= 1;
                case '"' -> {
                    int start = at;
                    at = endOfText(json, at);
                    text += at - start;
                    textCells += (levels & 3) == 3 ? 1 : 0;
                }
                default -> {}
            }
        }
        long structure =
                VALUE_BYTES * values + FIELD_BYTES * names + OBJECT_BYTES * objects + ARRAY_BYTES * arrays + 2 * text;
        return new Footprint(
                new Cost(10.0 * json.length + 50.0 * (cells + values + names) + 1000.0 * objects, (double)
                        (structure + NODE_BYTES * cells + VALUE_BYTES * (textCells + arrays + names) + json.length)),
                structure + CELL_BYTES * cells);
    }

    private static int endOfText(byte[] json, int opening) {
        int at = opening + 1;
        while (at < json.length && json[at] != '"') {
            at += json[at] == '\\' ? 2 : 1;
        }
        return at;
    }
}
