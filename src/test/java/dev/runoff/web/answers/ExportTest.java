package dev.runoff.web.answers;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.runoff.report.WorkbookCells;
import dev.runoff.web.RunningService;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ExportTest extends RunningService {
    private static final String TRIANGLE =
            "'triangle': {'basis': 'cumulative', 'origins': ['=1+1', '<b>&\\u0001', '007'],"
                    + " 'valuation': '2025-12-31', 'values': [[100, 150, 140], [200, 310], [100]]}";
    private static final String ESTIMATE =
            "{" + TRIANGLE + ", 'model': {'type': 'chain-ladder'}, 'options': {'discountRates': [0.03]}}";
    private static final String COMPARISON = "{" + TRIANGLE
            + ", 'models': [{'type': 'chain-ladder'}, {'type': 'cross-classified', 'criterion': 'gamma'}]}";

    @Test
    void csvHoldsTheFiguresExactlyAndLabelsInert() {
        JsonNode estimate = body(post("/v1/estimates", json(ESTIMATE)));

        List<NamedCsvRecord> rows = csv(export("/v1/estimates", ESTIMATE, Format.CSV_TYPE));

        assertThat(rows)
                .extracting(row -> row.getField("origin"))
                .containsExactly("'=1+1", "<b>&\u0001", "007", "Total");
        assertThat(Double.valueOf(rows.get(1).getField("reserve")))
                .isNegative()
                .isEqualTo(estimate.at("/origins/1/reserve").asDouble());
        assertThat(Double.valueOf(rows.get(3).getField("discountedReserve")))
                .isEqualTo(estimate.at("/discounted/reserve").asDouble());
        assertThat(rows.get(3).getField("warnings"))
                .contains(estimate.at("/warnings/0/message").asString());
    }

    @Test
    void aWorkbookHasTheSameBytesEachTime() {
        assertThat(export("/v1/estimates", ESTIMATE, Format.WORKBOOK_TYPE).body())
                .isEqualTo(
                        export("/v1/estimates", ESTIMATE, Format.WORKBOOK_TYPE).body());
    }

    @Test
    void aWorkbookHoldsNumbersAsNumbersAndLabelsAsText() {
        JsonNode estimate = body(post("/v1/estimates", json(ESTIMATE)));
        HttpResponse<byte[]> response = export("/v1/estimates", ESTIMATE, Format.WORKBOOK_TYPE);

        assertThat(response.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"estimate.xlsx\"");
        WorkbookCells workbook = WorkbookCells.of(response.body());
        assertThat(workbook.sheets().keySet())
                .startsWith("Summary", "Cumulative", "Incremental", "Parameters", "Cash flows", "Warnings", "Spec");
        assertThat(workbook.sheet("Summary").column(0)).containsExactly("origin", "=1+1", "<b>&\u0001", "007", "Total");
        assertThat(workbook.sheet("Summary").at(4, 3).value())
                .isEqualTo(estimate.at("/total/reserve").asDouble());
        assertThat(workbook.sheet("Cumulative").at(5, 3).value())
                .isEqualTo(estimate.at("/completion/cumulative/2/2").asDouble());
        assertThat(workbook.sheet("Cumulative").frozenRows()).isEqualTo(3);
        assertThat(workbook.sheet("Cash flows").at(1, 2).value())
                .as("2026-12-31")
                .isEqualTo(46387.0);
        assertThat(workbook.sheet("Spec").at(1, 1).value()).isEqualTo("chain-ladder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x;=1+1|x;'=1+1
            x; -1;@a|x;' -1;'@a
            x\\t+1|x\t'+1
            a-b;c|a-b;c
            """)
    void noSeparatorInALabelStartsAFormula(String label, String written) {
        HttpResponse<byte[]> response = export("/v1/estimates", ESTIMATE.replace("007", label), Format.CSV_TYPE);

        assertThat(new String(response.body(), StandardCharsets.UTF_8)).contains("\r\n\"" + written + "\",");
    }

    @Test
    void textThatLooksLikeACharacterCodeStaysAsItIs() {
        String labels = ESTIMATE.replace("007", "_x0041_x0042_ _x0043\\u0001 a\\r\\n\\ud83d\\ude00 ");

        assertThat(workbook("/v1/estimates", json(labels))
                        .sheet("Summary")
                        .at(3, 0)
                        .value())
                .isEqualTo("_x0041_x0042_ _x0043\u0001 a\r\n\ud83d\ude00 ");
    }

    @Test
    void aPortfolioExportsItsLinesAndTotal() {
        JsonNode portfolio = body(post("/v1/portfolios", sample("portfolio")));
        List<NamedCsvRecord> rows = csv(export("/v1/portfolios", sample("portfolio"), Format.CSV_TYPE));
        WorkbookCells.Sheet summary =
                workbook("/v1/portfolios", sample("portfolio")).sheet("Summary");

        assertThat(rows).hasSize(portfolio.get("lines").size() + 1);
        assertThat(Double.valueOf(rows.get(1).getField("share")))
                .isEqualTo(portfolio.at("/lines/1/share").asDouble());
        assertThat(summary.at("Total", "Standard error").value())
                .isEqualTo(portfolio.at("/total/standardError").asDouble());
    }

    @Test
    void aBacktestExportsEveryTrialAndEachScore() {
        JsonNode models = body(post("/v1/backtests", sample("backtest"))).get("models");
        List<NamedCsvRecord> rows = csv(export("/v1/backtests", sample("backtest"), Format.CSV_TYPE));
        WorkbookCells workbook = workbook("/v1/backtests", sample("backtest"));

        assertThat(rows).hasSize(models.size() * models.at("/0/results").size());
        assertThat(Double.valueOf(rows.get(0).getField("outcome")))
                .isEqualTo(models.at("/0/results/0/outcome").asDouble())
                .isEqualTo(workbook.sheet("Results").at(1, 4).value());
        assertThat(workbook.sheet("Summary")
                        .at(rows.get(0).getField("model"), "Score")
                        .value())
                .isEqualTo(models.at("/0/score").asDouble());
    }

    @Test
    void aFailedResultKeepsItsRow() {
        List<NamedCsvRecord> rows = csv(export("/v1/comparisons", COMPARISON, Format.CSV_TYPE));
        WorkbookCells workbook = workbook("/v1/comparisons", json(COMPARISON));

        assertThat(rows.get(4).getField("model")).isEqualTo("cross-classified");
        assertThat(rows.get(4).getField("problem")).contains("gamma");
        assertThat(workbook.sheets()).containsKey("Cumulative");
        assertThat(workbook.sheet("Warnings").column(1)).contains("warning", "problem");
    }

    @Test
    void aLongBatchKeepsEveryRow() {
        String items = IntStream.range(0, 300)
                .mapToObj(k -> "{'id': '@" + k + "', " + TRIANGLE + "}")
                .collect(Collectors.joining(","));
        String batch = "{'model': {'type': 'chain-ladder'}, 'items': [" + items + "]}";

        assertThat(csv(export("/v1/batches", batch, Format.CSV_TYPE)).get(1199).getField("id"))
                .isEqualTo("'@299");
        WorkbookCells workbook = workbook("/v1/batches", json(batch));
        assertThat(workbook.sheet("Summary").column(1)).hasSize(1201);
        assertThat(workbook.sheet("Cumulative").column(1)).hasSize(1201);
    }

    @Test
    void everySampleOfEveryModelExports() {
        for (JsonNode sample : body(get("/v1/samples")).get("samples")) {
            if (sample.get("route").asString().equals("/v1/estimates")) {
                byte[] request = sample(sample.get("name").asString());
                JsonNode estimate = body(post("/v1/estimates", request));
                int origins = estimate.get("origins").size();
                WorkbookCells workbook = workbook("/v1/estimates", request);

                assertThat(csv(export("/v1/estimates", request, Format.CSV_TYPE)))
                        .hasSize(origins + 1);
                assertThat(workbook.sheet("Summary").column(0)).hasSize(origins + 2);
                List<Object> details = new ArrayList<>(List.of("field", "value"));
                List<String> fields = List.copyOf(estimate.propertyNames());
                fields.subList(fields.indexOf("warnings") + 1, fields.size())
                        .forEach(section -> flatten(section, estimate.get(section), details));
                if (details.size() > 2) {
                    assertThat(workbook.sheet("Details").cells())
                            .extracting(WorkbookCells.Cell::value)
                            .isEqualTo(details);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*|application/json
            application/json, text/csv|application/json
            text/csv, */*|text/csv
            application/json;q=0.5, text/*|text/csv
            image/png|application/problem+json
            nonsense|application/problem+json
            """)
    void acceptSelectsTheFormat(String accept, String type) {
        assertThat(export("/v1/estimates", ESTIMATE, accept)
                        .headers()
                        .firstValue("Content-Type")
                        .orElseThrow())
                .startsWith(type);
    }

    @Test
    void aProblemIsJsonWhateverWasAccepted() {
        assertThat(body(export("/v1/estimates", "{}", Format.WORKBOOK_TYPE))
                        .get("code")
                        .asString())
                .isEqualTo("invalid-request");
    }

    private HttpResponse<byte[]> export(String route, String request, String accept) {
        return export(route, json(request), accept);
    }

    private HttpResponse<byte[]> export(String route, byte[] request, String accept) {
        return send(request(route)
                .headers("Content-Type", "application/json", "Accept", accept)
                .POST(HttpRequest.BodyPublishers.ofByteArray(request)));
    }

    private static List<NamedCsvRecord> csv(HttpResponse<byte[]> response) {
        return CsvReader.builder().ofNamedCsvRecord(new String(response.body(), StandardCharsets.UTF_8)).stream()
                .toList();
    }

    private WorkbookCells workbook(String route, byte[] request) {
        return WorkbookCells.of(export(route, request, Format.WORKBOOK_TYPE).body());
    }

    private byte[] sample(String name) {
        return get("/v1/samples/" + name).body();
    }

    /** The rows that listing a whole tree of JSON gives. */
    private static void flatten(String path, JsonNode node, List<Object> cells) {
        if (node.isObject()) {
            node.forEachEntry((name, child) -> flatten(path + "." + name, child, cells));
        } else if (node.valueStream().anyMatch(JsonNode::isContainer)) {
            IntStream.range(0, node.size()).forEach(k -> flatten(path + "[" + k + "]", node.get(k), cells));
        } else {
            cells.add(path);
            (node.isArray() ? node.valueStream() : Stream.of(node))
                    .filter(value -> !value.isNull())
                    .forEach(value -> cells.add(value.isNumber() ? value.doubleValue() + 0.0 : value.asString()));
        }
    }
}
