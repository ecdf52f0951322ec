package dev.runoff.web.limits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Admission;
import dev.runoff.analysis.batch.BatchJob;
import dev.runoff.analysis.batch.BatchReading;
import dev.runoff.json.Footprint;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.Problem;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.FileComputation;
import dev.runoff.table.Imported;
import dev.runoff.table.SavedRequest;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Reserves time and memory for reading requests. Unlike a fit, reading leaves data behind that the request keeps while
 * it waits for its next turn.
 */
@Component
public class RequestIntake implements RequestReader.Gate {
    private static final int SLICE_ITEMS = 256;
    private static final int VIOLATION_BYTES = 300;
    private static final int MOST_VIOLATIONS = 100;

    private static final int SHORT_FILE_BYTES = 1 << 20;
    private static final long SHORT_FILE_UNPACKED = 16 << 20;
    private static final long SHORT_FILE_MEMORY = 24 << 20;

    private final Limits limits;
    private final Capacity capacity;

    RequestIntake(Limits limits, Capacity capacity) {
        this.limits = limits;
        this.capacity = capacity;
    }

    @Override
    public <T> T pass(byte[] json, Supplier<T> parsing) {
        if (!capacity.isBetweenComputations()) {
            // An item of a batch, for which readItems has reserved.
            return parsing.get();
        }
        Footprint footprint = Footprint.of(json);
        Admission.checkCost(footprint.reading(), limits);
        capacity.lease().hold(footprint.keptBytes());
        capacity.lease().budget().read(footprint.reading().operations());
        return capacity.run(footprint.reading(), parsing);
    }

    /** Reads slice by slice, since only then is it known which items leave a long list of faults behind. */
    public List<BatchJob> readItems(BatchReading reading, Function<BatchReading, List<BatchJob>> read) {
        List<byte @Nullable []> items = reading.items();
        List<Footprint> footprints = items.stream()
                .map(item -> Footprint.of(requireNonNullElse(item, new byte[0])))
                .toList();
        Cost cost = costOfSlices(footprints);
        Admission.checkCost(cost, limits);
        Capacity.Lease lease = capacity.lease();
        lease.budget().read(cost.operations());
        lease.keep(footprints.stream().mapToLong(Footprint::keptBytes).sum());
        return capacity.run(cost, () -> {
            List<BatchJob> jobs = new ArrayList<>();
            for (int from = 0; from < items.size(); from += SLICE_ITEMS) {
                List<BatchJob> slice = read.apply(new BatchReading(
                        reading.batch(),
                        reading.firstIndex() + from,
                        items.subList(from, Math.min(items.size(), from + SLICE_ITEMS)),
                        reading.reader(),
                        reading.limits()));
                lease.keepMore(
                        slice.stream().mapToLong(RequestIntake::problemBytes).sum());
                jobs.addAll(slice);
            }
            return jobs;
        });
    }

    /** The largest items that may be parsed together, and a slice in which every item fails at length. */
    private static Cost costOfSlices(List<Footprint> items) {
        double[] peaks = items.stream()
                .mapToDouble(item -> item.reading().bytes())
                .sorted()
                .toArray();
        double largest = Arrays.stream(peaks)
                .skip(Math.max(0, peaks.length - Parallel.threads()))
                .sum();
        return new Cost(
                items.stream().mapToDouble(item -> item.reading().operations()).sum(),
                largest + (double) Math.min(items.size(), SLICE_ITEMS) * MOST_VIOLATIONS * VIOLATION_BYTES);
    }

    private static long problemBytes(BatchJob job) {
        Problem problem = job.request().problem();
        return problem == null ? 0 : (long) VIOLATION_BYTES * problem.errors().size();
    }

    /**
     * A file of unknown size is priced at the most that the limits allow, which is heavy. So a short one is first tried
     * under narrow limits, where it need not wait for heavy work.
     */
    public <T> T readFile(FileComputation<T> upload, Function<FileComputation<T>, T> read) {
        T result = readShortFirst(upload, read);
        // What was read may go on to be parsed or fitted, which ends the file's own reservation.
        if (result instanceof Imported imported && imported.items().size() == 1) {
            capacity.lease()
                    .keep((long) (4 * Double.BYTES * imported.only().extent().cells()));
        } else if (result instanceof SavedRequest saved) {
            capacity.lease().keep(saved.json().length);
        }
        return result;
    }

    private <T> T readShortFirst(FileComputation<T> upload, Function<FileComputation<T>, T> read) {
        byte[] start;
        try {
            start = upload.file().readNBytes(SHORT_FILE_BYTES);
        } catch (IOException broken) {
            throw Refusal.invalid("", "the file was cut short on its way; send it again");
        }
        if (start.length == SHORT_FILE_BYTES) {
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), upload.file());
            return read.apply(upload.with(whole, upload.limits()));
        }
        try {
            Limits narrow = upload.limits().narrowed(SHORT_FILE_UNPACKED, SHORT_FILE_MEMORY);
            return read.apply(upload.with(new ByteArrayInputStream(start), narrow));
        } catch (Refusal refusal) {
            if (refusal.code() != ProblemCode.TOO_LARGE) {
                throw refusal;
            }
            return read.apply(upload.with(new ByteArrayInputStream(start), upload.limits()));
        }
    }
}
