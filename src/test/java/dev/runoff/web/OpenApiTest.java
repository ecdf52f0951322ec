package dev.runoff.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.model.ModelCatalog;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends RunningService {
    private static final Path STORED = Path.of("openapi", "runoff.json");

    @Test
    void storedDocumentMatchesTheCode() throws IOException {
        JsonNode served = body(get("/v3/api-docs"));
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(STORED, served.toPrettyString().replace("\r\n", "\n") + "\n");
        }
        assertThat(served.equals(Fixtures.MAPPER.readTree(STORED)))
                .as("%s is current; to renew it run ./mvnw test -Dtest=OpenApiTest -Dopenapi.write", STORED)
                .isTrue();
    }

    @Test
    void everyFieldIsDescribed() {
        JsonNode schemas = body(get("/v3/api-docs")).at("/components/schemas");
        assertThat(schemas.propertyNames()).contains("Estimate", "Triangle", "Problem");
        schemas.forEachEntry((name, schema) -> schema.path("properties")
                .forEachEntry((field, property) -> assertThat(
                                property.path("description").asString(""))
                        .as(name + "." + field)
                        .isNotBlank()));
    }

    @Test
    void everyExampleWorksAndItsAnswerFitsTheSchema() {
        JsonNode api = body(get("/v3/api-docs"));
        api.get("paths").forEachEntry((route, path) -> {
            JsonNode request = path.at("/post/requestBody/content/application~1json");
            assertThat(request.isMissingNode() || request.has("examples"))
                    .as("an example of " + route)
                    .isTrue();
            request.path("examples").forEachEntry((name, example) -> {
                HttpResponse<byte[]> response = post(route, Fixtures.MAPPER.writeValueAsBytes(example.get("value")));
                assertThat(response.statusCode()).as(name).isEqualTo(200);
                if (path.at("/post/responses/200/content").has("text/html")) {
                    assertThat(response.headers().firstValue("Content-Type")).contains("text/html;charset=UTF-8");
                    return;
                }
                assertThat(body(response).findValues("problem")).as(name).isEmpty();
                assertFits(api, body(response), path.at("/post/responses/200/content/application~1json/schema"), name);
            });
        });
    }

    @Test
    void everyModelHasAnExample() {
        JsonNode examples = body(get("/v3/api-docs"))
                .at("/paths/~1v1~1estimates/post/requestBody/content/application~1json/examples");
        assertThat(examples.valueStream()
                        .map(example -> example.at("/value/model/type").asString()))
                .containsAll(ModelCatalog.types());
    }

    @Test
    void theModelInAnAnswerGivesTheSameAnswerAgain() {
        for (JsonNode sample : body(get("/v1/samples")).get("samples")) {
            if (sample.get("route").asString().equals("/v1/estimates")) {
                ObjectNode request = (ObjectNode)
                        body(get("/v1/samples/" + sample.get("name").asString()));
                HttpResponse<byte[]> first = post("/v1/estimates", Fixtures.MAPPER.writeValueAsBytes(request));
                request.set("model", body(first).get("model"));
                assertThat(post("/v1/estimates", Fixtures.MAPPER.writeValueAsBytes(request))
                                .body())
                        .isEqualTo(first.body());
            }
        }
    }

    private static void assertFits(JsonNode api, JsonNode value, JsonNode schema, String place) {
        assertThat(schema.isMissingNode()).as(place + " is in the schema").isFalse();
        if (schema.has("$ref")) {
            assertFits(api, value, api.at(schema.get("$ref").asString().substring(1)), place);
        } else if (schema.has("discriminator")) {
            assertFits(
                    api,
                    value,
                    api.at(schema.at("/discriminator/mapping")
                            .get(value.get("type").asString())
                            .asString()
                            .substring(1)),
                    place);
        } else if (!schema.has("type")) {
            // The one untyped field is a number or a matrix.
            assertThat(place).endsWith(".correlation");
            assertThat(value.isNumber() || value.isArray()).as(place).isTrue();
        } else {
            assertThat(schema.get("type").toString())
                    .as(place)
                    .containsPattern(
                            value.isNumber()
                                    ? "number|integer"
                                    : value.getNodeType().name().toLowerCase(Locale.ROOT));
            schema.path("required")
                    .forEach(field -> assertThat(value.has(field.asString()))
                            .as(place + "." + field)
                            .isTrue());
            value.forEachEntry((field, entry) -> assertFits(
                    api,
                    entry,
                    schema.has("additionalProperties")
                            ? schema.get("additionalProperties")
                            : schema.path("properties").path(field),
                    place + "." + field));
            if (value.isArray()) {
                value.forEach(entry -> assertFits(api, entry, schema.path("items"), place + "[]"));
            }
        }
    }
}
