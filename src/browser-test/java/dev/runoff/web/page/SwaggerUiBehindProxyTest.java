package dev.runoff.web.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.AfterEach;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "server.request.header.forwarded.strategy=framework")
class SwaggerUiBehindProxyTest extends SwaggerUiTest {
    private PrefixProxy proxy;

    @Override
    String address() {
        try {
            proxy = proxy == null ? new PrefixProxy("/reserving", port) : proxy;
            return proxy.address();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @AfterEach
    void stopProxy() {
        proxy.close();
    }
}
