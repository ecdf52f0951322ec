package dev.runoff.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The time to import long listings over HTTP, at the chart's default heap, and that of pandas for the same sums. */
final class Imports {
    private static final String CHART_HEAP = "614m";
    private static final String BOUNDARY = "runoff-benchmark-boundary";
    private static final String SUMS =
            "/v1/imports?basis=incremental&origin=Loss%20date&valuation=Booked&value=Paid&groupBy=Line";
    private static final String CLAIMS = """
            {"sources": [{"origin": "Loss date", "valuation": "Booked", "groupBy": ["Line"], "claim": "Claim",
                          "paid": {"add": ["Paid", "Fees"], "subtract": ["Recovered"], "basis": "incremental"},
                          "caseReserve": {"add": ["Outstanding"], "basis": "cumulative"},
                          "closedWhen": {"Status": ["Closed"]}, "split": {"largeFrom": 100000, "event": "Event"}}],
             "treaties": [{"segments": ["Line 1", "Line 2"], "retention": 50000, "limit": 200000, "share": 0.2}]}""";
    private static final int MILLION = 1_000_000;

    private final Server server;

    private record Timed(double seconds, double paid) {}

    private Imports(Server server) {
        this.server = server;
    }

    /** Returns whether pandas, if it is there, came to the same sum. */
    static boolean print() throws IOException, InterruptedException {
        Path csv = Server.WORK.resolve("listing.csv");
        Path xlsx = Server.WORK.resolve("listing.xlsx");
        Markdown.header("Import of 20 columns", "Size", "Time", "pandas");
        try (Server server = Server.runoff(CHART_HEAP)) {
            Imports imports = new Imports(server);
            Timed ours = imports.time(new SimulatedListing(MILLION, 10).csv(csv), null, 9);
            Optional<Timed> peer = pandas(csv);
            row(
                    "1 million records, summed",
                    csv,
                    ours,
                    peer.map(timed -> Markdown.time(timed.seconds)).orElse("not installed; set BENCH_PYTHON"));
            row(
                    "1 million records of 100,000 claims, with a split and a treaty",
                    csv,
                    imports.time(csv, CLAIMS, 5),
                    "");
            row(
                    "1 million records in 2,000 groups, summed",
                    csv,
                    imports.time(new SimulatedListing(MILLION, 2000).csv(csv), null, 3),
                    "");
            row(
                    "10 million records of 1 million claims, with a split and a treaty",
                    csv,
                    imports.time(new SimulatedListing(10 * MILLION, 10).csv(csv), CLAIMS, 1),
                    "");
            row(
                    "200,000 records in xlsx, summed",
                    xlsx,
                    imports.time(new SimulatedListing(MILLION / 5, 10).xlsx(xlsx), null, 3),
                    "");
            return peer.map(timed -> Math.abs(timed.paid - ours.paid) <= 1e-9 * ours.paid)
                    .orElse(true);
        } finally {
            Files.deleteIfExists(csv);
            Files.deleteIfExists(xlsx);
        }
    }

    private static void row(String task, Path file, Timed timed, String peer) throws IOException {
        Markdown.row(
                List.of(task, Markdown.rounded(Files.size(file) / 1e6) + " MB", Markdown.time(timed.seconds), peer));
    }

    /** The median of so many runs. */
    private Timed time(Path file, @Nullable String recipe, int runs) throws IOException {
        List<Timed> times = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            byte[] answer = post(file, recipe);
            times.add(new Timed(
                    (System.nanoTime() - start) / 1e9,
                    JsonMapper.shared()
                            .readTree(answer)
                            .at("/controls/0/inTriangles")
                            .asDouble()));
        }
        times.sort(Comparator.comparingDouble(Timed::seconds));
        return times.get(runs / 2);
    }

    private byte[] post(Path file, @Nullable String recipe) throws IOException {
        String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
        byte[] before = (recipe == null
                        ? ""
                        : part + "recipe\r\n\r\n" + recipe + "\r\n" + part + "file; filename=listing\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8);
        byte[] after = (recipe == null ? "" : "\r\n--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8);
        HttpURLConnection call = (HttpURLConnection)
                server.uri(recipe == null ? SUMS : "/v1/imports").toURL().openConnection(Proxy.NO_PROXY);
        call.setRequestProperty(
                "Content-Type",
                recipe == null ? "application/octet-stream" : "multipart/form-data; boundary=" + BOUNDARY);
        call.setRequestProperty("Accept", "application/json");
        call.setDoOutput(true);
        call.setFixedLengthStreamingMode(before.length + Files.size(file) + after.length);
        try (OutputStream out = call.getOutputStream();
                InputStream content = Files.newInputStream(file)) {
            out.write(before);
            byte[] buffer = new byte[1 << 18];
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                out.write(buffer, 0, read);
            }
            out.write(after);
        }
        if (call.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(
                    "the import answered " + new String(call.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        }
        try (InputStream answer = call.getInputStream()) {
            return answer.readAllBytes();
        }
    }

    private static Optional<Timed> pandas(Path file) throws IOException, InterruptedException {
        Path output = Server.WORK.resolve("peer.out");
        ProcessBuilder script = new ProcessBuilder(
                        System.getenv().getOrDefault("BENCH_PYTHON", "python3"),
                        "bench/peers/listing.py",
                        file.toString())
                .redirectOutput(output.toFile())
                .redirectError(Server.WORK.resolve("peer.err").toFile());
        try {
            if (script.start().waitFor() != 0) {
                return Optional.empty();
            }
        } catch (IOException missing) {
            return Optional.empty();
        }
        List<String> lines = Files.readAllLines(output);
        return Optional.of(new Timed(Double.parseDouble(lines.get(0)), Double.parseDouble(lines.get(1))));
    }
}
