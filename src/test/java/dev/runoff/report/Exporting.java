package dev.runoff.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.web.RunningService;
import dev.runoff.web.answers.Format;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A test that asks the service for the same request as JSON and as a file. */
abstract class Exporting extends RunningService {
    static final String REVIEWS = "/v1/reviews";
    static final String ESTIMATES = "/v1/estimates";

    /** Two simulated segments, with every kind of method and selection that has formulas, and a previous review. */
    static ObjectNode review() {
        return (ObjectNode) Fixtures.MAPPER.readTree(Path.of("src/test/resources/workbook/review.json"));
    }

    static ObjectNode tree(String singleQuoted) {
        return (ObjectNode) Fixtures.MAPPER.readTree(Fixtures.json(singleQuoted));
    }

    JsonNode answer(String route, JsonNode request) {
        return Fixtures.MAPPER.readTree(file(route, request, Format.JSON.type));
    }

    byte[] workbook(String route, JsonNode request) {
        return file(route, request, Format.WORKBOOK_TYPE);
    }

    HttpResponse<byte[]> upload(String route, byte[] workbook) {
        return send(request(route)
                .header("Content-Type", Format.WORKBOOK_TYPE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(workbook)));
    }

    byte[] file(String route, JsonNode request, String type) {
        HttpResponse<byte[]> response = send(request(route)
                .headers("Content-Type", "application/json", "Accept", type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(Fixtures.MAPPER.writeValueAsBytes(request))));
        assertThat(response.statusCode())
                .as(() -> new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(200);
        return response.body();
    }
}
