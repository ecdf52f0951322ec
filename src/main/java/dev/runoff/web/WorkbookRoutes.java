package dev.runoff.web;

import dev.runoff.web.answers.Format;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes the routes that reopen a workbook, which read it as a stream. */
@Component
class WorkbookRoutes implements OperationCustomizer, OpenApiCustomizer {
    private static final String ANSWER = "SavedRequest";

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        if (operation.getOperationId().equals("review")) {
            withWorkbook(operation.getRequestBody().getContent());
        } else if (operation.getOperationId().equals("reopen")) {
            operation.setRequestBody(new RequestBody().required(true).content(withWorkbook(new Content())));
            operation
                    .getResponses()
                    .addApiResponse(
                            "200",
                            new ApiResponse()
                                    .description("OK")
                                    .content(new Content()
                                            .addMediaType(
                                                    Format.JSON.type,
                                                    new MediaType().schema(new JsonSchema().$ref(ANSWER)))));
        }
        return operation;
    }

    @Override
    public void customise(OpenAPI api) {
        Schema<Object> answer = typed("object", "The request behind a workbook.");
        answer.addProperty("route", typed("string", "Where to post it, such as /v1/reviews."));
        answer.addProperty(
                "request",
                typed("object", "The request, in the shape that its route takes.")
                        .additionalProperties(true));
        answer.addProperty(
                "warnings",
                typed("array", "workbook-edited if cells were changed after the export. Such changes are not read.")
                        .items(new JsonSchema().$ref("Warning")));
        answer.setRequired(List.of("route", "request", "warnings"));
        api.getComponents().addSchemas(ANSWER, answer);
    }

    private static Content withWorkbook(Content content) {
        Schema<?> file = typed("string", "A workbook that the service wrote.").format("binary");
        Schema<Object> form = typed("object", "A form with one file.");
        form.addProperty("file", file);
        form.addRequiredItem("file");
        // The form comes first, because openapi-generator makes a broken Java client otherwise.
        return content.addMediaType("multipart/form-data", new MediaType().schema(form))
                .addMediaType("application/octet-stream", new MediaType().schema(file))
                .addMediaType(Format.WORKBOOK.type, new MediaType().schema(file));
    }

    private static Schema<Object> typed(String type, String description) {
        Schema<Object> schema = new JsonSchema();
        schema.addType(type);
        schema.setDescription(description);
        return schema;
    }
}
