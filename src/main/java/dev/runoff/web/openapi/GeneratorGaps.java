package dev.runoff.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Steers the document round two valid constructs of which openapi-generator 7 makes a broken Java client. */
@Component
class GeneratorGaps implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> {
                    dropFormBesideJson(operation);
                    if (operation.getParameters() != null) {
                        operation.getParameters().forEach(GeneratorGaps::openQueryObject);
                    }
                });
    }

    /** The client would import a class for the form, which is never generated. The route still takes a form. */
    private static void dropFormBesideJson(Operation operation) {
        if (operation.getRequestBody() == null) {
            return;
        }
        Content content = operation.getRequestBody().getContent();
        if (content.containsKey(MediaType.APPLICATION_JSON_VALUE)) {
            content.remove(MediaType.MULTIPART_FORM_DATA_VALUE);
        }
    }

    /** The client would read the fields of an optional object even when it is given none, and throw. */
    private static void openQueryObject(Parameter parameter) {
        String reference = parameter.getSchema().get$ref();
        if (reference != null && !Boolean.TRUE.equals(parameter.getRequired())) {
            Schema<Object> open = new JsonSchema();
            open.addType("object");
            open.setAdditionalProperties(true);
            open.setDescription("Its fields are those of " + reference + ".");
            parameter.setSchema(open);
        }
    }
}
