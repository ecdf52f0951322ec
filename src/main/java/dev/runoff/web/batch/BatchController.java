package dev.runoff.web.batch;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.RequestReader;
import dev.runoff.table.source.LimitedStream;
import dev.runoff.web.answers.Format;
import dev.runoff.web.files.Query;
import dev.runoff.work.Limits;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Estimates")
class BatchController {
    private final Batches batches;
    private final JsonMapper mapper;
    private final RequestReader reader;
    private final Limits limits;

    BatchController(Batches batches, JsonMapper mapper, RequestReader reader, Limits limits) {
        this.batches = batches;
        this.mapper = mapper;
        this.reader = reader;
        this.limits = limits;
    }

    @PostMapping(
            path = "/v1/batches",
            consumes = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE})
    @Operation(
            summary = "Complete many triangles",
            description = "Runs on all cores and keeps the order. An item that fails gets a problem in its"
                    + " place. As NDJSON, a batch streams both ways and may be of any size.")
    void batch(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean isLines = requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(Format.NDJSON.type);
        Format format = Format.accepted(
                request,
                isLines ? List.of(Format.NDJSON, Format.JSON, Format.CSV, Format.WORKBOOK) : List.of(Format.values()));
        ModelSpec model =
                Query.of(request, isLines ? List.of(Query.MODEL) : List.of()).model(mapper, reader);
        InputStream body = isLines && format == Format.NDJSON
                ? request.getInputStream()
                : new LimitedStream(request.getInputStream(), limits.bodyBytes(), "body-bytes");
        byte[] document = isLines ? null : body.readAllBytes();
        if (document != null && format != Format.NDJSON) {
            batches.send(document, format, response);
            return;
        }
        try (Backlog backlog = new Backlog(body, limits.streamBytes())) {
            Lines lines = new Lines(backlog, limits.bodyBytes());
            Batches.Window first =
                    document != null ? batches.ofDocument(document) : batches.ofFirstLines(lines.window(), model);
            if (format == Format.NDJSON) {
                response.setContentType(format.type);
                try (LineWriter writer = batches.writer(response.getOutputStream(), backlog)) {
                    batches.stream(first, lines, writer);
                }
            } else {
                batches.send(batches.gathered(first, lines), format, response);
            }
        }
    }
}
