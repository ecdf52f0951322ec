package dev.runoff.web.answers;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes the answers of the routes that are marked {@link AnswersWith}. */
@Component
class AnswerSchemas implements GlobalOperationComponentsCustomizer {

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod handler) {
        AnswersWith answer = handler.getMethodAnnotation(AnswersWith.class);
        if (answer == null) {
            return operation;
        }
        ResolvedSchema resolved = ModelConverters.getInstance(true)
                .resolveAsResolvedSchema(new AnnotatedType(answer.value()).resolveAsRef(true));
        resolved.referencedSchemas.forEach(components::addSchemas);
        Content content = new Content().addMediaType(Format.JSON.type, new MediaType().schema(resolved.schema));
        if (!answer.rows().isEmpty()) {
            content.addMediaType(Format.CSV.type, new MediaType().schema(text().description(answer.rows())))
                    .addMediaType(Format.WORKBOOK.type, new MediaType().schema(text().format("binary")));
        }
        operation
                .getResponses()
                .addApiResponse(
                        "200",
                        new ApiResponse()
                                .description(
                                        answer.rows().isEmpty() ? "OK" : "The answer, in the format that Accept names.")
                                .content(content));
        return operation;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        return operation;
    }

    private static Schema<?> text() {
        Schema<Object> schema = new JsonSchema();
        schema.addType("string");
        return schema;
    }
}
