package dev.runoff.web.batch;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Completion;
import dev.runoff.web.answers.Answers;
import dev.runoff.work.Parallel;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Writing the numbers of a batch takes longer than working them out, so its JSON too is made on all cores. */
final class BatchJson implements Answers.JsonWriter<BatchRequest.Batch> {
    /** About a megabyte of JSON. */
    private static final int FIGURES_PER_SLICE = 40_000;

    private static final int BUFFER_BYTES = 1 << 16;

    private final ObjectWriter writer;

    BatchJson(JsonMapper mapper) {
        this.writer = mapper.writerFor(BatchRequest.Result.class)
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .without(StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
    }

    @Override
    public void write(BatchRequest.Batch batch, OutputStream connection) throws IOException {
        List<BatchRequest.Result> results = batch.results();
        OutputStream out = new BufferedOutputStream(connection, BUFFER_BYTES);
        out.write("{\"results\":[".getBytes(StandardCharsets.UTF_8));
        for (int from = 0, to; from < results.size(); from = to) {
            to = endOfSlice(results, from);
            if (from > 0) {
                out.write(',');
            }
            writeSlice(results.subList(from, to), out);
        }
        out.write("]}".getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** The JSON of each result. */
    List<byte[]> each(List<BatchRequest.Result> results) {
        return Parallel.map(results.size(), k -> writer.writeValueAsBytes(results.get(k)));
    }

    /** A result that fills a slice alone may be of any size, so it is streamed. */
    private void writeSlice(List<BatchRequest.Result> slice, OutputStream out) throws IOException {
        if (slice.size() == 1) {
            writer.writeValue(out, slice.get(0));
            return;
        }
        List<byte[]> texts = each(slice);
        for (int k = 0; k < texts.size(); k++) {
            if (k > 0) {
                out.write(',');
            }
            out.write(texts.get(k));
        }
    }

    private static int endOfSlice(List<BatchRequest.Result> results, int from) {
        int end = from + 1;
        for (long figures = figures(results.get(from)); end < results.size(); end++) {
            figures += figures(results.get(end));
            if (figures > FIGURES_PER_SLICE) {
                break;
            }
        }
        return end;
    }

    /** Roughly how many numbers the result holds. A model's own section may have the quantiles of every cell. */
    private static long figures(BatchRequest.Result result) {
        Estimate estimate = result.estimate();
        if (estimate == null) {
            return 100;
        }
        Completion square = estimate.completion();
        long perReserve = 8
                + 2L
                        * requireNonNullElse(estimate.total().quantiles(), List.of())
                                .size();
        long ages = square == null ? 0 : square.developments().size();
        return perReserve * (1 + estimate.origins().size() * (1 + ages / 2))
                + 4L * (estimate.calendar().size() + estimate.parameters().size());
    }
}
