package dev.runoff.web.files;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FileRoutesTest extends RunningService {
    private static final String GRID = "origin,1,2\n2021,100,150\n2022,200\n";
    private static final String FORM = "multipart/form-data; boundary=b";
    private static final String FILE_PART =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + GRID + "\r\n";

    @ParameterizedTest
    @ValueSource(
            strings = {"text/csv", "text/plain", "application/vnd.ms-excel", "application/x-www-form-urlencoded", FORM})
    void aFileGoesStraightToAReserve(String type) {
        JsonNode estimate = body(upload(
                "/v1/estimates?basis=cumulative&model=chain-ladder",
                type,
                type.equals(FORM) ? FILE_PART + "--b--\r\n" : GRID));

        assertThat(estimate.at("/total/reserve").asDouble()).isEqualTo(100);
        assertThat(estimate.at("/warnings/0/code").asString()).isEqualTo("file-read");
    }

    @Test
    void theQueryCarriesTheSimpleSettingsOfAModel() {
        String file =
                "Paid\nAY,Premium,1,2\n2021,300,100,150\n2022,400,200\n\nIncurred\nAY,1,2\n2021,160,200\n2022,240\n";
        String target = "/v1/estimates?basis=cumulative&table=Paid&incurred=Incurred&exposure=Premium&model=";

        JsonNode incurred = body(upload(target + "chain-ladder&layer=incurred", "text/csv", file));
        JsonNode prior =
                body(upload(target + "bornhuetter-ferguson&expectedLossRatio=0.6&iterations=1", "text/csv", file));
        JsonNode withoutPrior = body(upload(target + "expected-loss", "text/csv", file));

        assertThat(incurred.at("/total/reserve").asDouble()).isCloseTo(200 + 240 * 1.25 - 350, within(1e-9));
        assertThat(prior.at("/total/reserve").asDouble()).isCloseTo(400 * 0.6 / 3, within(1e-9));
        assertThat(withoutPrior.get("detail").asString()).contains("expectedLossRatio");
    }

    @Test
    void anEstimateThatFailsOnAPartYearPointsToAsOf() {
        String file =
                "AY,2021-12-31,2022-12-31,2023-12-31,2024-03-31\n2021,100,180,220,224\n2022,,110,200,212\n2023,,,120,145\n";
        String target = "/v1/estimates?basis=cumulative&model=chain-ladder";

        assertThat(body(upload(target, "text/csv", file)).get("detail").asString())
                .contains("asOf=2023-12-31");
        assertThat(upload(target + "&asOf=2023-12-31", "text/csv", file).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPreviewGivesTheSettingsOfAClaimsListing() throws IOException {
        JsonNode table = body(upload(
                        "/v1/previews?delimiter=,", "text/csv", Files.readString(Path.of("examples", "payments.csv"))))
                .at("/tables/0");

        assertThat(table.get("settings")
                        .propertyStream()
                        .map(setting ->
                                setting.getKey() + "=" + setting.getValue().asString()))
                .containsExactly(
                        "basis=incremental",
                        "origin=accident_date",
                        "valuation=payment_date",
                        "value=paid",
                        "groupBy=line",
                        "delimiter=comma");
    }

    @Test
    void importedItemsAreABatch() throws IOException {
        JsonNode imported = body(upload(
                "/v1/imports?basis=incremental&origin=accident_date&valuation=payment_date&value=paid&groupBy=line&decimal=.&dateFormat=yyyy-MM-dd",
                "text/csv",
                Files.readString(Path.of("examples", "payments.csv"))));

        JsonNode results = body(post(
                        "/v1/batches",
                        json("{'model': {'type': 'chain-ladder'}, 'items': " + imported.get("items") + "}")))
                .get("results");

        assertThat(results.valueStream().map(result -> result.get("id").asString()))
                .containsExactly("property", "motor");
        assertThat(results)
                .allMatch(result -> result.at("/estimate/total/reserve").asDouble() > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/imports|/basis|give one of cumulative, incremental
            /v1/imports?basis=cumulative&Sheet=a|/Sheet|is not a query parameter here
            /v1/imports?basis=cumulative&basis=incremental|/basis|given twice
            /v1/imports?basis=cumulative&originMonths=|/originMonths|is empty
            /v1/imports?basis=cumulative&originMonths=1.5|/originMonths|a whole number
            /v1/imports?basis=cumulative&fiscalYearStart=13|/fiscalYearStart|12
            /v1/imports?basis=cumulative&decimal=dot|/decimal|point, comma
            /v1/imports?basis=cumulative&value=paid|/origin|origin is missing
            /v1/estimates?basis=cumulative|/model|chain-ladder
            /v1/estimates?basis=cumulative&model=mack|/model|chain-ladder
            /v1/estimates?basis=cumulative&model=chain-ladder&layer=paid|/model/layer|incurred
            /v1/estimates?basis=cumulative&model=chain-ladder&expectedLossRatio=1|/model/expectedLossRatio|expectedLossRatio
            /v1/previews?delimiter=colon|/delimiter|semicolon
            /v1/previews?range=B4|/range|B4:L14
            """)
    void aBadQueryIsRefused(String target, String pointer, String advice) {
        JsonNode problem = body(upload(target, "text/csv", GRID));

        assertThat(problem.get("status").asInt()).isEqualTo(400);
        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(problem.get("detail").asString()).contains(advice);
    }

    @Test
    void nothingInAFormIsIgnored() {
        String setting = "--b\r\nContent-Disposition: form-data; name=\"sheet\"\r\n\r\nPaid\r\n";

        for (String form : List.of(
                FILE_PART + setting + "--b--\r\n", setting + FILE_PART + "--b--\r\n", "--b--\r\n", FILE_PART, GRID)) {
            assertThat(upload("/v1/imports?basis=cumulative", FORM, form).statusCode())
                    .as(form)
                    .isEqualTo(400);
        }
    }

    @Test
    void jsonNeedsItsTypeAndTakesNoQuery() throws IOException {
        String request = Files.readString(Path.of("examples", "chain-ladder.json"));

        assertThat(upload("/v1/estimates", "application/x-www-form-urlencoded", request)
                        .statusCode())
                .isEqualTo(415);
        assertThat(upload("/v1/estimates?model=cross-classified", "application/json", request)
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void theDocumentedExamplesWork() {
        JsonNode paths = body(get("/v3/api-docs")).get("paths");
        JsonNode imports = paths.get("/v1/imports").get("post");
        String lines = paths.at("/~1v1~1batches/post/requestBody/content/application~1x-ndjson/example")
                .asString();

        assertThat(imports.get("parameters")
                        .valueStream()
                        .map(parameter -> parameter.get("name").asString()))
                .containsExactlyElementsOf(Query.FILE_SETTINGS);
        assertThat(upload(
                                "/v1/imports?basis=cumulative",
                                "text/csv",
                                imports.at("/requestBody/content/text~1csv/examples/grid/value")
                                        .asString())
                        .statusCode())
                .isEqualTo(200);
        assertThat(body(upload("/v1/batches", "application/x-ndjson", lines)).has("estimate"))
                .isTrue();
    }

    private HttpResponse<byte[]> upload(String target, String type, String body) {
        return send(request(target).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }
}
