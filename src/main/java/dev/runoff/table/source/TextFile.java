package dev.runoff.table.source;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Refusal;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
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
        return text.format();
    }

    @Override
    public Delimiter delimiter() {
        return text.delimiter();
    }

    @Override
    public @Nullable String encodingDoubt() {
        return text.encodingDoubt();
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
            if (isRestGone) {
                throw Refusal.invalid("/table", "two long listings stand side by side; read each with table or range");
            }
            streamedPastHead = true;
            return text.next();
        };
    }

    @Override
    public void release(List<SourceRow> rows) {
        // The head cannot be read again, so all of it stays.
    }
}
