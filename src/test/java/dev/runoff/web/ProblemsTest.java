package dev.runoff.web;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProblemsTest extends RunningService {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'values':[[1]]                                      | /triangle/basis            | cumulative, incremental
            'basis':'Cumulative','values':[[1]]                 | /triangle/basis            | one of
            'basis':0,'values':[[1]]                            | /triangle/basis            | one of
            'basis':'cumulative','values':[[1,'NaN']]           | /triangle/values/0/1       | without quotes
            'basis':'cumulative','values':[[1e999]]             | /triangle/values/0/0       | too large
            'basis':'cumulative','values':[1]                   | /triangle/values/0         | a row
            'basis':'cumulative','values':[[null]]              | /triangle/values           | no amount
            'basis':'cumulative','values':[[1]],'value':1       | /triangle/value            | the fields are
            'basis':'cumulative','values':[[1]],'values':[[2]]  | /triangle/values           | Duplicate
            'basis':'cumulative','values':[[1],[1]],'origins':[1,'1'] | /triangle/origins/1  | unique
            'basis':'cumulative','values':[[1]],'origins':[true] | /triangle/origins/0       | text
            'basis':'cumulative','values':[[1]],'exposure':[null] | /triangle/exposure/0     | a number
            'basis':'cumulative','values':[[1]],'originMonths':3.7 | /triangle/originMonths  | whole number
            'basis':'cumulative','values':[[1]],'originMonths':'3' | /triangle/originMonths  | whole number
            'basis':'cumulative','values':[[1]],'originMonths':0 | /triangle/originMonths    | 1
            'basis':'cumulative','values':[[1]],'developmentMonths':5 | /triangle/developmentMonths | divide
            'basis':'cumulative','values':[[1]],'valuation':'31/12/2025' | /triangle/valuation | 2025-12-31
            'basis':'cumulative','values':[[1,2],[1]],'counts':[[1,2],[1,2]] | /triangle/counts/1/1 | valuation
            'basis':'cumulative','values':[[1,2],[1]],'cellExposure':[[1,2,3],[1,2]] | /triangle/cellExposure/0 | columns
            """)
    void aBadTriangleIsRefusedAtItsField(String fields, String pointer, String advice) {
        HttpResponse<byte[]> response =
                post("/v1/estimates", json("{'triangle':{" + fields + "},'model':{'type':'chain-ladder'}}"));

        assertProblem(response, 400, "invalid-request");
        assertThat(body(response).at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(body(response).at("/errors/0/message").asString()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'model':{}                                                 | /model/type          | chain-ladder
            'model':{'type':'mack'}                                    | /model/type          | chain-ladder
            'model':'chain-ladder'                                     | /model               | an object
            'model':{'type':'cross-classified','power':1.5}            | /model/power         | only
            'model':{'type':'cross-classified','criterion':'tweedie'}  | /model/power         | needs
            'model':{'type':'cross-classified','shape':'moments'}      | /model/shape         | only
            'model':{'type':'chain-ladder'},'options':{'quantiles':[1]} | /options/quantiles/0 | must be below 1
            """)
    void aBadSettingIsRefusedAtItsField(String fields, String pointer, String advice) {
        HttpResponse<byte[]> response =
                post("/v1/estimates", json("{'triangle':{'basis':'cumulative','values':[[1]]}," + fields + "}"));

        assertProblem(response, 400, "invalid-request");
        assertThat(body(response).at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(body(response).at("/errors/0/message").asString()).contains(advice);
    }

    @Test
    void everyFaultIsListedUpToAHundred() {
        String row = String.join(",", Collections.nCopies(150, "'x'"));
        JsonNode problem = body(post(
                "/v1/estimates",
                json("{'triangle':{'basis':'cumulative','values':[[" + row + "]]},'model':{'type':'chain-ladder'}}")));

        assertThat(problem.get("errors")).hasSize(100);
        assertThat(problem.get("detail").asString()).endsWith("(and 149 more)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{", "{} {}", "triangle"})
    void aBodyThatIsNoRequestIsRefused(String body) {
        assertProblem(post("/v1/estimates", json(body)), 400, "invalid-request");
    }

    @Test
    void mistakesOfHttpHaveTheSameShape() {
        assertProblem(get("/v1/nothing"), 404, "not-found");
        assertProblem(get("/v1/samples/nothing"), 404, "not-found");
        assertProblem(get("/v1/estimates"), 405, "method-not-allowed");
        assertProblem(send(request("/v1/samples").header("Accept", "image/png")), 406, "not-acceptable");
        assertProblem(
                send(request("/v1/comparisons")
                        .header("Content-Type", "image/png")
                        .POST(HttpRequest.BodyPublishers.ofString("{}"))),
                415,
                "unsupported-media-type");
    }

    @Test
    void aModelThatFailsInAComparisonLeavesTheOthers() {
        JsonNode results = body(post(
                        "/v1/comparisons",
                        json(
                                "{'triangle':{'basis':'incremental','values':[[5,-1],[6]]},'models':[{'type':'cross-classified','criterion':'gamma'},{'type':'chain-ladder'},{'type':'chain-ladder','factors':[1,2]}]}")))
                .get("results");

        assertThat(results.at("/0/problem/errors/0/message").asString())
                .isEqualTo("gamma needs positive amounts; origin 1, age 2 is -1: exclude it, or use poisson");
        assertThat(results.at("/1/estimate/total/reserve").asDouble()).isCloseTo(-1.2, within(1e-12));
        assertThat(results.at("/1/estimate/completion").isMissingNode()).isTrue();
        assertThat(results.at("/2/problem/errors/0/pointer").asString()).isEqualTo("/models/2/factors");
    }
}
