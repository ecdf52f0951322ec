package dev.runoff.web.answers;

import dev.runoff.analysis.Computation;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.report.CsvExport;
import dev.runoff.report.EstimatesExport;
import dev.runoff.report.Export;
import dev.runoff.report.html.Document;
import dev.runoff.report.html.HtmlWriter;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.web.Computations;
import dev.runoff.work.Cost;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Computes an answer and streams it in the format that the caller accepts, for one price and under one deadline. */
@Component
public class Answers {
    private final Computations computations;

    private final JsonMapper mapper;
    private final ObjectWriter writer;

    Answers(Computations computations, JsonMapper mapper) {
        this.computations = computations;

        this.mapper = mapper;
        this.writer = mapper.writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .without(StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
    }

    /** Writes an answer's JSON. */
    public interface JsonWriter<T> {
        void write(T answer, OutputStream out) throws IOException;
    }

    /**
     * How an answer becomes a file.
     *
     * @param name the file's name, without its extension
     * @param workingsCost what a workbook spends on its workings; null if it has none
     */
    public record Download<T>(
            String name,
            Function<T, Export> export,
            @Nullable Supplier<Cost> workingsCost) {
        public Download(String name, Function<T, Export> export) {
            this(name, export, null);
        }
    }

    /** Sends an answer that has no other format than JSON. */
    public <T> void sendJson(Computation<T> request, HttpServletResponse response) {
        stream(Format.JSON, request, null, response, writer::writeValue);
    }

    /** Sends an answer as an HTML file. {@code writing} is what making its document costs. */
    public <T> void sendDocument(
            Computation<T> request, Cost writing, Function<T, Document> document, HttpServletResponse response) {
        stream(Format.HTML, request, () -> writing, response, (out, answer) -> {
            attach("report.html", response);
            response.setHeader("Content-Security-Policy", HtmlWriter.POLICY);
            response.setHeader("X-Content-Type-Options", "nosniff");
            HtmlWriter.write(document.apply(answer), out);
        });
    }

    /** Sends an estimate, after {@code amend} has added to it. */
    public void sendEstimate(
            Format format, EstimateRequest request, UnaryOperator<Estimate> amend, HttpServletResponse response) {
        sendAmended(
                format,
                request,
                amend,
                new Download<>(
                        "estimate",
                        estimate -> EstimatesExport.of(request, estimate),
                        () -> EstimatesExport.workingsCost(request)),
                response);
    }

    public <T> void sendAmended(
            Format format,
            Computation<T> request,
            UnaryOperator<T> amend,
            Download<T> download,
            HttpServletResponse response) {
        send(
                format,
                request,
                (answer, out) -> writer.writeValue(out, amend.apply(answer)),
                new Download<>(download.name, download.export.compose(amend), download.workingsCost),
                response);
    }

    public <T> void send(Format format, Computation<T> request, Download<T> download, HttpServletResponse response) {
        send(format, request, (answer, out) -> writer.writeValue(out, answer), download, response);
    }

    public <T> void send(
            Format format,
            Computation<T> request,
            JsonWriter<T> json,
            Download<T> download,
            HttpServletResponse response) {
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        stream(format, request, format == Format.WORKBOOK ? download.workingsCost : null, response, (out, answer) -> {
            if (format == Format.CSV) {
                attach(download.name + ".csv", response);
                CsvExport.write(download.export.apply(answer).table(), out);
            } else if (format == Format.WORKBOOK) {
                attach(download.name + ".xlsx", response);
                XlsxWriter.write(out, workbook -> download.export.apply(answer).addSheets(workbook, mapper));
            } else {
                json.write(answer, out);
            }
        });
    }

    private interface Body<T> {
        void write(OutputStream out, T answer) throws IOException;
    }

    private <T> void stream(
            Format format,
            Computation<T> request,
            @Nullable Supplier<Cost> workingsCost,
            HttpServletResponse response,
            Body<T> body) {
        computations.answer(
                request,
                workingsCost != null && format == Format.WORKBOOK,
                computing -> format.writing(computing).plus(workingsCost == null ? Cost.NONE : workingsCost.get()),
                answer -> {
                    response.setContentType(
                            format == Format.CSV || format == Format.HTML
                                    ? format.type + ";charset=UTF-8"
                                    : format.type);
                    response.setBufferSize(WriteBuffers.BYTES);
                    try {
                        body.write(response.getOutputStream(), answer);
                    } catch (IOException broken) {
                        throw new UncheckedIOException(broken);
                    }
                });
    }

    private static void attach(String fileName, HttpServletResponse response) {
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"");
    }
}
