package dev.runoff.table.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what the texts in some columns have meant, since a long listing repeats few of them many times. */
public final class CellMemo<T> {
    private static final int MOST_TEXTS = 50_000;
    private static final int LONGEST = 250;
    private static final int BYTES_PER_MEANING = 40;

    private final int[] columns;
    private final MemoryBudget budget;
    private final TextCodes codes;
    private final List<T> meanings = new ArrayList<>();
    private final CellBytes joined = new CellBytes();
    private byte[] buffer = {};

    public CellMemo(MemoryBudget budget, int... columns) {
        this.columns = columns;
        this.budget = budget;
        this.codes = new TextCodes(budget);
    }

    /** The meaning of the row's cells, which {@code read} gives when they are new. */
    public T get(RowCursor row, Function<SourceRow, T> read) {
        T meaning = find(key(row));
        if (meaning == null) {
            meaning = read.apply(row.row());
            put(key(row), meaning);
        }
        return meaning;
    }

    public @Nullable T find(CellBytes text) {
        int code = codes.find(text);
        return code < 0 ? null : meanings.get(code);
    }

    public void put(CellBytes text, T meaning) {
        if (meanings.size() < MOST_TEXTS && text.length() <= LONGEST && codes.add(text) == meanings.size()) {
            budget.take(BYTES_PER_MEANING);
            meanings.add(meaning);
        }
    }

    /** The cells with a byte between them that no UTF-8 holds. */
    private CellBytes key(RowCursor row) {
        if (columns.length == 1) {
            return row.cell(columns[0]);
        }
        int length = 0;
        for (int column : columns) {
            CellBytes cell = row.cell(column);
            if (length + cell.length() >= buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * (length + cell.length() + 1));
            }
            System.arraycopy(cell.bytes, cell.from, buffer, length, cell.length());
            length += cell.length();
            buffer[length++] = -1;
        }
        return joined.set(buffer, 0, length);
    }
}
