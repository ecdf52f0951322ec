package dev.runoff.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.model.consensus.FixedFormTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The review that the release 7c906c0 rolled forward from examples/roll-forward.json, and the workbook that it wrote of
 * that review. Never renew the files: if this fails, users' files have stopped opening.
 */
class ReleasedFilesTest extends RunningService {
    private static final Path REVIEW = Path.of("src", "test", "resources", "released", "review-7c906c0.json");
    private static final Path WORKBOOK = REVIEW.resolveSibling("review-7c906c0.xlsx");

    /** It is valued in March. Its ultimates are those of the release, and the split of the newest one is a figure that upgrading.md lists. Its risk model gets the release's constants. */
    @Test
    void theReviewKeepsItsFigures() throws IOException {
        ObjectNode request = (ObjectNode) Fixtures.MAPPER.readTree(REVIEW);
        request.set("risk", Fixtures.MAPPER.readTree(Fixtures.json(FixedFormTest.RELEASED)));
        JsonNode review = body(post("/v1/reviews", Fixtures.MAPPER.writeValueAsBytes(request)));

        assertThat(review.findValues("problem")).isEmpty();
        assertThat(Stream.of(
                                "/total/ultimate",
                                "/total/reserve",
                                "/total/ibnr",
                                "/total/discounted",
                                "/total/standardError",
                                "/total/riskAdjustment/amount",
                                "/change/total/previousUltimate",
                                "/change/total/experience")
                        .mapToDouble(figure -> review.requiredAt(figure).asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {21828.78, 5924.17, 2203.17, 5643.85, 1015.04, 529.08, 17133.21, 250.85},
                        within(0.01));
    }

    @Test
    void theWorkbookGivesBackTheWholeReview() throws IOException {
        JsonNode saved = upload("/v1/saved-requests");

        assertThat(saved.get("route").asString()).isEqualTo("/v1/reviews");
        assertThat(saved.get("warnings")).isEmpty();
        assertHolds(saved.get("request"), Fixtures.MAPPER.readTree(REVIEW), "");
        assertThat(upload("/v1/reviews")).isEqualTo(body(post("/v1/reviews", Files.readAllBytes(REVIEW))));
    }

    @Test
    void theWorkbookImportsAsItsTriangles() throws IOException {
        JsonNode items = upload("/v1/imports?basis=cumulative").get("items");

        for (int k = 0; k < 2; k++) {
            JsonNode segment = Fixtures.MAPPER.readTree(REVIEW).get("segments").get(k);
            assertThat(items.get(k).get("id")).isEqualTo(segment.get("id"));
            assertHolds(items.get(k).get("triangle"), segment.get("triangle"), "/segments/" + k);
        }
    }

    private JsonNode upload(String route) throws IOException {
        HttpResponse<byte[]> response = send(request(route)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofFile(WORKBOOK)));
        assertThat(response.statusCode()).as(route).isEqualTo(200);
        return body(response);
    }

    /** What is opened may have new defaults filled in, but has lost and changed nothing. */
    private static void assertHolds(JsonNode opened, JsonNode saved, String pointer) {
        if (saved.isObject()) {
            saved.forEachEntry((name, value) -> assertHolds(opened.path(name), value, pointer + "/" + name));
        } else if (saved.isArray()) {
            assertThat(opened.size()).as(pointer).isEqualTo(saved.size());
            IntStream.range(0, saved.size()).forEach(k -> assertHolds(opened.path(k), saved.get(k), pointer + "/" + k));
        } else {
            assertThat(opened).as(pointer).isEqualTo(saved);
        }
    }
}
