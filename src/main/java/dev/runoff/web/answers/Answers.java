package dev.runoff.web.answers;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Completion;
import dev.runoff.report.CsvExport;
import dev.runoff.report.Report;
import dev.runoff.report.WorkbookExport;
import dev.runoff.work.Parallel;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Writes results in the format that the caller accepts. */
@Component
public class Answers {
    /** About a megabyte of JSON. */
    private static final int FIGURES_PER_SLICE = 40_000;

    private static final int BUFFER_BYTES = 1 << 16;

    private final JsonMapper mapper;
    private final ObjectWriter writer;

    Answers(JsonMapper mapper) {
        this.mapper = mapper;
        this.writer = mapper.writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .without(StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
    }

    /** Sends {@code answer} as JSON, or its report as a file called {@code name}. */
    public void send(Format format, Object answer, Supplier<Report> report, String name, HttpServletResponse response)
            throws IOException {
        OutputStream out = open(format, name, response);
        try {
            switch (format) {
                case CSV -> CsvExport.write(report.get(), out);
                case WORKBOOK -> WorkbookExport.write(report.get(), mapper, out);
                default -> writer.writeValue(out, answer);
            }
        } catch (UncheckedIOException broken) {
            throw broken.getCause();
        } catch (JacksonIOException broken) {
            throw broken.getCause();
        }
    }

    /** Writing the numbers of a batch takes longer than working them out, so its JSON too is made on all cores. */
    public void send(Format format, BatchRequest.Batch batch, HttpServletResponse response) throws IOException {
        List<BatchRequest.Result> results = batch.results();
        if (format != Format.JSON || results.stream().anyMatch(result -> figures(result) > FIGURES_PER_SLICE)) {
            send(format, batch, () -> Report.of(batch), "batch", response);
            return;
        }
        OutputStream out = new BufferedOutputStream(open(format, "batch", response), BUFFER_BYTES);
        out.write("{\"results\":[".getBytes(StandardCharsets.UTF_8));
        int written = 0;
        while (written < results.size()) {
            int end = written;
            for (long figures = 0; end < results.size() && figures < FIGURES_PER_SLICE; end++) {
                figures += figures(results.get(end));
            }
            for (byte[] json : json(results.subList(written, end))) {
                if (written++ > 0) {
                    out.write(',');
                }
                out.write(json);
            }
        }
        out.write("]}".getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** The JSON of each result, made on all cores. */
    public List<byte[]> json(List<BatchRequest.Result> results) {
        return Parallel.map(results.size(), k -> writer.writeValueAsBytes(results.get(k)));
    }

    private static OutputStream open(Format format, String name, HttpServletResponse response) throws IOException {
        response.setContentType(format == Format.CSV ? format.type + ";charset=UTF-8" : format.type);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        response.setBufferSize(WriteBuffers.BYTES);
        if (format != Format.JSON) {
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    "attachment; filename=\"" + name + (format == Format.CSV ? ".csv\"" : ".xlsx\""));
        }
        return response.getOutputStream();
    }

    /** Roughly how many numbers the result holds. */
    private static long figures(BatchRequest.Result result) {
        Estimate estimate = result.estimate();
        if (estimate == null) {
            return 100;
        }
        Completion square = estimate.completion();
        int perOrigin = 8
                + 2
                        * requireNonNullElse(estimate.total().quantiles(), List.of())
                                .size()
                + (square == null ? 0 : 5 * square.developments().size());
        return (long) perOrigin * estimate.origins().size()
                + 4L * (estimate.calendar().size() + estimate.parameters().size());
    }
}
