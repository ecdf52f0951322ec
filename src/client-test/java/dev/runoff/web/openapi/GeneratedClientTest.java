package dev.runoff.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.ModelCatalog;
import dev.runoff.web.RunningService;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.EstimatesApi;
import org.openapitools.client.api.SamplesApi;
import org.openapitools.client.model.ChainLadder;
import org.openapitools.client.model.Estimate;
import org.openapitools.client.model.EstimateRequest;
import org.openapitools.client.model.Imported;
import org.openapitools.client.model.Model;
import org.openapitools.client.model.Preview;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Sample;
import org.openapitools.client.model.Triangle;
import org.openapitools.client.model.Violation;

/** Calls the service through the client that openapi-generator makes of openapi/runoff.json. */
class GeneratedClientTest extends RunningService {
    /** Strict, so that a field which the document lacks fails rather than vanishes. */
    private static final ObjectMapper MAPPER =
            ApiClient.createDefaultObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** The client may write 100 as 100.0. */
    private static final Comparator<JsonNode> BY_VALUE = (a, b) -> a.isNumber() && b.isNumber()
            ? Double.compare(a.asDouble(), b.asDouble())
            : Boolean.compare(a.equals(b), true);

    private ApiClient client;
    private JsonNode paths;

    @BeforeEach
    void connect() throws IOException {
        client = new ApiClient().setObjectMapper(MAPPER);
        client.updateBaseUri("http://127.0.0.1:" + port);
        paths = MAPPER.readTree(Path.of("openapi/runoff.json").toFile()).get("paths");
    }

    private static EstimateRequest chainLadder(ChainLadder settings) {
        Triangle triangle = new Triangle()
                .basis(Triangle.BasisEnum.CUMULATIVE)
                .addValuesItem(List.of(100.0, 150.0, 165.0))
                .addValuesItem(Arrays.asList(200.0, 300.0, null))
                .addValuesItem(List.of(100.0));
        return new EstimateRequest()
                .triangle(triangle)
                .model(new Model(settings.type(ChainLadder.TypeEnum.CHAIN_LADDER)));
    }

    private List<Sample> samples() throws ApiException {
        return new SamplesApi(client).listSamples().getSamples();
    }

    private JsonNode requestOf(Sample sample) throws ApiException {
        return MAPPER.valueToTree(new SamplesApi(client).getSample(sample.getName()));
    }

    private Method methodOf(String route) throws ClassNotFoundException {
        return ClientMethods.of("org.openapitools.client.api", paths.get(route).get("post"));
    }

    private Object call(Method method, Object... required) throws ReflectiveOperationException {
        return ClientMethods.call(client, method, required);
    }

    @Test
    void aRequestBuiltByHandGivesItsReserve() throws ApiException {
        Estimate estimate = new EstimatesApi(client).estimate(chainLadder(new ChainLadder()), null);
        assertThat(estimate.getTotal().getReserve()).isCloseTo(95, within(1e-9));
        assertThat(estimate.getModel().getChainLadder().getAverage()).isEqualTo(ChainLadder.AverageEnum.VOLUME);
    }

    @Test
    void aRefusalReadsAsAProblem() throws IOException {
        ApiException refusal = catchThrowableOfType(
                ApiException.class,
                () -> new EstimatesApi(client).estimate(chainLadder(new ChainLadder().dropHigh(-1)), null));
        assertThat(refusal.getCode()).isEqualTo(400);
        assertThat(MAPPER.readValue(refusal.getResponseBody(), Problem.class).getErrors())
                .extracting(Violation::getPointer)
                .containsExactly("/model/dropHigh");
    }

    @Test
    void anImportedFileGoesStraightIntoAnEstimate(@TempDir Path folder)
            throws IOException, ApiException, ReflectiveOperationException {
        Path file = Files.writeString(
                folder.resolve("paid.csv"), "year,12,24,36\n2023,100,150,165\n2024,200,300,\n2025,100,,\n");
        Imported imported = (Imported) call(methodOf("/v1/imports"), "cumulative", file.toFile());

        EstimateRequest request = chainLadder(new ChainLadder())
                .triangle(imported.getItems().get(0).getTriangle());
        assertThat(request.getTriangle().getOrigins()).containsExactly("2023", "2024", "2025");
        assertThat(new EstimatesApi(client).estimate(request, null).getTotal().getReserve())
                .isCloseTo(95, within(1e-9));
    }

    @Test
    void aPreviewListsTheTablesOfAFile() throws ReflectiveOperationException {
        Preview preview = (Preview)
                call(methodOf("/v1/previews"), Path.of("examples/grid.csv").toFile());

        assertThat(preview.getTables()).hasSize(1);
    }

    @Test
    void aWorkbookGivesBackItsRequest(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        byte[] workbook = send(request("/v1/reviews")
                        .header("Content-Type", "application/json")
                        .header("Accept", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
                        .POST(HttpRequest.BodyPublishers.ofFile(Path.of("examples/review.json"))))
                .body();

        JsonNode saved = MAPPER.valueToTree(call(
                methodOf("/v1/saved-requests"),
                Files.write(folder.resolve("review.xlsx"), workbook).toFile()));

        assertThat(saved.get("route").asText()).isEqualTo("/v1/reviews");
        assertThat(saved.at("/request/segments")).isNotEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everySampleGivesTheSameAnswerAsOverPlainHttp() throws ApiException {
        return DynamicTest.stream(samples().stream(), Sample::getName, sample -> {
            JsonNode request = requestOf(sample);
            byte[] sent =
                    post(sample.getRoute(), MAPPER.writeValueAsBytes(request)).body();
            Method method = methodOf(sample.getRoute());
            Object answer = call(method, MAPPER.treeToValue(request, method.getParameterTypes()[0]));
            if (answer instanceof File file) {
                assertThat(file).hasBinaryContent(sent);
                return;
            }
            JsonNode plain = MAPPER.readTree(sent);
            JsonNode typed = MAPPER.readTree(MAPPER.writeValueAsBytes(answer));
            assertThat(typed.equals(BY_VALUE, plain))
                    .as("%s%nequals%n%s", typed, plain)
                    .isTrue();
        });
    }

    @Test
    void theSamplesCoverEveryRouteAndModel() throws ApiException {
        List<String> routes = new ArrayList<>(
                List.of("/v1/samples", "/v1/samples/{name}", "/v1/imports", "/v1/previews", "/v1/saved-requests"));
        List<String> types = new ArrayList<>();
        for (Sample sample : samples()) {
            routes.add(sample.getRoute());
            types.addAll(requestOf(sample).findValuesAsText("type"));
        }
        assertThat(routes)
                .containsAll(paths.propertyStream().map(Map.Entry::getKey).toList());
        assertThat(types)
                .containsAll(ModelCatalog.MODELS.stream().map(ModelSpec::typeOf).toList());
    }
}
