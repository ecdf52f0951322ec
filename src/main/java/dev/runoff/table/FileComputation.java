package dev.runoff.table;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.problem.Refusal;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A computation that reads a file as it runs, and only once. */
public interface FileComputation<T> extends Computation<T> {
    double OPERATIONS_PER_BYTE = 20;

    InputStream file();

    Limits limits();

    /** The same computation for another copy of the file, or under other limits. */
    FileComputation<T> with(InputStream otherFile, Limits otherLimits);

    T read() throws IOException;

    default MemoryBudget budget() {
        return new MemoryBudget(limits());
    }

    /** Nothing is known of the file yet, so this is the most that the limits let it take. */
    @Override
    default Cost cost() {
        return new Cost(Math.min(OPERATIONS_PER_BYTE * limits().streamBytes(), limits().operations()), (double)
                budget().allowed());
    }

    @Override
    default T compute(Estimator estimator) {
        try {
            return read();
        } catch (IOException | UncheckedIOException broken) {
            throw Refusal.invalid("", "the file was cut short on its way; send it again");
        }
    }
}
