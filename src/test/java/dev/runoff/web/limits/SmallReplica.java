package dev.runoff.web.limits;

import static org.awaitility.Awaitility.await;

import dev.runoff.RunoffApplication;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The service in a JVM of its own, which ends if its heap runs out, as the image's does. */
final class SmallReplica implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");
    private static final int READ_AS_TEXT = 1 << 20;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final Path log;
    private final Path lastAnswer;
    private final String address;

    /** An answer, with its first megabyte as text. The file holds the whole of it until the next request. */
    record Answer(int status, String start, Path file) {}

    SmallReplica(Path folder, String heap, String operations) throws IOException {
        log = Files.createTempFile(folder, "replica", ".log");
        lastAnswer = Files.createTempFile(folder, "answer", null);
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseG1GC",
                "-XX:+ExitOnOutOfMemoryError",
                RunoffApplication.class.getName(),
                "--server.port=0",
                "--management.server.port=-1",
                "--runoff.limits.operations=" + operations,
                // A slow machine must not turn a test of memory into one of time.
                "--runoff.limits.deadline=10m");
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !process.isAlive() || PORT.matcher(log()).find());
            Matcher port = PORT.matcher(log());
            if (!port.find()) {
                throw new AssertionError(log());
            }
            address = "http://127.0.0.1:" + port.group(1);
        } catch (RuntimeException neverStarted) {
            close();
            throw neverStarted;
        }
    }

    Answer get(String path) throws IOException {
        return send(HttpRequest.newBuilder(URI.create(address + path)));
    }

    /** Asks again while the service is busy, as it is until it has let go of the request before. */
    Answer post(String path, String type, byte[] body, String accept) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .headers("Content-Type", type, "Accept", accept)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(10))
                .until(() -> send(request), answer -> answer.status != 429);
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    /** Reads the answer to its end, so that one which breaks off fails. */
    private Answer send(HttpRequest.Builder request) throws IOException {
        try {
            HttpResponse<InputStream> response =
                    client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                Files.copy(body, lastAnswer, StandardCopyOption.REPLACE_EXISTING);
            }
            try (InputStream saved = Files.newInputStream(lastAnswer)) {
                String start = new String(saved.readNBytes(READ_AS_TEXT), StandardCharsets.UTF_8);
                return new Answer(response.statusCode(), start, lastAnswer);
            }
        } catch (IOException | InterruptedException broken) {
            String lines = log();
            throw new AssertionError(lines.substring(Math.max(0, lines.length() - 2000)), broken);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
