package dev.runoff.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.web.RunningService;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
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
