package dev.runoff.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.runoff.report.WorkbookCells.Cell;
import dev.runoff.report.WorkbookCells.Sheet;
import dev.runoff.review.BookedBooks;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BookedExportTest extends Exporting {
    private final ObjectNode request =
            tree(BookedBooks.request(1, 99, 0.03)).set("previous", tree(BookedBooks.request(1, 96, 0.02)));

    @Test
    void theWorkbookHasFormulasForEveryCededAndNetAmountAndReopensWhole() {
        request.set(
                "scenarios",
                tree("{'list':[{'name':'Dearer','inflation':0.02}]}").get("list"));
        byte[] file = workbook(REVIEWS, request);
        WorkbookCells workbook = WorkbookCells.of(file);
        JsonNode answer = answer(REVIEWS, request);

        for (String id : List.of("Share", "Split", "Own", "Storm")) {
            Sheet sheet = workbook.sheet(id);
            int from = sheet.find("Claims handling expenses", 0).row();
            int to = sheet.find("Net present value", from).row();
            assertThat(sheet.cells())
                    .as(id)
                    .filteredOn(cell -> cell.row() >= from && cell.row() <= to)
                    .isNotEmpty()
                    .noneMatch(Cell::italic);
        }
        Sheet summary = workbook.sheet("Summary");
        Cell net = summary.at(summary.find("Net liability", 0).row(), 1);
        assertThat(net.formula()).isNotNull();
        assertThat(net.number()).isEqualTo(answer.at("/net/total/liability").asDouble());
        Sheet liability = workbook.sheet("Liability and movement");
        assertThat(liability
                        .at(
                                "Past service",
                                "Total",
                                liability
                                        .find("Movement of the net liability", 0)
                                        .row())
                        .number())
                .isCloseTo(answer.at("/net/change/movement/total/pastService").asDouble(), within(1e-9));
        assertThat(liability
                        .at(
                                "Line: Motor",
                                "Liability",
                                liability.find("Net liability by group", 0).row())
                        .number())
                .isEqualTo(answer.at("/groups/0/net/total/liability").asDouble());
        assertThat(workbook.sheet("Scenario results").at("Dearer", "Liability").number())
                .isEqualTo(answer.at("/scenarios/0/total/liability").asDouble());
        assertThat(body(upload(REVIEWS, file))).isEqualTo(answer);
    }

    @Test
    void theTableHasEverySideWithItsMovement() {
        JsonNode answer = answer(REVIEWS, request);
        List<NamedCsvRecord> rows = CsvReader.builder()
                .ofNamedCsvRecord(new String(file(REVIEWS, request, "text/csv"), StandardCharsets.UTF_8))
                .stream()
                .toList();

        assertThat(rows)
                .filteredOn(row -> row.getField("segment").isEmpty()
                        && row.getField("tag").isEmpty()
                        && row.getField("side").equals("net"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(Double.valueOf(row.getField("liability")))
                            .isEqualTo(answer.at("/net/total/liability").asDouble());
                    assertThat(Double.valueOf(row.getField("total opening")))
                            .isEqualTo(answer.at("/net/change/movement/total/opening")
                                    .asDouble());
                });
        assertThat(rows).filteredOn(row -> row.getField("tag").equals("Line")).hasSize(9);
        assertThat(Double.valueOf(rows.get(0).getField("ultimate 2023-12-31")))
                .isEqualTo(answer.at("/segments/0/development/ultimates/0/0").asDouble());
    }
}
