package dev.runoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;

@Testcontainers(disabledWithoutDocker = true)
class ImageTest {

    /** Confined as the chart confines it. */
    @Container
    private final GenericContainer<?> service = new GenericContainer<>(new ImageFromDockerfile()
                    .withDockerfile(Path.of("Dockerfile").toAbsolutePath()))
            .withExposedPorts(8080, 8081)
            .withTmpFs(Map.of("/tmp", "rw"))
            .withCreateContainerCmdModifier(
                    create -> create.getHostConfig().withReadonlyRootfs(true).withMemory(1L << 30))
            .waitingFor(Wait.forHttp("/actuator/health/readiness").forPort(8081));

    @Test
    void theImageCompletesATriangleAndIsNotRoot() throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://" + service.getHost() + ":" + service.getMappedPort(8080) + "/v1/estimates"))
                .header("Content-Type", "application/json")
                .POST(
                        HttpRequest.BodyPublishers.ofByteArray(
                                Fixtures.json(
                                        "{'triangle':{'basis':'cumulative','values':[[100,150],[200]]},'model':{'type':'chain-ladder'}}")))
                .build();
        HttpResponse<byte[]> response =
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());

        assertThat(Fixtures.MAPPER
                        .readTree(response.body())
                        .at("/total/reserve")
                        .asDouble())
                .isCloseTo(100, within(1e-9));
        assertThat(service.execInContainer("id", "-u").getStdout().strip()).isEqualTo("10001");
    }
}
