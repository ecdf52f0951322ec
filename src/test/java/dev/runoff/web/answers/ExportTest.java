package dev.runoff.web.answers;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.runoff.web.RunningService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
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
    void aWorkbookHoldsNumbersAsNumbersAndLabelsAsText() throws IOException {
        JsonNode estimate = body(post("/v1/estimates", json(ESTIMATE)));
        HttpResponse<byte[]> response = export("/v1/estimates", ESTIMATE, Format.WORKBOOK_TYPE);

        assertThat(response.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"estimate.xlsx\"");
        Map<String, List<Row>> sheets = sheets(response);
        assertThat(sheets.keySet())
                .startsWith("Summary", "Cumulative", "Incremental", "Parameters", "Cash flows", "Warnings", "Spec");
        List<Row> summary = sheets.get("Summary");
        assertThat(summary.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
        assertThat(summary)
                .extracting(row -> row.getCellText(0))
                .containsExactly("origin", "=1+1", "<b>&", "007", "Total");
        assertThat(summary.get(4).getCell(3).asNumber().doubleValue())
                .isEqualTo(estimate.at("/total/reserve").asDouble());
        assertThat(sheets.get("Cumulative").get(4).getCell(3).asNumber().doubleValue())
                .isEqualTo(estimate.at("/completion/cumulative/2/2").asDouble());
        assertThat(sheets.get("Cash flows").get(1).getCell(2).asDate().toLocalDate())
                .isEqualTo("2026-12-31");
        assertThat(sheets.get("Spec").get(1).getCellText(1)).isEqualTo("chain-ladder");
    }

    @Test
    void aFailedResultKeepsItsRow() throws IOException {
        List<NamedCsvRecord> rows = csv(export("/v1/comparisons", COMPARISON, Format.CSV_TYPE));
        Map<String, List<Row>> sheets = sheets(export("/v1/comparisons", COMPARISON, Format.WORKBOOK_TYPE));

        assertThat(rows.get(4).getField("model")).isEqualTo("cross-classified");
        assertThat(rows.get(4).getField("problem")).contains("gamma");
        assertThat(sheets).containsKey("Cumulative");
        assertThat(sheets.get("Warnings")).extracting(row -> row.getCellText(1)).contains("warning", "problem");
    }

    @Test
    void aLongBatchKeepsEveryRow() throws IOException {
        String items = IntStream.range(0, 300)
                .mapToObj(k -> "{'id': '@" + k + "', " + TRIANGLE + "}")
                .collect(Collectors.joining(","));
        String batch = "{'model': {'type': 'chain-ladder'}, 'items': [" + items + "]}";

        assertThat(csv(export("/v1/batches", batch, Format.CSV_TYPE)).get(1199).getField("id"))
                .isEqualTo("'@299");
        Map<String, List<Row>> sheets = sheets(export("/v1/batches", batch, Format.WORKBOOK_TYPE));
        assertThat(sheets.get("Summary")).hasSize(1201).allMatch(row -> row.hasCell(1));
        assertThat(sheets.get("Cumulative")).hasSize(1201);
    }

    @Test
    void everySampleOfEveryModelExports() throws IOException {
        for (JsonNode sample : body(get("/v1/samples")).get("samples")) {
            if (sample.get("route").asString().equals("/v1/estimates")) {
                byte[] request =
                        get("/v1/samples/" + sample.get("name").asString()).body();
                int origins =
                        body(post("/v1/estimates", request)).get("origins").size();

                assertThat(csv(export("/v1/estimates", request, Format.CSV_TYPE)))
                        .hasSize(origins + 1);
                assertThat(sheets(export("/v1/estimates", request, Format.WORKBOOK_TYPE))
                                .get("Summary"))
                        .hasSize(origins + 2);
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

    private static Map<String, List<Row>> sheets(HttpResponse<byte[]> response) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(response.body()))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }
}
