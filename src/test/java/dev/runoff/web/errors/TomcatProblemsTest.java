package dev.runoff.web.errors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.problem.Problem;
import dev.runoff.web.RawClient;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TomcatProblemsTest extends RunningService {

    static Stream<String> brokenRequests() {
        String rest = " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n";
        return Stream.of(
                "GET /v1/{samples}" + rest + "\r\n",
                "GET /v1/%zz" + rest + "\r\n",
                "GET /../v1/samples" + rest + "\r\n",
                "GET /v1/samples" + rest + "X-Long: " + "x".repeat(10_000) + "\r\n\r\n",
                "GET /v1/samples HTTP/1.1\r\n\r\n",
                "GET /v1/samples HTTP/7.0\r\nHost: localhost\r\n\r\n",
                "TRACE /v1/samples" + rest + "\r\n",
                "BREW /v1/samples" + rest + "\r\n",
                "GET /error" + rest + "\r\n",
                "GET /v1/samples" + rest + "Accept: ;;/\r\n\r\n",
                "POST /v1/estimates" + rest + "Content-Type: */*\r\nContent-Length: 2\r\n\r\n{}",
                "POST /v1/estimates" + rest + "Content-Type: json;;=\r\nContent-Length: 2\r\n\r\n{}",
                "POST /v1/estimates" + rest + "Content-Type: multipart/form-data\r\nContent-Length: 2\r\n\r\n{}",
                RawClient.postHeaders("Content-Length: 100") + "{\"triangle\"",
                RawClient.postHeaders("Content-Length: many"),
                RawClient.postHeaders("Transfer-Encoding: chunked") + "zz\r\n{}",
                RawClient.postHeaders("Transfer-Encoding: rot13"));
    }

    @ParameterizedTest(name = "request {index}")
    @MethodSource("brokenRequests")
    void brokenHttpGetsAProblem(String request) throws IOException {
        String[] answer = RawClient.exchange(port, request).split("\r\n\r\n", 2);

        assertThat(answer[0]).startsWith("HTTP/1.1 4").contains("Content-Type: application/problem+json");
        assertThat(Fixtures.MAPPER.readValue(answer[1], Problem.class).status())
                .isEqualTo(Integer.parseInt(answer[0].substring(9, 12)));
    }

    @Test
    void aLoggedFailureKeepsItsTraceAndLosesItsWords() {
        Exception failure = new IllegalStateException("paid 1234", new NumberFormatException("incurred 5678"));
        StringWriter logged = new StringWriter();
        Redacted.of(failure).printStackTrace(new PrintWriter(logged));

        assertThat(logged.toString())
                .contains("IllegalStateException", "NumberFormatException", "aLoggedFailureKeepsItsTrace")
                .doesNotContain("paid", "incurred");
    }
}
