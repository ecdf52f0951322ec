package dev.runoff.web.batch;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.web.RunningService;
import dev.runoff.work.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BatchTest extends RunningService {
    private static final String TRIANGLE =
            "'triangle': {'basis': 'cumulative', 'values': [[100, 150, 165], [200, 310], [100]]}";
    private static final String MODEL = "'model': {'type': 'chain-ladder'}";
    private static final String NDJSON = "application/x-ndjson";

    /** Each with the pointer of its problem as the second item of a batch. */
    static Stream<String[]> badItems() {
        return Stream.of(
                new String[] {"{'id': 'bad', 'colour': 1, " + TRIANGLE + "}", "/items/1/colour"},
                new String[] {
                    "{'id': 'bad', 'triangle': {'basis': 'cumulative', 'values': [['1']]}}",
                    "/items/1/triangle/values/0/0"
                },
                new String[] {
                    "{'id': 'bad', 'triangle': {'basis': 'cumulative', 'values': [[NaN]]}}",
                    "/items/1/triangle/values/0"
                },
                new String[] {"{'id': 'bad', " + TRIANGLE + ", " + TRIANGLE + "}", "/items/1"},
                new String[] {
                    "{'id': 'bad', 'triangle': {'basis': 'cumulative', 'values': [[" + "1,".repeat(600) + "1]]}}",
                    "/items/1/triangle/values"
                },
                new String[] {
                    "{'id': 'bad', 'triangle': {'basis': 'cumulative', 'values': [[" + "1".repeat(2000) + "]]}}",
                    "/items/1"
                },
                new String[] {
                    "{'id': 'bad', " + TRIANGLE + ", 'model': {'type': 'chain-ladder', 'factors': [1]}}",
                    "/items/1/model/factors"
                },
                new String[] {
                    "{'id': 'bad', " + TRIANGLE + ", 'model': {'type': 'frequency-severity'}}",
                    "/items/1/triangle/counts"
                },
                new String[] {"{'id': '" + "x".repeat(201) + "', " + TRIANGLE + "}", "/items/1/id"},
                new String[] {"null", "/items/1"},
                new String[] {"7", "/items/1"},
                new String[] {"'text'", "/items/1"});
    }

    @ParameterizedTest
    @MethodSource("badItems")
    void aBadItemFailsAloneInBothFormats(String bad, String pointer) {
        List<String> items = List.of(item("a"), bad, item("b"));

        List<JsonNode> whole = body(post(
                        "/v1/batches", json("{'items': [" + String.join(" , ", items) + "], " + MODEL + "}")))
                .get("results")
                .valueStream()
                .toList();

        assertThat(whole).extracting(result -> result.has("estimate")).containsExactly(true, false, true);
        assertThat(whole.get(1).at("/problem/errors/0/pointer").asString()).startsWith(pointer);
        assertThat(whole.get(1).at("/problem/status").asInt()).isBetween(400, 499);
        assertThat(whole.get(1).has("id")).isEqualTo(bad.contains("'bad'"));
        assertThat(lines("?model=chain-ladder", String.join("\n", items))).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 'b',, 'x': 1}]}",
                "{'id': 'b', 'x': [1}]}",
                "{'id': 'b'}] 'options': {}}",
                "{'id': 'b'},]}"
            })
    void textThatIsNotJsonFailsTheWholeBatchAtTheCallersOwnLine(String ending) {
        HttpResponse<byte[]> response =
                post("/v1/batches", json("{" + MODEL + ", 'items': [\n" + item("a") + ",\n" + ending));

        assertProblem(response, 400, "invalid-request");
        assertThat(body(response).get("detail").asString()).contains("not valid JSON at line 3");
    }

    @Test
    void bracketsAndQuotesInAnIdDoNotCutItsItem() {
        String batch = "{'items': [" + item("}]\\\"{\\\\") + " ,\t" + item("b") + "], " + MODEL + "}";

        assertThat(body(post("/v1/batches", json(batch))).findValuesAsString("id"))
                .containsExactly("}]\"{\\", "b");
    }

    @Test
    void anItemsOwnAdjustmentsReplaceTheBatchs() {
        String inflation = "'adjustments': [{'type': 'inflation', 'pastRates': [0.02], 'futureRates': [0.1]}]";
        List<String> items = List.of(
                item("shared"),
                "{'id': 'none', 'adjustments': [], " + TRIANGLE + "}",
                "{'id': 'bad', 'adjustments': [{'type': 'on-level', 'changes': [{'date': '2024-01-01', 'change': 0.1}]}], "
                        + TRIANGLE + "}");

        JsonNode results = body(post("/v1/batches", json("{" + MODEL + ", " + inflation + ", 'items': " + items + "}")))
                .get("results");

        assertThat(results.at("/0/estimate/total"))
                .isEqualTo(body(post("/v1/estimates", json("{" + TRIANGLE + ", " + MODEL + ", " + inflation + "}")))
                        .get("total"));
        assertThat(results.at("/1/estimate/total"))
                .isEqualTo(body(post("/v1/estimates", json("{" + TRIANGLE + ", " + MODEL + "}")))
                        .get("total"))
                .isNotEqualTo(results.at("/0/estimate/total"));
        assertThat(results.at("/2/problem/errors/0/pointer").asString()).startsWith("/items/2/");
        assertThat(lines("?model=chain-ladder", "{" + inflation + "}\n" + String.join("\n", items)))
                .containsExactlyElementsOf(results);
    }

    @ParameterizedTest
    @ValueSource(strings = {"totals", "summary", "full"})
    void anItemsAnswerIsItsAnswerAlone(String detail) {
        String settings = MODEL + ", 'options': {'detail': '" + detail + "', 'quantiles': [0.8]}";

        JsonNode alone = body(post("/v1/estimates", json("{" + TRIANGLE + ", " + settings + "}")));

        assertThat(body(post("/v1/batches", json("{" + settings + ", 'items': [" + item("a") + "]}")))
                        .at("/results/0/estimate"))
                .isEqualTo(alone);
        assertThat(lines("", "\uFEFF{" + settings + "}\r\n\r\n" + item("a") + "\r\n")
                        .get(0)
                        .get("estimate"))
                .isEqualTo(alone);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "{'items': 3}",
                "{'items': [{]}",
                "{'items': [], 'items': []}",
                "{'items': [], 'model': {'type': 'x'}}",
                "{'items': []} x",
                ""
            })
    void aBadEnvelopeFailsTheRequest(String request) {
        assertThat(post("/v1/batches", json(request)).statusCode()).isEqualTo(400);
    }

    @Test
    void anItemWithoutAnyModelSaysSo() {
        JsonNode result = body(post("/v1/batches", json("{'items': [" + item("a") + "]}")))
                .at("/results/0");

        assertThat(result.at("/problem/errors/0/pointer").asString()).isEqualTo("/items/0/model");
    }

    @Test
    void aBatchMayBeUtf16() {
        byte[] request = ("{'items': [" + item("é") + "], " + MODEL + "}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_16);

        assertThat(body(post("/v1/batches", request)).at("/results/0/id").asString())
                .isEqualTo("é");
    }

    @Test
    void aBrokenOrOverlongLineFailsAlone() {
        String overlong = "{'id': 'long'" + " ".repeat((int) Limits.DEFAULT.bodyBytes()) + "}";

        List<JsonNode> results =
                lines("?model=chain-ladder", "{'id': 'cut', 'triangle': {\n" + overlong + "\n" + item("a"));

        assertThat(results)
                .extracting(result -> result.at("/problem/status").asInt(200))
                .containsExactly(400, 413, 200);
        assertThat(results.get(0).get("id").asString()).isEqualTo("cut");
    }

    @Test
    void tooManyItemsForJsonAreRefused() {
        JsonNode problem =
                body(post("/v1/batches", json("{'items': [" + "{},".repeat(Limits.DEFAULT.items()) + "{}]}")));

        assertThat(problem.get("detail").asString()).contains("runoff.limits.items", "NDJSON");
    }

    @Test
    void aClientThatSendsEverythingBeforeItReadsGetsEveryAnswerInOrder() throws IOException {
        int count = Limits.DEFAULT.items() + 500;
        // Noise that does not compress takes the backlog from memory on to its file.
        SplittableRandom random = new SplittableRandom(1);
        byte[] body = json(IntStream.range(0, count)
                .mapToObj(k -> item(k + ":" + noise(random))
                                .replace(
                                        "'values'",
                                        "'origins': ['" + noise(random) + "', '" + noise(random) + "', '"
                                                + noise(random) + "'], 'values'")
                        + " ".repeat(500))
                .collect(Collectors.joining("\n")));

        try (Socket socket = connect(body.length)) {
            socket.getOutputStream().write(body);
            List<String> answers =
                    reader(socket).lines().filter(line -> line.startsWith("{")).toList();

            assertThat(answers).hasSize(count);
            IntStream.range(0, count)
                    .forEach(k -> assertThat(answers.get(k))
                            .startsWith("{\"id\":\"" + k + ":")
                            .contains("\"estimate\""));
        }
    }

    @Test
    void aLineIsAnsweredBeforeTheNextIsSent() throws IOException {
        byte[] line = json(item("a") + "\n");

        try (Socket socket = connect(2 * line.length)) {
            Iterator<String> answers =
                    reader(socket).lines().filter(text -> text.startsWith("{")).iterator();
            for (int sent = 0; sent < 2; sent++) {
                socket.getOutputStream().write(line);
                assertThat(answers.next()).contains("\"estimate\"");
            }
        }
    }

    /** HTTP/1.0, so that the answer comes without chunks. */
    private Socket connect(int length) throws IOException {
        Socket socket = new Socket();
        socket.setSoTimeout(60_000);
        socket.setSendBufferSize(1 << 16);
        socket.setReceiveBufferSize(1 << 16);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream()
                .write(json("POST /v1/batches?model=chain-ladder HTTP/1.0\r\nContent-Type: " + NDJSON
                        + "\r\nContent-Length: " + length + "\r\n\r\n"));
        return socket;
    }

    private static BufferedReader reader(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    private static String noise(SplittableRandom random) {
        return random.ints(180, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static String item(String id) {
        return "{'id': '" + id + "', " + TRIANGLE + "}";
    }

    private List<JsonNode> lines(String query, String body) {
        HttpResponse<byte[]> response = send(request("/v1/batches" + query)
                .header("Content-Type", NDJSON)
                .POST(HttpRequest.BodyPublishers.ofByteArray(json(body))));
        return new String(response.body(), StandardCharsets.UTF_8)
                .lines()
                .map(Fixtures.MAPPER::readTree)
                .toList();
    }
}
