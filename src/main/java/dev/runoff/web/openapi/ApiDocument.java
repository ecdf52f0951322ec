package dev.runoff.web.openapi;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Problem;
import dev.runoff.web.Samples;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.boot.info.BuildProperties;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Adds what no controller knows to the OpenAPI document: its introduction, the examples and the problems. */
@Component
class ApiDocument implements OpenApiCustomizer {
    private static final String INTRODUCTION = """
            Post a run-off triangle and a model, and get the completed triangle with its reserve, \
            standard errors and diagnostics. The service stores nothing.

            To start, open **POST /v1/estimates**, pick an example, and press **Try it out** and **Execute**. \
            The reserve is in `total`. Read `warnings` before you use it.""";

    private final Samples samples;
    private final JsonMapper mapper;
    private final BuildProperties build;

    ApiDocument(Samples samples, JsonMapper mapper, BuildProperties build) {
        this.samples = samples;
        this.mapper = mapper;
        this.build = build;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("Runoff")
                .version(build.getVersion())
                .description(INTRODUCTION)
                .license(new License().name("Apache-2.0").identifier("Apache-2.0")));
        api.tags(List.of(
                new Tag().name("Estimates").description("Reserves for one triangle or a whole book."),
                new Tag().name("Analyses").description("Work over several fits, and rating."),
                new Tag().name("Samples").description("Complete requests to try.")));
        // The empty requirement says that a deployment may need no token.
        api.schemaRequirement(
                        "bearer",
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .bearerFormat("JWT"))
                .addSecurityItem(new SecurityRequirement().addList("bearer"))
                .addSecurityItem(new SecurityRequirement());
        ModelConverters.getInstance(true).readAll(Problem.class).forEach(api.getComponents()::addSchemas);
        api.getPaths().values().forEach(path -> path.readOperations().forEach(ApiDocument::addProblems));
        for (Samples.Sample sample : samples.index().samples()) {
            Example example = new Example()
                    .summary(sample.title())
                    .description(sample.source())
                    .value(mapper.treeToValue(samples.request(sample.name()), Object.class));
            requireNonNull(requireNonNull(api.getPaths().get(sample.route()))
                            .getPost()
                            .getRequestBody()
                            .getContent()
                            .get("application/json"))
                    .addExamples(sample.name(), example);
        }
    }

    private static void addProblems(Operation operation) {
        Content content = new Content()
                .addMediaType("application/problem+json", new MediaType().schema(RecordSchemas.reference("Problem")));
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .content(content)
                                .description("400 for a request that is not valid, 422 for data that"
                                        + " the model cannot fit, 413 over a limit, 429 when busy"
                                        + " and 503 past the deadline."));
    }
}
