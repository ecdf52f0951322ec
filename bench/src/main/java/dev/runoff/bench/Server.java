package dev.runoff.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A server in a process of its own, and a client that keeps one connection to it. */
final class Server implements AutoCloseable {
    static final Path WORK = Path.of("bench", "target");

    private static final int PORT = Integer.parseInt(System.getenv().getOrDefault("BENCH_PORT", "18080"));
    private static final Path LOG = WORK.resolve("server.log");
    private static final double MEASURED_SECONDS = 2;

    private final Process process;

    private Server(List<String> arguments) throws IOException, InterruptedException {
        // Fails if the port is taken, so that no other program is measured by mistake.
        new ServerSocket(PORT, 1, InetAddress.getLoopbackAddress()).close();
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        command.addAll(List.of("--server.port=" + PORT, "--management.server.port=" + (PORT + 1)));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        while (!isListening()) {
            if (!process.isAlive()) {
                throw new IOException("the server did not start; see " + LOG);
            }
            Thread.sleep(200);
        }
    }

    /** The packaged service with its default settings. */
    static Server runoff(String heap) throws IOException, InterruptedException {
        return new Server(List.of("-Xmx" + heap, "-jar", "target/runoff.jar"));
    }

    static Server echo(String heap) throws IOException, InterruptedException {
        return new Server(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path"), Echo.class.getName()));
    }

    URI uri(String path) {
        return URI.create("http://127.0.0.1:" + PORT + path);
    }

    byte[] post(String path, byte[] body) throws IOException {
        try (InputStream answer = send(path, body)) {
            return answer.readAllBytes();
        }
    }

    /** The median time from the first byte sent to the last byte received, once the server is warm. */
    double seconds(String path, byte[] body, double warmUpSeconds) throws IOException {
        median(path, body, warmUpSeconds);
        return median(path, body, MEASURED_SECONDS);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private double median(String path, byte[] body, double duration) throws IOException {
        List<Double> times = new ArrayList<>();
        byte[] buffer = new byte[1 << 16];
        for (double spent = 0; spent < duration; spent += times.get(times.size() - 1)) {
            long start = System.nanoTime();
            try (InputStream answer = send(path, body)) {
                while (answer.read(buffer) >= 0) {
                    // The answer is received in full, and not parsed.
                }
            }
            times.add((System.nanoTime() - start) / 1e9);
        }
        Collections.sort(times);
        return times.get(times.size() / 2);
    }

    /** The blocking client, because the newer one hands each call between threads and so measures itself. */
    private InputStream send(String path, byte[] body) throws IOException {
        HttpURLConnection call = (HttpURLConnection) uri(path).toURL().openConnection(Proxy.NO_PROXY);
        call.setRequestProperty("Content-Type", "application/json");
        call.setRequestProperty("Accept", "application/json, text/html");
        call.setDoOutput(true);
        try (OutputStream out = call.getOutputStream()) {
            out.write(body);
        }
        if (call.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(path + " answered " + call.getResponseCode() + ": "
                    + new String(call.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        }
        return call.getInputStream();
    }

    private static boolean isListening() throws IOException {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), PORT)) {
            return probe.isConnected();
        } catch (ConnectException notYet) {
            return false;
        }
    }
}
