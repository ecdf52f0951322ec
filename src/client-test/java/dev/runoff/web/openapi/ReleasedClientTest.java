package dev.runoff.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls today's service through the clients that users generated from the released documents. */
@ParameterizedClass
@MethodSource("releases")
class ReleasedClientTest extends RunningService {
    private static final Path RELEASED = Path.of("openapi", "released");

    @Parameter
    String release;

    // Each release's client has classes of its own, so they are reached by name.
    private Object client;
    private ObjectMapper mapper;
    private JsonNode paths;

    static List<String> releases() throws IOException {
        try (Stream<Path> documents = Files.list(RELEASED)) {
            return documents
                    .map(document -> document.getFileName().toString().replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    @BeforeEach
    void connect() throws IOException, ReflectiveOperationException {
        Class<?> type = Class.forName(clientPackage() + ".ApiClient");
        client = type.getConstructor().newInstance();
        type.getMethod("updateBaseUri", String.class).invoke(client, "http://127.0.0.1:" + port);
        mapper = (ObjectMapper) type.getMethod("getObjectMapper").invoke(client);
        paths = mapper.readTree(RELEASED.resolve(release + ".json").toFile()).get("paths");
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
        JsonNode imported = mapper.valueToTree(call(
                methodOf("/v1/imports"),
                "cumulative",
                Path.of("examples/grid.csv").toFile()));

        assertThat(imported.get("items")).hasSize(1);
    }

    @Test
    void theSamplesAreStillListed() throws ReflectiveOperationException {
        JsonNode samples = mapper.valueToTree(call(methodOf("/v1/samples")));

        assertThat(samples.findValuesAsText("name")).contains("chain-ladder");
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
        return ClientMethods.of(
                clientPackage() + ".api", paths.get(route).elements().next());
    }

    private String clientPackage() {
        return "released.v" + release;
    }

    private Object call(Method method, Object... required) throws ReflectiveOperationException {
        return ClientMethods.call(client, method, required);
    }
}
