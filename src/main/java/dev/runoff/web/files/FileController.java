package dev.runoff.web.files;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.EstimateRequest;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.RequestReader;
import dev.runoff.model.ModelCatalog;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.FileImport;
import dev.runoff.table.FilePreview;
import dev.runoff.table.Imported;
import dev.runoff.table.Preview;
import dev.runoff.table.RecipeImport;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.web.Computations;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.Format;
import dev.runoff.work.Limits;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The routes that take a file. Its content tells its format, so they take every type that clients give to one. */
@RestController
@RequestMapping(
        path = "/v1",
        consumes = {
            Format.CSV_TYPE,
            FileController.TSV_TYPE,
            Format.WORKBOOK_TYPE,
            MediaType.MULTIPART_FORM_DATA_VALUE,
            MediaType.TEXT_PLAIN_VALUE,
            MediaType.APPLICATION_OCTET_STREAM_VALUE,
            MediaType.APPLICATION_FORM_URLENCODED_VALUE,
            "application/csv",
            "application/vnd.ms-excel"
        })
@Tag(name = "Estimates")
class FileController {
    static final String TSV_TYPE = "text/tab-separated-values";

    private static final int FORM_START_BYTES = 1024;

    private final Computations computations;
    private final Answers answers;
    private final JsonMapper mapper;
    private final RequestReader reader;
    private final Limits limits;

    FileController(Computations computations, Answers answers, JsonMapper mapper, RequestReader reader, Limits limits) {
        this.computations = computations;
        this.answers = answers;
        this.mapper = mapper;
        this.reader = reader;
        this.limits = limits;
    }

    @PostMapping(path = "/imports", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Read triangles from a file",
            description =
                    "Takes CSV, TSV or xlsx, as the body or as an upload, also packed with gzip. With basis alone it reads every grid that it finds. For records, name the columns. In place of the query, a form may open with the part recipe, which joins several files and follows single claims.")
    Imported importFile(HttpServletRequest request) throws IOException {
        String query = requireNonNullElse(request.getQueryString(), "");
        // Generated clients always send basis, which the released document requires.
        if (!Uploads.isForm(request) || !query.matches("(basis=\\w*)?")) {
            return read(request, Query.of(request, Query.FILE_SETTINGS).fileSettings(mapper, reader));
        }
        byte[] start = request.getInputStream().readNBytes(FORM_START_BYTES);
        InputStream form = new SequenceInputStream(new ByteArrayInputStream(start), request.getInputStream());
        if (query.isEmpty() || Uploads.opensWithRecipe(start)) {
            String type = request.getContentType();
            return computations.run(new RecipeImport(form, body -> Uploads.parts(type, body), limits));
        }
        FileSettings settings = Query.of(request, Query.FILE_SETTINGS).fileSettings(mapper, reader);
        return Uploads.read(request, form, file -> computations.run(new FileImport(file, settings, limits)));
    }

    @PostMapping(path = "/previews", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Find the tables of a file",
            description = "Takes the same files as /v1/imports, and needs no settings. It lists each table with its"
                    + " first rows, and the settings that would probably read it.")
    Preview previewFile(HttpServletRequest request) throws IOException {
        Map<String, String> given = Query.of(request, FilePreview.SETTINGS).previewSettings(mapper, reader);
        return Uploads.read(request, file -> computations.run(new FilePreview(file, given, limits)));
    }

    /** FileRoutes describes it, as part of the operation that takes JSON. */
    @Hidden
    @PostMapping("/estimates")
    void estimateFile(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String type = requireNonNullElse(request.getContentType(), "");
        if (request.getQueryString() == null
                && Stream.of("csv", "tab-", "sheet", "excel", "multipart").noneMatch(type::contains)) {
            throw Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "send the header Content-Type with application/json; or, for a"
                            + " file, put basis and model in the query");
        }
        Format format = Format.ofReport(request);
        Query query = Query.of(request, Query.ESTIMATE_SETTINGS);
        ModelSpec model = query.model(mapper, reader);
        if (model == null) {
            throw Refusal.invalid(
                    "/model",
                    "model is missing from the query; give one of " + String.join(", ", ModelCatalog.types()));
        }
        FileSettings settings = query.fileSettings(mapper, reader);
        Imported imported = read(request, settings);
        TriangleSpec triangle = settings.groupBy() == null ? imported.onlyTable() : imported.only();
        try {
            answers.sendEstimate(format, new EstimateRequest(triangle, model, null), imported::annotate, response);
        } catch (Refusal refusal) {
            throw imported.explain(refusal);
        }
    }

    private Imported read(HttpServletRequest request, FileSettings settings) throws IOException {
        return Uploads.read(request, file -> computations.run(new FileImport(file, settings, limits)));
    }
}
