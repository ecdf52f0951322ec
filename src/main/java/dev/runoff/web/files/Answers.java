package dev.runoff.web.files;

import dev.runoff.analysis.BatchRequest;
import dev.runoff.table.export.CsvExport;
import dev.runoff.table.export.Report;
import dev.runoff.table.export.WorkbookExport;
import dev.runoff.work.Parallel;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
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
        response.setContentType(format == Format.CSV ? format.type + ";charset=UTF-8" : format.type);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        if (format != Format.JSON) {
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    "attachment; filename=\"" + name + (format == Format.CSV ? ".csv\"" : ".xlsx\""));
        }
        OutputStream out = response.getOutputStream();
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

    /** The results as lines of NDJSON, written on all cores. */
    List<byte[]> lines(List<BatchRequest.Result> results) {
        return Parallel.map(results.size(), k -> writer.writeValueAsBytes(results.get(k)));
    }
}
