package dev.runoff.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReopeningTest extends Exporting {
    private static final String SAVED_REQUESTS = "/v1/saved-requests";

    @Test
    void aReviewsWorkbookGivesTheSameReviewAgain() {
        ObjectNode request = review().put("note", " é_x0041_ \\u0041 \"\n\uD83D\uDE00 ");
        byte[] workbook = workbook(REVIEWS, request);
        JsonNode saved = body(upload(SAVED_REQUESTS, workbook));

        assertThat(body(upload(REVIEWS, workbook))).isEqualTo(answer(REVIEWS, request));
        assertThat(saved.at("/request/note")).isEqualTo(request.get("note"));
        assertThat(workbook(REVIEWS, saved.get("request"))).isEqualTo(workbook);
    }

    @Test
    void theWorkbookOfEveryRouteGivesARequestWithTheSameAnswer() {
        Set<String> untried = new HashSet<>(
                Set.of(ESTIMATES, REVIEWS, "/v1/comparisons", "/v1/batches", "/v1/portfolios", "/v1/backtests"));
        for (JsonNode sample : body(get("/v1/samples")).get("samples")) {
            String route = sample.get("route").asString();
            if (untried.remove(route)) {
                JsonNode request = body(get("/v1/samples/" + sample.get("name").asString()));
                JsonNode saved = body(upload(SAVED_REQUESTS, workbook(route, request)));

                assertThat(saved.get("route").asString()).isEqualTo(route);
                assertThat(saved.get("warnings")).isEmpty();
                assertThat(answer(route, saved.get("request")).findValues("total"))
                        .isEqualTo(answer(route, request).findValues("total"));
            }
        }
        assertThat(untried).isEmpty();
    }

    @Test
    void anImportGivesTheKnownTriangleAndNotTheCompletedSquare() {
        ObjectNode request =
                tree("{'model':{'type':'chain-ladder'}}").set("triangle", review().at("/segments/0/triangle"));
        byte[] workbook = workbook(ESTIMATES, request);

        assertThat(body(upload(ESTIMATES + "?basis=cumulative&model=chain-ladder", workbook))
                        .get("total"))
                .isEqualTo(answer(ESTIMATES, request).get("total"));
        assertThat(body(upload("/v1/imports?basis=cumulative", workbook(REVIEWS, review())))
                        .findValuesAsString("id"))
                .containsExactly("Motor", "Liability");
    }

    @Test
    void anotherFileIsRefusedWithWhatWouldWork() {
        ObjectNode estimate =
                tree("{'model':{'type':'chain-ladder'}}").set("triangle", review().at("/segments/0/triangle"));

        assertThat(body(upload(REVIEWS, workbook(ESTIMATES, estimate)))
                        .get("detail")
                        .asString())
                .contains(SAVED_REQUESTS);
        assertProblem(
                upload(SAVED_REQUESTS, "origin,12\n2025,1\n".getBytes(StandardCharsets.UTF_8)), 400, "invalid-request");
    }
}
