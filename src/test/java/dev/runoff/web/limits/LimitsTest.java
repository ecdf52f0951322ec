package dev.runoff.web.limits;

import static dev.runoff.Fixtures.json;
import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.problem.Problem;
import dev.runoff.web.Computations;
import dev.runoff.web.RawClient;
import dev.runoff.web.RunningService;
import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import dev.runoff.work.Parallel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

@TestPropertySource(
        properties = {
            "runoff.limits.body-bytes=1MB",
            "runoff.limits.memory-bytes=20MB",
            "runoff.limits.deadline=2s",
            "runoff.capacity.threads=1",
            "runoff.capacity.queue=0"
        })
class LimitsTest extends RunningService {
    private static final String SMALL =
            "{'triangle':{'basis':'cumulative','values':[[1,2],[3]]},'model':{'type':'chain-ladder'}}";
    private static final int LIMIT = 1 << 20;

    @Autowired
    private Capacity capacity;

    @Autowired
    private Computations computations;

    @Test
    void aBodyIsTakenUpToItsLimitHoweverItIsSent() throws IOException {
        byte[] answer = post("/v1/estimates", json(SMALL)).body();

        assertThat(post("/v1/estimates", padded(LIMIT)).body()).isEqualTo(answer);
        assertThat(streamed(padded(LIMIT), "identity").body()).isEqualTo(answer);
        assertThat(streamed(gzip(padded(LIMIT)), "gzip").body()).isEqualTo(answer);
        assertTooLarge(post("/v1/estimates", padded(LIMIT + 1)), "body-bytes");
        assertTooLarge(streamed(padded(LIMIT + 1), "identity"), "body-bytes");
        assertTooLarge(streamed(gzip(padded(LIMIT + 1)), "gzip"), "body-bytes");
    }

    @Test
    void anAnnouncedLengthIsRefusedBeforeTheBodyIsAskedFor() throws IOException {
        assertThat(RawClient.exchange(
                        port, RawClient.postHeaders("Expect: 100-continue\r\nContent-Length: 99999999999")))
                .startsWith("HTTP/1.1 413")
                .contains("runoff.limits.body-bytes");
    }

    @Test
    void gzipInSeveralMembersIsReadWholeAndBrokenGzipIsRefused() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(json(SMALL.substring(0, 20))));
        members.write(gzip(json(SMALL.substring(20))));
        byte[] whole = gzip(json(SMALL));

        assertThat(streamed(members.toByteArray(), "gzip").statusCode()).isEqualTo(200);
        assertProblem(streamed(Arrays.copyOf(whole, whole.length - 4), "gzip"), 400, "invalid-request");
        assertProblem(streamed(json(SMALL), "gzip"), 400, "invalid-request");
        assertProblem(streamed(whole, "br"), 415, "unsupported-media-type");
    }

    @Test
    void theParserNamesTheLimitThatItMet() {
        assertTooLarge(post("/v1/estimates", json("{'triangle':" + "[".repeat(100_000))), "nesting");
        assertTooLarge(post("/v1/estimates", json("{'" + "x".repeat(1000) + "':1}")), "label-length");
        assertTooLarge(post("/v1/estimates", json(SMALL.replace("cumulative", "x".repeat(200_000)))), "label-length");
        HttpResponse<byte[]> number = post("/v1/estimates", json(SMALL.replace("3", "0." + "3".repeat(101))));
        assertTooLarge(number, "number-length");
        assertThat(body(number).at("/errors/0/pointer").asString()).isEqualTo("/triangle/values/1/0");
    }

    @Test
    void aShortBodyThatWouldSwellInMemoryIsRefusedUnparsed() {
        assertTooLarge(post("/v1/estimates", json("{'model':[" + "{},".repeat(300_000) + "{}]}")), "memory-bytes");
    }

    @Test
    void soIsABatchWhoseItemOrEnvelopeWouldSwell() {
        String swelling = "[" + "{},".repeat(300_000) + "{}]";

        assertTooLarge(post("/v1/batches", json("{'items':[],'model':" + swelling + "}")), "memory-bytes");
        assertTooLarge(post("/v1/batches", json("{'items':[{'id':" + swelling + "}]}")), "memory-bytes");
    }

    @Test
    void aShortFileDoesNotWaitForHeavyWork() {
        try (Occupant heavy = new Occupant(capacity, new Cost(1e10, 1))) {
            heavy.computing();

            assertThat(send(request("/v1/estimates?basis=cumulative&model=chain-ladder")
                                    .header("Content-Type", "text/csv")
                                    .POST(HttpRequest.BodyPublishers.ofString(
                                            "origin,12,24\n2023,100,150\n2024,200,\n")))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void theCheckOfRangesStopsAtAThousandFaults() {
        JsonNode problem = body(post(
                "/v1/estimates",
                json(SMALL.replace("'model'", "'options':{'quantiles':[" + "2,".repeat(50_000) + "2]},'model'"))));

        assertThat(problem.get("detail").asString()).startsWith("the check stopped after 1000 faults");
        assertThat(problem.get("errors")).hasSize(100);
        assertThat(problem.at("/errors/2/message").asString())
                .isEqualTo("quantiles must be below 1 (a fraction, not a percentage); it is 2");
    }

    @Test
    void aFullLaneAnswersBusyWhileSmallRequestsGoOn() {
        byte[] medium = json(SMALL.replace(
                "[[1,2],[3]]",
                Collections.nCopies(100, Collections.nCopies(100, 1)).toString()));
        await().until(() -> capacity.lanes().get(0).running() == 0);
        try (Occupant occupant = new Occupant(capacity, new Cost(4e8, 1))) {
            occupant.computing();
            HttpResponse<byte[]> refused = post("/v1/estimates", medium);

            assertProblem(refused, 429, "busy");
            assertThat(refused.headers().firstValue("Retry-After")).contains("1");
            assertThat(post("/v1/estimates", json(SMALL)).statusCode()).isEqualTo(200);
        }
        await().until(() -> capacity.bodyBytes() == 0);
    }

    @Test
    void theDeadlineStopsEveryThreadOfAComputation() {
        Problem problem = refusal(() -> computations.run(new Computation<List<Object>>() {
            @Override
            public Cost cost() {
                return new Cost(1e10, 1);
            }

            @Override
            public List<Object> compute(Estimator estimator) {
                return Parallel.map(4, task -> {
                    while (true) {
                        Deadline.check();
                    }
                });
            }
        }));

        assertThat(problem.status()).isEqualTo(503);
        assertThat(problem.detail()).contains("2 s (runoff.limits.deadline)");
        assertThat(capacity.lanes().get(1).running()).isZero();
    }

    private static byte[] padded(int length) {
        return json(SMALL + " ".repeat(length - SMALL.length()));
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
            packer.write(plain);
        }
        return packed.toByteArray();
    }

    /** Sent in chunks, so that no length is announced. */
    private HttpResponse<byte[]> streamed(byte[] body, String encoding) {
        return send(request("/v1/estimates")
                .header("Content-Type", "application/json")
                .header("Content-Encoding", encoding)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
    }

    private static void assertTooLarge(HttpResponse<byte[]> response, String setting) {
        assertProblem(response, 413, "too-large");
        assertThat(body(response).get("detail").asString()).contains("(runoff.limits." + setting + ")");
    }
}
