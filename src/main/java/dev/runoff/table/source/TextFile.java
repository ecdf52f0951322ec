package dev.runoff.table.source;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Delimiter;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file. It has one sheet, which is streamed once; only the head is kept. */
public final class TextFile implements SourceFile, SourceSheet {
    private final TextRows text;
    private final MemoryBudget budget;
    private @Nullable SheetHead head;
    private boolean streamedPastHead;

    /** The file that begins with {@code start} and goes on in {@code rest}. */
    public TextFile(
            byte[] start,
            InputStream rest,
            @Nullable Charset charset,
            @Nullable Delimiter delimiter,
            MemoryBudget budget) {
        this.text = new TextRows(start, rest, charset, delimiter);
        this.budget = budget;
    }

    @Override
    public List<SourceSheet> sheets() {
        return List.of(this);
    }

    @Override
    public String format() {
        return text.delimiter.label() + "-separated text in " + text.decoding.charset();
    }

    @Override
    public Delimiter delimiter() {
        return text.delimiter;
    }

    @Override
    public @Nullable String encodingDoubt() {
        return text.decoding.doubt();
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public boolean isHidden() {
        return false;
    }

    @Override
    public SheetHead head(int firstRow, long mostBytes) {
        if (head == null) {
            head = SheetHead.read(text, firstRow, mostBytes, budget);
        }
        return head;
    }

    @Override
    public RowStream rows() {
        SheetHead kept = requireNonNull(head);
        Iterator<SourceRow> top = kept.rows().iterator();
        boolean isRestGone = streamedPastHead;
        return () -> {
            if (top.hasNext() || kept.isWhole()) {
                return top.hasNext() ? top.next() : null;
            }
            requireRest(isRestGone);
            streamedPastHead = true;
            return text.next();
        };
    }

    @Override
    public void scan(int lastRow, Consumer<RowCursor> take) {
        scan(lastRow, take, true);
    }

    @Override
    public void scanLast(int lastRow, Consumer<RowCursor> take) {
        scan(lastRow, take, false);
    }

    private void scan(int lastRow, Consumer<RowCursor> take, boolean keepsHead) {
        if (lastRow != CellRange.OPEN || requireNonNull(head).isWhole()) {
            SourceSheet.super.scan(lastRow, take);
            return;
        }
        requireRest(streamedPastHead);
        streamedPastHead = true;
        requireNonNull(head).rows().forEach(row -> take.accept(RowCursor.of(row)));
        if (!keepsHead) {
            budget.release(head.rows().stream().mapToLong(SourceRow::bytes).sum());
            head = new SheetHead(List.of(), false);
        }
        text.scan(take);
    }

    private static void requireRest(boolean isGone) {
        if (isGone) {
            throw Refusal.invalid("/table", "two long listings stand side by side; read each with table or range");
        }
    }

    @Override
    public void release(List<SourceRow> rows) {
        // The head cannot be read again, so all of it stays.
    }
}
