package dev.runoff.web.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.runoff.RunoffApplication;
import dev.runoff.web.RawClient;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class ShutdownTest {

    @Test
    void aRequestInFlightIsAnsweredAfterNewOnesAreTurnedAway() throws IOException {
        String body = Files.readString(Path.of("examples", "chain-ladder.json"));
        ConfigurableApplicationContext service = SpringApplication.run(RunoffApplication.class, "--server.port=0");
        int port = service.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        Capacity capacity = service.getBean(Capacity.class);

        try (service;
                RawClient client = new RawClient(port)) {
            client.send(RawClient.postHeaders("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length));
            client.send(body.substring(0, 10));
            await().atMost(Duration.ofMinutes(1)).until(() -> capacity.bodyBytes() > 0);
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(service::close);
            await().atMost(Duration.ofMinutes(1)).until(() -> refusesConnections(port));

            assertThat(stopped).isNotDone();
            assertThat(client.send(body.substring(10)).answer())
                    .startsWith("HTTP/1.1 200")
                    .contains("\"reserve\"");
            stopped.join();
        }
    }

    private static boolean refusesConnections(int port) throws IOException {
        try {
            new RawClient(port).close();
            return false;
        } catch (ConnectException refused) {
            return true;
        }
    }
}
