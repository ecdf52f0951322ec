package dev.runoff.web.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.AfterAll;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "server.request.header.forwarded.strategy=framework")
class PageBehindProxyTest extends UnderPrefix {
    private static PrefixProxy proxy;

    @Override
    String address() {
        return proxyTo(port).address();
    }

    private static PrefixProxy proxyTo(int port) {
        try {
            if (proxy == null) {
                proxy = new PrefixProxy(PREFIX, port);
            }
            return proxy;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @AfterAll
    static void stopProxy() {
        proxy.close();
    }
}
