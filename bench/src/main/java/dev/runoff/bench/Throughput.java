package dev.runoff.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small requests a second, by wrk, against a route that only echoes the same body. */
final class Throughput {
    private static final int WARM_UP_SECONDS = 30;
    private static final int MEASURED_SECONDS = 20;
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s*(\\S+)");

    private Throughput() {}

    static void print() throws IOException, InterruptedException {
        try {
            output(List.of("wrk", "--version"));
        } catch (IOException missing) {
            System.out.println("\nThroughput is left out: wrk is not on the path.");
            return;
        }
        Path summary = script("summary", Requests.SUMMARY);
        Path totals = script("totals", Requests.TOTALS);
        double[] ours = new double[2];
        try (Server server = Server.runoff("1g")) {
            ours[0] = warmRate(server, "/v1/estimates", totals);
            ours[1] = warmRate(server, "/v1/estimates", summary);
        }
        double echo;
        try (Server server = Server.echo("1g")) {
            echo = warmRate(server, "/echo", summary);
        }
        Markdown.header("Work", "Runoff", "Echo", "Share");
        for (int k = 0; k < ours.length; k++) {
            Markdown.row(List.of(
                    "Mack, 10×10, " + (k == 0 ? "totals" : "summary"),
                    Markdown.rounded(ours[k]) + " a second",
                    Markdown.rounded(echo) + " a second",
                    Markdown.rounded(100 * ours[k] / echo) + "%"));
        }
    }

    private static Path script(String name, Map<String, Object> options) throws IOException {
        String body = new String(Requests.estimate("chain-ladder", 10, options), StandardCharsets.UTF_8);
        return Files.writeString(Server.WORK.resolve(name + ".lua"), """
                wrk.method = "POST"
                wrk.headers["Content-Type"] = "application/json"
                wrk.body = '%s'
                """.formatted(body));
    }

    private static double warmRate(Server server, String path, Path script) throws IOException, InterruptedException {
        // One connection leaves the compiler a core, so the server is warm much sooner.
        wrk(server, path, script, 1, WARM_UP_SECONDS);
        wrk(server, path, script, 16, WARM_UP_SECONDS);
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
