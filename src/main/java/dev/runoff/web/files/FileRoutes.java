package dev.runoff.web.files;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.ModelCatalog;
import dev.runoff.recipe.Recipe;
import dev.runoff.table.FilePreview;
import dev.runoff.table.RecipeImport;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.web.answers.Format;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes the bodies, queries and answers that the controllers read and write as streams. */
@Component
class FileRoutes implements OperationCustomizer, OpenApiCustomizer {
    private static final String FILE_QUERY = "FileQuery";
    private static final String GRID = "origin,12,24,36\n2022,100,150,165\n2023,110,168,\n2024,120,,\n";
    private static final String LINES = """
            {"model": {"type": "chain-ladder"}}
            {"id": "motor", "triangle": {"basis": "cumulative", "values": [[100, 150, 165], [110, 168], [120]]}}
            """;

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        switch (operation.getOperationId()) {
            case "importFile" -> describeImport(operation);
            case "previewFile" -> describeUpload(operation, FilePreview.SETTINGS);
            case "estimate" -> describeEstimate(operation);
            case "compare" -> describeAnswer(operation, "Comparison");
            case "batch" -> describeBatch(operation);
            default -> {}
        }
        return operation;
    }

    @Override
    public void customise(OpenAPI api) {
        for (Class<?> type : List.of(
                Estimate.class,
                Recipe.class,
                ComparisonRequest.Comparison.class,
                BatchRequest.class,
                BatchRequest.Batch.class)) {
            ModelConverters.getInstance(true).readAll(type).forEach(api.getComponents()::addSchemas);
        }
        Schema<Object> query = typed("object");
        query.description("For a file in place of JSON: the model, and the settings of /v1/imports. Any setting of the"
                + " model that is one word or number may be given by its name, as layer and expectedLossRatio are.");
        query.addProperty(Query.MODEL, modelType().description("The model's type."));
        Schema<?> settings = settings();
        Query.FILE_SETTINGS.forEach(
                name -> query.addProperty(name, settings.getProperties().get(name)));
        Schema<Object> layer = typed("string");
        layer.setEnum(Arrays.stream(FittedLayer.values())
                .<Object>map(FittedLayer::label)
                .toList());
        query.addProperty("layer", layer.description(FittedLayer.DESCRIPTION));
        query.addProperty(
                "expectedLossRatio", typed("number").description("For the models that need one, such as 0.65."));
        api.getComponents().addSchemas(FILE_QUERY, query);
    }

    private static void describeImport(Operation operation) {
        describeUpload(operation, Query.FILE_SETTINGS);
        operation.getParameters().stream()
                .filter(Parameter::getRequired)
                .forEach(basis -> basis.setDescription(
                        basis.getDescription() + " With a recipe it may be left out, and is not used."));
        MediaType form = requireNonNull(operation.getRequestBody().getContent().get("multipart/form-data"));
        Schema<Object> parts = typed("object");
        parts.addProperty(
                RecipeImport.PART,
                typed("string").description("A Recipe as JSON, in place of the query. It comes before the files."));
        parts.addProperty(
                "file",
                binary().description("A CSV, TSV or xlsx file. With a recipe, the part may come several times."));
        parts.addRequiredItem("file");
        form.schema(parts);
    }

    private static void describeUpload(Operation operation, List<String> names) {
        Schema<?> settings = settings();
        for (String name : names) {
            Schema<?> schema = requireNonNull(settings.getProperties().get(name));
            operation.addParametersItem(new QueryParameter()
                    .name(name)
                    .description(schema.getDescription())
                    .required(settings.getRequired().contains(name))
                    .schema(schema));
        }
        operation.setRequestBody(new RequestBody().required(true).content(withFiles(new Content())));
    }

    /** The settings are one object, so that they do not crowd a request in JSON, which has no use for them. */
    private static void describeEstimate(Operation operation) {
        operation.addParametersItem(new QueryParameter()
                .name("fileQuery")
                .description("Only for a file: the query parameters model and basis, and any others"
                        + " of /v1/imports, such as {\"model\": \"chain-ladder\", \"basis\":"
                        + " \"cumulative\"}. Leave it empty for JSON. To upload"
                        + " a file, choose the body type application/octet-stream.")
                .style(Parameter.StyleEnum.FORM)
                .explode(true)
                .example(Map.of())
                .schema(reference(FILE_QUERY)));
        withFiles(operation.getRequestBody().getContent());
        describeAnswer(operation, "Estimate");
    }

    private static void describeBatch(Operation operation) {
        operation.addParametersItem(new QueryParameter()
                .name(Query.MODEL)
                .description("Only for NDJSON: the model, with its defaults, of every item that has none.")
                .schema(modelType()));
        operation.setRequestBody(new RequestBody()
                .required(true)
                .content(new Content()
                        .addMediaType(Format.JSON.type, new MediaType().schema(reference("BatchRequest")))
                        .addMediaType(
                                Format.NDJSON.type,
                                text("One BatchItem a line. A first line may give model and options alone.")
                                        .example(LINES))));
        describeAnswer(operation, "Batch").addMediaType(Format.NDJSON.type, text("One BatchResult a line, in order."));
    }

    private static Content describeAnswer(Operation operation, String schema) {
        Content content = new Content()
                .addMediaType(Format.JSON.type, new MediaType().schema(reference(schema)))
                .addMediaType(Format.CSV.type, text("Each origin and the total, with the warnings."))
                .addMediaType(Format.WORKBOOK.type, new MediaType().schema(binary()));
        operation
                .getResponses()
                .addApiResponse(
                        "200",
                        new ApiResponse()
                                .description("The answer, in the format that Accept names.")
                                .content(content));
        return content;
    }

    private static Content withFiles(Content content) {
        Schema<Object> form = typed("object");
        form.addProperty("file", binary().description("A CSV, TSV or xlsx file."));
        form.addRequiredItem("file");
        // The form comes first, because openapi-generator makes a broken Java client otherwise.
        return content.addMediaType("multipart/form-data", new MediaType().schema(form))
                .addMediaType(Format.CSV.type, table(GRID))
                .addMediaType(FileController.TSV_TYPE, table(GRID.replace(',', '\t')))
                .addMediaType("application/octet-stream", new MediaType().schema(binary()))
                .addMediaType(Format.WORKBOOK.type, new MediaType().schema(binary()));
    }

    private static Schema<?> settings() {
        return requireNonNull(
                ModelConverters.getInstance(true).readAll(FileSettings.class).get("FileSettings"));
    }

    private static Schema<Object> modelType() {
        Schema<Object> type = typed("string");
        type.setEnum(new ArrayList<>(ModelCatalog.types()));
        return type;
    }

    private static MediaType table(String example) {
        return text("A grid or records.")
                .addExamples("grid", new Example().summary("A cumulative grid").value(example));
    }

    private static MediaType text(String description) {
        return new MediaType().schema(typed("string").description(description));
    }

    private static Schema<?> binary() {
        return typed("string").format("binary");
    }

    private static Schema<?> reference(String name) {
        return new JsonSchema().$ref(name);
    }

    private static Schema<Object> typed(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }
}
