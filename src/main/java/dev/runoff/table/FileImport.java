package dev.runoff.table;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.source.Budget;
import dev.runoff.table.source.Rows;
import dev.runoff.table.source.Source;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a file into triangles. The file is read as the computation runs, and only once. */
public record FileImport(InputStream file, FileSettings settings, Limits limits) implements Computation<Imported> {
    private static final double OPERATIONS_PER_BYTE = 20;

    public FileImport {
        settings.check();
    }

    /** Nothing is known of the file yet, so this is the most that the limits let it take. */
    @Override
    public Cost cost() {
        return new Cost(Math.min(OPERATIONS_PER_BYTE * limits.streamBytes(), limits.operations()), (double)
                Budget.allowed(limits));
    }

    @Override
    public Imported compute(Estimator estimator) {
        try {
            return read();
        } catch (IOException | UncheckedIOException broken) {
            throw Refusal.invalid("", "the file was cut short on its way; send it again");
        }
    }

    private Imported read() throws IOException {
        Reading reading = new Reading(settings, limits);
        Layout layout = settings.namesRecords() ? new RecordLayout(reading) : new GridLayout(reading);
        Rows rows = new Source(settings.sheet(), settings.encoding(), settings.delimiter())
                .open(file, layout::recognises, limits, reading.budget);
        Ledger ledger = new Ledger(reading);
        layout.read(rows, ledger);
        reading.faults.refuseIfAny();
        reading.reportConventions();

        Frame frame = new Frame(ledger, reading);
        List<Imported.Item> items = new ArrayList<>();
        for (Ledger.Group group : ledger.groups()) {
            TriangleSpec triangle = Assembly.of(ledger, group, frame, reading);
            if (triangle == null) {
                reading.notes.remark(Notes.Remark.GROUPS_LEFT_OUT, () -> Words.quote(group.id()));
            } else {
                items.add(new Imported.Item(group.id(), triangle));
            }
        }
        reading.faults.refuseIfAny();
        if (items.isEmpty()) {
            throw Refusal.invalid("", "the file holds no amount up to the valuation");
        }
        return new Imported(items, reading.notes.reading(rows.format()), reading.notes.warnings());
    }
}
