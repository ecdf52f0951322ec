package dev.runoff.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small requests a second, by wrk, against a route that only echoes the same body. */
final class Throughput {
    private static final int WARM_UP_SECONDS = 30;
    private static final int MEASURED_SECONDS = 10;
    private static final int TARGET_PERCENT = 60;
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s*(\\S+)");

    private Throughput() {}

    static void print() throws IOException, InterruptedException {
        try {
            output(List.of("wrk", "--version"));
        } catch (IOException missing) {
            System.out.println("\nThroughput is left out: wrk is not on the path.");
            return;
        }
        String body = new String(Requests.estimate("chain-ladder", 10, Requests.SUMMARY), StandardCharsets.UTF_8);
        Path script = Files.writeString(Server.WORK.resolve("request.lua"), """
                wrk.method = "POST"
                wrk.headers["Content-Type"] = "application/json"
                wrk.body = '%s'
                """.formatted(body));
        double ours;
        try (Server server = Server.runoff("1g")) {
            ours = warmRate(server, "/v1/estimates", script);
        }
        double echo;
        try (Server server = Server.echo("1g")) {
            echo = warmRate(server, "/echo", script);
        }
        double percent = 100 * ours / echo;
        Markdown.header("Work", "Runoff", "Echo", "Share", "Target");
        Markdown.row(List.of(
                "Mack, 10×10, summary, sustained",
                Markdown.rounded(ours) + " a second",
                Markdown.rounded(echo) + " a second",
                Markdown.rounded(percent) + "%",
                Markdown.verdict(TARGET_PERCENT + "%", percent >= TARGET_PERCENT)));
    }

    private static double warmRate(Server server, String path, Path script) throws IOException, InterruptedException {
        // One connection leaves the compiler a core, so the server is warm much sooner.
        wrk(server, path, script, 1, WARM_UP_SECONDS - MEASURED_SECONDS);
        wrk(server, path, script, 16, MEASURED_SECONDS);
        String report = wrk(server, path, script, 16, MEASURED_SECONDS);
        Matcher rate = RATE.matcher(report);
        if (!rate.find() || report.contains("Non-2xx") || report.contains("Socket errors")) {
            throw new IOException("some requests failed:\n" + report);
        }
        return Double.parseDouble(rate.group(1));
    }

    private static String wrk(Server server, String path, Path script, int connections, int seconds)
            throws IOException, InterruptedException {
        return output(List.of(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds,
                "-s" + script,
                server.uri(path).toString()));
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }
}
