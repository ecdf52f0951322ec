package dev.runoff.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import released.client.ApiClient;
import released.client.ApiException;
import released.client.api.SamplesApi;
import released.client.model.Imported;
import released.client.model.Sample;

/** Calls today's service through the client that a user generated from the released document. */
class ReleasedClientTest extends RunningService {
    private final ApiClient client = new ApiClient();
    private final ObjectMapper mapper = client.getObjectMapper();
    private JsonNode paths;

    @BeforeEach
    void connect() throws IOException {
        client.updateBaseUri("http://127.0.0.1:" + port);
        paths = mapper.readTree(Path.of("openapi/released/1f2cc9a.json").toFile())
                .get("paths");
    }

    @TestFactory
    Stream<DynamicTest> everyReleasedExampleIsAnsweredAndUnderstood() {
        return paths.propertyStream()
                .flatMap(route -> route.getValue()
                        .at("/post/requestBody/content/application~1json/examples")
                        .propertyStream()
                        .map(example -> DynamicTest.dynamicTest(example.getKey(), () -> {
                            JsonNode request = example.getValue().get("value");
                            Method method = methodOf(route.getKey());
                            JsonNode typed = mapper.readTree(mapper.writeValueAsBytes(
                                    call(method, mapper.treeToValue(request, method.getParameterTypes()[0]))));

                            assertThat(typed).isNotEmpty();
                            assertPartOf(
                                    typed,
                                    mapper.readTree(post(route.getKey(), mapper.writeValueAsBytes(request))
                                            .body()),
                                    example.getKey());
                        })));
    }

    @Test
    void aFileIsStillImported() throws ReflectiveOperationException {
        Imported imported = (Imported) call(
                methodOf("/v1/imports"),
                "cumulative",
                Path.of("examples/grid.csv").toFile());

        assertThat(imported.getItems()).hasSize(1);
    }

    @Test
    void theSamplesAreStillListed() throws ApiException {
        assertThat(new SamplesApi(client).listSamples().getSamples())
                .extracting(Sample::getName)
                .contains("chain-ladder");
    }

    /** The old client sees only the fields that it knows, and must read those rightly. */
    private static void assertPartOf(JsonNode part, JsonNode whole, String place) {
        if (part.isObject()) {
            part.forEachEntry((field, value) -> assertPartOf(value, whole.path(field), place + "." + field));
        } else if (part.isArray()) {
            assertThat(part.size()).as(place).isEqualTo(whole.size());
            for (int k = 0; k < part.size(); k++) {
                assertPartOf(part.get(k), whole.get(k), place + "[" + k + "]");
            }
        } else if (part.isNumber()) {
            assertThat(whole.asDouble(Double.NaN)).as(place).isCloseTo(part.asDouble(), within(0.0));
        } else {
            assertThat(whole.asText()).as(place).isEqualTo(part.asText());
        }
    }

    private Method methodOf(String route) throws ClassNotFoundException {
        return ClientMethods.of("released.client.api", paths.get(route).get("post"));
    }

    private Object call(Method method, Object... required) throws ReflectiveOperationException {
        return ClientMethods.call(client, method, required);
    }
}
