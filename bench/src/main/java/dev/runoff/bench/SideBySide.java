package dev.runoff.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Warm HTTP calls against the peers' calls in process, on the same triangles. */
final class SideBySide {
    private static final String ESTIMATES = "/v1/estimates";
    /** The first calls also compile Tomcat, Spring and Jackson. */
    private static final double FIRST_WARM_UP_SECONDS = 20;

    private static final double WARM_UP_SECONDS = 15;

    private final Set<String> peersUsed = new TreeSet<>();
    private boolean agreed = true;

    private SideBySide() {}

    private enum Task {
        MACK("chain-ladder", 1e-6),
        /** R's glm stops at a relative change of 1e-8 in the deviance. */
        POISSON("cross-classified", 1e-4),
        /** Different random streams: the error of 10,000 runs is itself uncertain by 0.7%. */
        BOOTSTRAP("bootstrap", 0.04),
        TREND("trend-family:given-breaks", 1e-6),
        /** R's summary rounds its errors to cents. */
        JOINT("", 1e-6);

        final String model;
        final double tolerance;

        Task(String model, double tolerance) {
            this.model = model;
            this.tolerance = tolerance;
        }
    }

    private record Work(String name, Task task, List<double[][]> triangles, String path, byte[] body) {
        static Work of(String name, Task task, int periods, Map<String, Object> options) {
            List<double[][]> triangles =
                    List.<double[][]>of(Requests.book(periods).paid());
            return new Work(name, task, triangles, ESTIMATES, Requests.estimate(task.model, periods, options));
        }

        static Work joint(int lines, int periods) {
            List<SimulatedBook> books = IntStream.range(0, lines)
                    .mapToObj(seed -> SimulatedBook.of(periods, seed))
                    .toList();
            return new Work(
                    lines + " lines together, " + periods + "×" + periods,
                    Task.JOINT,
                    books.stream().map(SimulatedBook::paid).toList(),
                    "/v1/joint-estimates",
                    Requests.joint(books));
        }
    }

    /** Says whether every peer that answered agreed. */
    static boolean print(Optional<Path> cas) throws IOException, InterruptedException {
        SideBySide table = new SideBySide();
        Markdown.header("Work", "Runoff", "R", "Python", "Against the faster", "Answers differ by");
        try (Server server = Server.runoff("256m")) {
            List<Work> works = works(cas);
            server.seconds(ESTIMATES, works.get(0).body(), FIRST_WARM_UP_SECONDS);
            for (Work work : works) {
                table.printRow(server, work);
            }
            System.out.println("\nPeers: " + (table.peersUsed.isEmpty() ? "none" : String.join("; ", table.peersUsed)));
            if (cas.isEmpty()) {
                System.out.println("The CAS batch is left out: give its records as --cas=FILE.");
            }
            Markdown.header("Work", "Runoff");
            printAlone(server, "Portfolio, 20 Poisson lines of 40×40", "/v1/portfolios", Requests.portfolio(20, 40));
            byte[] settlement = Requests.estimate("changing-settlement", 10, Requests.FULL);
            printAlone(server, "Changing settlement, 10,000 runs, 10×10", ESTIMATES, settlement);
            printAlone(server, "Consensus, 10×10", ESTIMATES, Requests.estimate("consensus", 10, Requests.FULL));
            printAlone(
                    server,
                    "Random calendar effects, 40×40",
                    ESTIMATES,
                    Requests.estimate("cross-classified:random-calendar", 40, Requests.FULL));
        }
        return table.agreed;
    }

    private static List<Work> works(Optional<Path> file) throws IOException {
        List<Work> works = new ArrayList<>(List.of(
                Work.of("Mack, 10×10", Task.MACK, 10, Requests.FULL),
                Work.of("Mack, 120×120, summary", Task.MACK, 120, Requests.SUMMARY),
                Work.of("Poisson with errors, 40×40, summary", Task.POISSON, 40, Requests.SUMMARY),
                Work.of("Poisson with errors, 120×120, summary", Task.POISSON, 120, Requests.SUMMARY),
                Work.of("Bootstrap, 10,000 runs, 10×10", Task.BOOTSTRAP, 10, Requests.FULL),
                Work.of("Bootstrap, 10,000 runs, 40×40", Task.BOOTSTRAP, 40, Requests.FULL),
                Work.joint(2, 10),
                Work.joint(3, 40),
                Work.of("Trend family, given breaks, 10×10", Task.TREND, 10, Requests.FULL),
                Work.of("Trend family, given breaks, 40×40, summary", Task.TREND, 40, Requests.SUMMARY)));
        if (file.isPresent()) {
            List<double[][]> cas = CasTriangles.read(file.get());
            String name = "Mack, " + cas.size() + " CAS triangles, one batch";
            works.add(new Work(
                    name + ", summary", Task.MACK, cas, "/v1/batches", Requests.mackBatch(cas, Requests.SUMMARY)));
            works.add(new Work(
                    name + ", totals", Task.MACK, cas, "/v1/batches", Requests.mackBatch(cas, Requests.TOTALS)));
        }
        return works;
    }

    private static void printAlone(Server server, String name, String path, byte[] body) throws IOException {
        double seconds = server.seconds(path, body, WARM_UP_SECONDS);
        Markdown.row(List.of(name, Markdown.time(seconds)));
    }

    private void printRow(Server server, Work work) throws IOException, InterruptedException {
        double seconds = server.seconds(work.path(), work.body(), WARM_UP_SECONDS);
        List<ReserveAndError> ours = totals(JsonMapper.shared().readTree(server.post(work.path(), work.body())));
        List<String> cells = new ArrayList<>(List.of(work.name(), Markdown.time(seconds)));
        List<String> differences = new ArrayList<>();
        double fastest = Double.POSITIVE_INFINITY;
        for (Peer peer : Peer.values()) {
            Peer.Result result = peer.run(work.task().name().toLowerCase(Locale.ROOT), work.triangles());
            boolean withErrors = peer != Peer.PYTHON || (work.task() != Task.POISSON && work.task() != Task.TREND);
            if (result.finished()) {
                cells.add(Markdown.time(result.seconds()) + (withErrors ? "" : ", no errors"));
                differences.add(difference(work, ours, result, withErrors));
                peersUsed.add(result.note());
                fastest = Math.min(fastest, result.seconds());
            } else {
                cells.add(result.note());
            }
        }
        double speedUp = fastest / seconds;
        cells.addAll(
                differences.isEmpty()
                        ? List.of("no peer", "not checked")
                        : List.of(Markdown.rounded(speedUp) + "×", String.join(", ", differences)));

        Markdown.row(cells);
    }

    private static List<ReserveAndError> totals(JsonNode answer) {
        if (answer.has("lines")) {
            return answer.get("lines").valueStream().map(ReserveAndError::of).toList();
        }
        return answer.has("results")
                ? answer.get("results")
                        .valueStream()
                        .map(result -> ReserveAndError.of(result.path("estimate")))
                        .toList()
                : List.of(ReserveAndError.of(answer));
    }

    /**
     * Only triangles of positive amounts are compared, because the peers take a 0 as unknown or stop at it. Those for
     * which the peer has no figure are left out too. A figure that we lack, or nothing left to compare, is a failure.
     */
    private String difference(Work work, List<ReserveAndError> ours, Peer.Result peer, boolean withErrors) {
        double[] distances = IntStream.range(0, ours.size())
                .filter(id -> Arrays.stream(work.triangles().get(id))
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(amount -> amount > 0))
                .filter(id ->
                        peer.totals().getOrDefault(id, ReserveAndError.NONE).isWhole(withErrors))
                .mapToDouble(id ->
                        ours.get(id).distanceTo(peer.totals().getOrDefault(id, ReserveAndError.NONE), withErrors))
                .toArray();
        double largest = Arrays.stream(distances).max().orElse(Double.NaN);
        boolean close = largest <= work.task().tolerance;
        agreed &= close;
        return String.format(Locale.ROOT, close ? "%.0e" : "**%.0e: too much**", largest)
                + (ours.size() > 1 ? " on " + distances.length : "");
    }
}
