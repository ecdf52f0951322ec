package dev.runoff.web.limits;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.web.answers.Format;
import dev.runoff.web.limits.SmallReplica.Answer;
import dev.runoff.work.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Asks a replica with a small heap for every route, model and format at the largest size that it admits. The heap and
 * the limit on work are smaller than a deployment's, to keep the test short; -Dlargest.heap=256m and
 * -Dlargest.operations=1e11 come close to those.
 */
@Tag("heavy")
class LargestRequestsTest {
    private static final List<String> MODEL_ROUTES = List.of(
            "/v1/estimates", "/v1/comparisons", "/v1/batches", "/v1/reviews", "/v1/portfolios", "/v1/backtests");
    private static final List<String> FILE_ROUTES = List.of(
            "/v1/imports?basis=incremental", "/v1/previews", "/v1/estimates?basis=incremental&model=chain-ladder");
    private static final String REOPEN = "/v1/saved-requests";
    private static final Pattern OVER_BUDGET =
            Pattern.compile("take about ([\\d.,eE+]+)\\D*?the limit is ([\\d.,eE+]*\\d)");
    private static final LargeRequests REQUESTS = new LargeRequests();

    @TempDir
    private static Path folder;

    private static SmallReplica replica;

    private record Largest(int periods, Answer answer) {}

    @BeforeAll
    static void start() throws IOException {
        replica = new SmallReplica(
                folder, System.getProperty("largest.heap", "104m"), System.getProperty("largest.operations", "1.5e9"));
    }

    @AfterAll
    static void stop() throws IOException {
        try (SmallReplica stopping = replica) {
            assertThat(stopping.log()).doesNotContain("ERROR", "OutOfMemory", "broke off");
        }
    }

    static Stream<String> models() {
        return LargeRequests.models().keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyRouteAnswersAModelInEveryFormat(String name) throws IOException {
        IntFunction<String> model = LargeRequests.models().get(name);
        for (String route : MODEL_ROUTES) {
            int periods = Limits.DEFAULT.periods();
            // No format admits more than the one before it.
            for (Format format : Format.values()) {
                if (format == Format.HTML || (format == Format.NDJSON && !route.equals("/v1/batches"))) {
                    continue;
                }
                Largest largest = largest(
                        replica,
                        route,
                        Format.JSON.type,
                        size -> REQUESTS.withModel(route, model.apply(size), size),
                        format,
                        periods);
                periods = largest.periods;
                if (route.equals("/v1/portfolios") && largest.answer.start().contains("model-not-supported")) {
                    break;
                }
                assertAnswered(largest, route + " as " + format);
            }
        }
    }

    @Test
    void soDoesEveryOtherRoute() throws IOException {
        Set<String> tried = new HashSet<>(MODEL_ROUTES);
        for (Map.Entry<String, IntFunction<String>> route :
                REQUESTS.withoutModel().entrySet()) {
            assertAnswered(
                    largest(
                            replica,
                            route.getKey(),
                            Format.JSON.type,
                            route.getValue(),
                            route.getKey().equals("/v1/reports") ? Format.HTML : Format.JSON,
                            Limits.DEFAULT.periods()),
                    route.getKey());
            tried.add(route.getKey());
        }
        for (String route : FILE_ROUTES) {
            Format format = route.contains("model") ? Format.WORKBOOK : Format.JSON;
            assertAnswered(
                    largest(replica, route, Format.CSV_TYPE, LargeRequests::file, format, Limits.DEFAULT.periods()),
                    route);
            tried.add(route.split("\\?", 2)[0]);
        }
        for (String route : MODEL_ROUTES) {
            assertReopens(
                    replica,
                    largest(
                            replica,
                            route,
                            Format.JSON.type,
                            size -> REQUESTS.withModel(route, "{'type':'chain-ladder'}", size),
                            Format.WORKBOOK,
                            Limits.DEFAULT.periods()),
                    route);
        }
        tried.add(REOPEN);

        assertThat(Fixtures.MAPPER
                        .readTree(replica.get("/v3/api-docs").start())
                        .get("paths")
                        .properties())
                .filteredOn(path -> path.getValue().has("post"))
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrderElementsOf(tried);
    }

    @Test
    void theLongestAnswerOfAllStreamsFromAQuarterOfAGigabyte() throws IOException {
        IntFunction<String> model = LargeRequests.models().get("credibility with priors");
        try (SmallReplica standard = new SmallReplica(folder, "256m", "1e11")) {
            Largest largest = largest(
                    standard,
                    "/v1/estimates",
                    Format.JSON.type,
                    size -> REQUESTS.withModel("/v1/estimates", model.apply(size), size),
                    Format.WORKBOOK,
                    Limits.DEFAULT.periods());

            assertAnswered(largest, "a workbook");
            assertThat(largest.periods).isGreaterThan(300);
        }
    }

    @Test
    void theWorkbookOfAWholeBookReopensThoughItIsLongerThanABody() throws IOException {
        try (SmallReplica standard = new SmallReplica(folder, "256m", "1e11")) {
            Answer workbook =
                    standard.post("/v1/reviews", Format.JSON.type, json(REQUESTS.review(50, 40)), Format.WORKBOOK.type);

            assertThat(Files.size(workbook.file())).isGreaterThan(Limits.DEFAULT.bodyBytes());
            assertReopens(standard, new Largest(40, workbook), "/v1/reviews");
        }
    }

    @Test
    void anArchiveOfCountlessEmptyPartsIsRefused() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (int part = 0; part < 60_000; part++) {
                zip.putNextEntry(new ZipEntry(Integer.toString(part)));
            }
        }

        Answer answer = replica.post("/v1/previews", Format.WORKBOOK.type, archive.toByteArray(), Format.JSON.type);

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.start()).contains("memory-bytes");
    }

    /** Steps down from a size until one is admitted, never so far as to pass the largest by more than 3%. */
    private static Largest largest(
            SmallReplica service, String route, String type, IntFunction<String> body, Format format, int from)
            throws IOException {
        for (int periods = from; ; ) {
            Answer answer = service.post(route, type, json(body.apply(periods)), format.type);
            if (periods <= 3 || !answer.start().contains("too-large")) {
                return new Largest(periods, answer);
            }
            Matcher excess = OVER_BUDGET.matcher(answer.start());
            double step = excess.find() ? Math.pow(number(excess.group(2)) / number(excess.group(1)), 1.0 / 3) : 1;
            periods = Math.min(periods - 1, (int) (periods * Math.min(0.97, step)));
        }
    }

    private static void assertReopens(SmallReplica service, Largest workbook, String route) throws IOException {
        assertAnswered(workbook, route + " as a workbook");
        Answer reopened = service.post(
                REOPEN, Format.WORKBOOK.type, Files.readAllBytes(workbook.answer.file()), Format.JSON.type);

        assertAnswered(new Largest(workbook.periods, reopened), "reopening " + route);
        assertThat(reopened.start()).startsWith("{\"route\":\"" + route);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(",", ""));
    }

    private static void assertAnswered(Largest largest, String what) {
        String start = largest.answer.start();
        String described =
                what + " at " + largest.periods + " periods: " + start.substring(0, Math.min(600, start.length()));
        assertThat(largest.answer.status()).as(described).isEqualTo(200);
        assertThat(start.contains("\"problem\"")).as(described).isFalse();
    }
}
