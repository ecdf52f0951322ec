package dev.runoff.web.observation;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.web.RawClient;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalManagementPort;
import org.springframework.mock.env.MockEnvironment;

@ExtendWith(OutputCaptureExtension.class)
class ObservationTest extends RunningService {
    private static final String REQUEST =
            "{'triangle':{'basis':'incremental','origins':['Acme','b'],'values':[[987654321,-1],[3]]},'model':{'type':%s}}";

    @LocalManagementPort
    private int managementPort;

    @Autowired
    private LoggingSystem logging;

    @Test
    void theActuatorShowsThreeEndpointsOnItsOwnPort() {
        assertThat(body(actuator("")).get("_links").propertyNames())
                .containsExactlyInAnyOrder("self", "health", "health-path", "info", "prometheus");
        assertThat(body(actuator("/health/liveness")).get("status").asString()).isEqualTo("UP");
        assertThat(body(actuator("/health/readiness")).get("status").asString()).isEqualTo("UP");
        assertProblem(actuator("/env"), 404, "not-found");
        assertProblem(actuator("/heapdump"), 404, "not-found");
        assertProblem(get("/actuator/health"), 404, "not-found");
    }

    @Test
    void fitsAreCountedByModelAndOutcome() {
        post("/v1/estimates", json(REQUEST.formatted("'chain-ladder'")));
        post("/v1/estimates", json(REQUEST.formatted("'cross-classified','criterion':'gamma'")));

        assertThat(new String(actuator("/prometheus").body(), StandardCharsets.UTF_8))
                .contains(
                        "runoff_fits_seconds_count{model=\"chain-ladder\",outcome=\"estimate\"}",
                        "runoff_fits_seconds_sum{model=\"cross-classified\",outcome=\"negative-cells\"}",
                        "runoff_computations_waiting{lane=\"heavy\"}",
                        "runoff_memory_reserved_bytes{share=\"bodies\"}");
    }

    @Test
    void aPlainRequestIdIsKeptAndAnyOtherReplaced() {
        assertThat(idFor("trace-7.a")).isEqualTo("trace-7.a");
        assertThat(idFor("a b\" <c>")).matches("[0-9a-f]{16}");
    }

    @Test
    void evenTheFullestLogHasTheIdAndNoData(CapturedOutput output) throws IOException {
        logging.setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.TRACE);
        try {
            for (String model : List.of("'chain-ladder'", "'cross-classified','criterion':'gamma'", "Acme")) {
                RawClient.exchange(
                        port,
                        RawClient.postHeaders("traceparent: 00-" + "4b".repeat(16)
                                        + "-00f067aa0ba902b7-01\r\nX-Request-Id: mine\r\nContent-Length: "
                                        + REQUEST.formatted(model).length())
                                + REQUEST.formatted(model).replace('\'', '"'));
            }
            RawClient.exchange(port, "GET /Acme?paid=987654321 HTTP/1.0\r\n\r\n");
            RawClient.exchange(port, "GET /{Acme} HTTP/1.0\r\n\r\n");
        } finally {
            logging.setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.INFO);
        }

        assertThat(output.getAll())
                .containsPattern("\\[mine] \\[(4b){16}] .*/v1/estimates answered 422")
                .doesNotContain("Acme", "987654321", "9.87654321");
    }

    @Test
    void aCallersMistakeIsNoWarning(CapturedOutput output) {
        int before = output.getAll().length();
        assertProblem(
                post("/v1/estimates", json(REQUEST.formatted("'chain-ladder'},'options':{'quantiles':[2]"))),
                400,
                "invalid-request");
        assertProblem(get("/v1/nothing"), 404, "not-found");

        assertThat(output.getAll().substring(before)).doesNotContain("WARN", "ERROR");
    }

    @ParameterizedTest
    @CsvSource({",,8081", "9000,,0", "9000,9001,9001"})
    void theManagementPortGivesWayWhenTheServiceMoves(String service, String given, String expected) {
        MockEnvironment environment = new MockEnvironment().withProperty("server.address", "127.0.0.1");
        Optional.ofNullable(service).ifPresent(value -> environment.setProperty("server.port", value));
        Optional.ofNullable(given).ifPresent(value -> environment.setProperty("management.server.port", value));
        new ManagementPort().postProcessEnvironment(environment, new SpringApplication());

        assertThat(environment.getProperty("management.server.port")).isEqualTo(expected);
        assertThat(environment.getProperty("management.server.address")).isEqualTo("127.0.0.1");
    }

    private String idFor(String given) {
        return send(request("/v1/samples").header(RequestLog.ID_HEADER, given))
                .headers()
                .firstValue(RequestLog.ID_HEADER)
                .orElseThrow();
    }

    private HttpResponse<byte[]> actuator(String path) {
        return send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + managementPort + "/actuator" + path)));
    }
}
