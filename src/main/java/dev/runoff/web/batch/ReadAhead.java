package dev.runoff.web.batch;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.work.Cost;
import java.io.IOException;
import java.io.UncheckedIOException;

/** One step of reading ahead. As a computation it is charged for its buffers, and not for all that goes to disk. */
record ReadAhead(Backlog body) implements Computation<Backlog> {
    private static final Cost ONE_CHUNK = new Cost(3e6, 1 << 19);

    @Override
    public Cost cost() {
        return ONE_CHUNK;
    }

    @Override
    public Backlog compute(Estimator estimator) {
        try {
            body.readAhead();
            return body;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
