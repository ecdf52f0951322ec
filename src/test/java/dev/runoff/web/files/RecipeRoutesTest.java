package dev.runoff.web.files;

import static dev.runoff.Fixtures.MAPPER;
import static dev.runoff.Fixtures.READER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.recipe.Recipe;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RecipeRoutesTest extends RunningService {
    private static final String RECIPE = "recipe.json";
    private static final String CLAIMS = "extract-2025-12.csv";
    private static final String PREMIUMS = "premiums.csv";

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            /v1/batches ~ items ~ {'model': {'type': 'chain-ladder'}} ~ /results/0/estimate/total/reserve
            /v1/backtests ~ items ~ {'models': [{'type': 'chain-ladder'}], 'holdOut': 1} ~ ``
            /v1/reviews ~ segments ~ {'methods': [{'name': 'Paid', 'model': {'type': 'chain-ladder'}}]} ~ /net/total/reserve
            """)
    void theItemsGoOnUnchanged(String route, String list, String rest, String figure) throws IOException {
        JsonNode items = body(form("/v1/imports", RECIPE, PREMIUMS, CLAIMS)).get("items");
        ObjectNode request = (ObjectNode) MAPPER.readTree(Fixtures.json(rest));

        HttpResponse<byte[]> answer = post(route, MAPPER.writeValueAsBytes(request.set(list, items)));

        assertThat(items.get(0).propertyNames()).contains("tags", "sharesExposure", "ceded");
        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(body(answer).at(figure).isMissingNode()).isFalse();
    }

    @Test
    void aRollForwardCarriesTheRecipeToNextQuartersItems() throws IOException {
        JsonNode recipe = MAPPER.readTree(Path.of("examples", RECIPE));
        ObjectNode request = MAPPER.createObjectNode()
                .set(
                        "items",
                        body(form("/v1/imports", RECIPE, PREMIUMS, "extract-2026-03.csv"))
                                .get("items"));
        request.putObject("previous")
                .set("recipe", recipe)
                .set(
                        "segments",
                        body(form("/v1/imports", RECIPE, PREMIUMS, CLAIMS)).get("items"));

        JsonNode next = body(post("/v1/roll-forwards", MAPPER.writeValueAsBytes(request)));

        assertThat(READER.read(MAPPER.writeValueAsBytes(next.get("recipe")), Recipe.class))
                .isEqualTo(READER.read(MAPPER.writeValueAsBytes(recipe), Recipe.class));
        assertThat(post("/v1/reviews", MAPPER.writeValueAsBytes(next)).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aFormInAnotherShapeSaysWhatWouldWork() throws IOException {
        assertThat(detail(form("/v1/imports", CLAIMS, RECIPE))).contains("basis", "recipe before the files");
        assertThat(detail(form("/v1/imports?basis=cumulative&sheet=a", RECIPE, CLAIMS)))
                .contains("without a query");
        assertThat(form("/v1/imports?basis=cumulative", RECIPE, CLAIMS, PREMIUMS)
                        .statusCode())
                .isEqualTo(200);
        assertThat(detail(form("/v1/imports", RECIPE, CLAIMS))).contains("no file is named \"premiums.csv\"");
        assertThat(detail(form("/v1/imports", RECIPE, CLAIMS, "extract-2026-03.csv")))
                .contains("second file");
    }

    private String detail(HttpResponse<byte[]> answer) {
        return body(answer).get("detail").asString();
    }

    private HttpResponse<byte[]> form(String target, String... examples) throws IOException {
        StringBuilder form = new StringBuilder();
        for (String name : examples) {
            form.append("--b\r\nContent-Disposition: form-data; name=%s; filename=\"data/%s\"\r\n\r\n%s\r\n"
                    .formatted(
                            name.equals(RECIPE) ? "recipe" : "file",
                            name,
                            Files.readString(Path.of("examples", name))));
        }
        return upload(target, "multipart/form-data; boundary=b", form + "--b--\r\n");
    }

    private HttpResponse<byte[]> upload(String target, String type, String body) {
        return send(request(target).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }
}
