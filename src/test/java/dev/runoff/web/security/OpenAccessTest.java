package dev.runoff.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.web.RunningService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.ApplicationContext;

class OpenAccessTest extends RunningService {

    @Test
    void aPrefixIsIgnoredUnlessAGatewayIsTrusted() {
        assertThat(body(send(request("/v3/api-docs").header("X-Forwarded-Prefix", "/other")))
                        .at("/servers/0/url")
                        .asString())
                .isEqualTo("/");
    }

    @Test
    void withoutAnIssuerOrKeyNoSecurityFilterRuns(@Autowired ApplicationContext context) {
        assertThat(context.containsBean("springSecurityFilterChain")).isFalse();
        assertThat(context.getEnvironment().getProperty("server.address")).isEqualTo("127.0.0.1");
    }

    @Test
    void theMainPortHasTheProbesAndEveryAnswerTheVersion(@Autowired BuildProperties build) {
        Map.of("/livez", 200, "/readyz", 200, "/v1/samples", 200, "/v1/nothing", 404)
                .forEach((path, status) -> {
                    HttpResponse<byte[]> answer = get(path);
                    assertThat(answer.statusCode()).as(path).isEqualTo(status);
                    assertThat(answer.headers().firstValue("Runoff-Version")).contains(build.getVersion());
                });
    }

    @Test
    void anAnswerIsCompressedIfTheCallerAsks() throws IOException {
        byte[] packed =
                send(request("/v1/samples").header("Accept-Encoding", "gzip")).body();

        try (GZIPInputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            assertThat(unpacked.readAllBytes()).isEqualTo(get("/v1/samples").body());
        }
    }

    @Test
    void otherOriginsAreClosedOut() {
        assertProblem(
                send(request("/v1/estimates")
                        .header("Origin", "https://page.example")
                        .header("Access-Control-Request-Method", "POST")
                        .method("OPTIONS", HttpRequest.BodyPublishers.noBody())),
                403,
                "forbidden");
        assertThat(send(request("/v1/samples").header("Origin", "https://page.example"))
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .isEmpty();
    }
}
