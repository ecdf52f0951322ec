package dev.runoff.web.batch;

import dev.runoff.analysis.batch.BatchJob;
import dev.runoff.analysis.batch.BatchReading;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.analysis.batch.BatchRequest.Result;
import dev.runoff.analysis.batch.BatchRun;
import dev.runoff.analysis.batch.BatchText;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.report.EstimatesExport;
import dev.runoff.web.Computations;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.Format;
import dev.runoff.work.Limits;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs the items of a batch, whether they came as one JSON document or as lines. */
@Component
class Batches {
    private final Computations computations;
    private final Answers answers;
    private final BatchJson json;
    private final RequestReader reader;
    private final Limits limits;

    Batches(Computations computations, Answers answers, JsonMapper mapper, RequestReader reader, Limits limits) {
        this.computations = computations;
        this.answers = answers;
        this.json = new BatchJson(mapper);
        this.reader = reader;
        this.limits = limits;
    }

    /** Items that are still JSON, and a request without items that has their model and options. */
    record Window(BatchRequest batch, List<byte @Nullable []> items) {}

    Window ofDocument(byte[] json) {
        BatchText text = BatchText.of(json, limits);
        return new Window(reader.read(text.envelope(), BatchRequest.class), new ArrayList<>(text.items()));
    }

    /** The first lines of a stream, of which the very first may hold the model and options. */
    Window ofFirstLines(List<byte @Nullable []> lines, @Nullable ModelSpec queryModel) {
        byte[] first = lines.isEmpty() ? null : lines.get(0);
        byte[] envelope = first == null ? null : BatchText.envelopeOf(first);
        if (envelope == null) {
            return new Window(new BatchRequest(List.of(), queryModel, null, null), lines);
        }
        BatchRequest batch = reader.read(envelope, BatchRequest.class);
        if (queryModel != null && batch.model() != null) {
            throw Refusal.invalid("/model", "both the query and the first line give the model; leave out one");
        }
        return new Window(
                new BatchRequest(
                        List.of(),
                        queryModel != null ? queryModel : batch.model(),
                        batch.options(),
                        batch.adjustments()),
                lines.subList(1, lines.size()));
    }

    /** All lines as one window, for an answer that has to be held whole. */
    Window gathered(Window first, Lines rest) throws IOException {
        List<byte @Nullable []> items = new ArrayList<>(first.items);
        for (List<byte @Nullable []> lines = rest.window(); !lines.isEmpty(); lines = rest.window()) {
            items.addAll(lines);
            Limits.require(
                    items.size(), limits.items(), "", "or more items (an answer in NDJSON takes any number)", "items");
        }
        Limits.require(items.size(), limits.items(), "", "items (an answer in NDJSON takes any number)", "items");
        return new Window(first.batch, items);
    }

    /** Answers a JSON document all at once. */
    void send(byte[] document, Format format, HttpServletResponse response) {
        BatchText text = BatchText.unchecked(document, limits);
        BatchRun run;
        try {
            BatchRequest batch = reader.read(text.envelope(), BatchRequest.class);
            run = read(batch.withDefault(format.detailOfMany()), 0, new ArrayList<>(text.items()));
        } catch (Refusal refusal) {
            if (!text.items().isEmpty()) {
                requireJson(document);
            }
            throw refusal;
        }
        if (run.jobs().stream().anyMatch(job -> job.request().problem() != null)) {
            requireJson(document);
        }
        send(run, format, response);
    }

    /** Answers lines all at once. */
    void send(Window window, Format format, HttpServletResponse response) {
        send(read(window.batch.withDefault(format.detailOfMany()), 0, window.items), format, response);
    }

    private void requireJson(byte[] document) {
        if (BatchText.of(document, limits).items().isEmpty()) {
            reader.read(document, BatchRequest.class);
        }
    }

    private void send(BatchRun run, Format format, HttpServletResponse response) {
        answers.send(
                format, run, json, new Answers.Download<>("batch", batch -> EstimatesExport.of(run, batch)), response);
    }

    LineWriter writer(OutputStream out, Backlog body) {
        return new LineWriter(out, body::canReadAhead, () -> computations.run(new ReadAhead(body)));
    }

    /** Answers window after window, so that memory does not grow with the batch. */
    void stream(Window first, Lines rest, LineWriter writer) throws IOException {
        long index = 0;
        List<byte @Nullable []> items = first.items.isEmpty() ? rest.window() : first.items;
        for (; !items.isEmpty(); items = rest.window()) {
            for (BatchRun part : readOrRefused(first.batch, index, items).parts(limits)) {
                writer.send(json.each(results(part, index == 0)));
                index += part.jobs().size();
            }
        }
    }

    private BatchRun read(BatchRequest batch, long index, List<byte @Nullable []> items) {
        return new BatchRun(computations.run(new BatchReading(batch, index, items, reader, limits)));
    }

    /** Once the answer has begun, a refusal can only be told as the result of each item that it hits. */
    private BatchRun readOrRefused(BatchRequest batch, long index, List<byte @Nullable []> items) {
        computations.nextPart();
        try {
            return read(batch, index, items);
        } catch (Refusal refusal) {
            if (index == 0 && refusal.code() == ProblemCode.BUSY) {
                throw refusal;
            }
            return new BatchRun(IntStream.range(0, items.size())
                    .mapToObj(k -> items.size() == 1
                            ? BatchJob.refused(index, items.get(k), refusal, limits)
                            : readOrRefused(batch, index + k, items.subList(k, k + 1))
                                    .jobs()
                                    .get(0))
                    .toList());
        }
    }

    /** A part that is refused as a whole is run again item by item, so that only those at fault fail. */
    private List<Result> results(BatchRun part, boolean isFirst) {
        computations.nextPart();
        try {
            return computations.run(part).results();
        } catch (Refusal refusal) {
            if (isFirst && refusal.code() == ProblemCode.BUSY) {
                throw refusal;
            }
            return part.jobs().stream()
                    .map(job -> part.jobs().size() == 1
                            ? job.stoppedBy(refusal)
                            : results(new BatchRun(List.of(job)), false).get(0))
                    .toList();
        }
    }
}
