package dev.runoff.report;

import static dev.runoff.Fixtures.relative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.report.WorkbookCells.Cell;
import dev.runoff.report.WorkbookCells.Sheet;
import dev.runoff.review.BookedBooks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Has the LibreOffice on the PATH work out our formulas, with their saved values taken away. */
class RecalculationTest extends Exporting {
    @TempDir
    private static Path folder;

    @Test
    void aReviewRecalculatesToTheServicesFigures() throws Exception {
        WorkbookCells ours = WorkbookCells.of(workbook(REVIEWS, review()));
        WorkbookCells theirs = WorkbookCells.of(recalculated(ours));

        assertEveryCellAgrees(ours, theirs);
        assertFigures(theirs, answer(REVIEWS, review()));
    }

    @ParameterizedTest
    @CsvSource({
        "0, Paid, /methods/0/model, 36, 36 to 48, 1.2",
        "0, Incurred, /methods/1/model, 12, 12 to 24, 1.25",
        "0, BF, /methods/2/model/pattern, 48, 48 to 60, 1.1",
        "1, Cape Cod, /methods/1/model/pattern, 24, 24 to 36, 1.3",
        "1, Plan, /methods/3/model/pattern, 12, 12 to 24, 2.5"
    })
    void aChangedFactorMovesTheWorkbookAsItMovesTheService(
            int segment, String method, String pattern, String age, String step, double factor) throws Exception {
        ObjectNode changed = review();
        JsonNode own = changed.get("segments").get(segment);
        ((ObjectNode) own.at(pattern))
                .withArray("steps")
                .addObject()
                .put("development", age)
                .put("factor", factor);
        JsonNode expected = answer(REVIEWS, changed);
        WorkbookCells ours = WorkbookCells.of(workbook(REVIEWS, review()));
        Sheet factors = ours.sheet(own.get("id").asString() + " factors");

        WorkbookCells theirs =
                WorkbookCells.of(recalculated(typed(ours, factors, factors.at("Selected: " + method, step), factor)));

        assertThat(expected.at("/total/discounted").asDouble())
                .isNotCloseTo(ours.sheet("Summary").at("Total", "Present value").number(), within(1000.0));
        assertFigures(theirs, expected);
    }

    @Test
    void awkwardBooksAndLabelsRecalculateToo() throws Exception {
        ObjectNode request = tree("""
                {'methods': [{'name': '=1+1', 'model': {'type': 'chain-ladder', 'tail': {'factor': 1.05}}},
                             {'name': 'CC', 'model': {'type': 'cape-cod'}}],
                 'selections': [{'weights': {'=1+1': 0.5, 'CC': 0.5}}],
                 'options': {'discountRates': [0.02, 0.05]},
                 'segments': [
                  {'id': 'a&b <c> _x0041_', 'triangle': {'basis': 'incremental', 'origins': ['_x0041_', '=A1', '007', ' x'],
                    'exposure': [300, 310, 320, 330], 'values': [[100, 50, 20, 5], [0, 160, -10], [null, 40], [90]]}},
                  {'id': 'Quarters', 'triangle': {'basis': 'cumulative', 'developmentMonths': 6, 'exposure': [300, 310, 320, 330],
                    'values': [[40, 100, 150, 170], [45, 110, 160, 185], [50, 105, 165], [42]]}},
                  {'id': 'Set', 'triangle': {'basis': 'cumulative', 'values': [[100, 150], [110]]},
                   'methods': [{'name': 'CL', 'model': {'type': 'chain-ladder'}}],
                   'selections': [{'origins': ['1'], 'ultimate': 180}]}]}""");
        WorkbookCells ours = WorkbookCells.of(workbook(REVIEWS, request));
        WorkbookCells theirs = WorkbookCells.of(recalculated(ours));

        assertEveryCellAgrees(ours, theirs);
        double discounted = answer(REVIEWS, request).at("/total/discounted").asDouble();
        assertThat(theirs.sheet("Summary").at("Total", "Present value").number())
                .isCloseTo(discounted, relative(discounted, 1e-9));
    }

    @Test
    void aWorkbookThatASpreadsheetSavedReopensAndAnEditIsNoticed() throws Exception {
        WorkbookCells ours = WorkbookCells.of(workbook(REVIEWS, review()));
        Sheet factors = ours.sheet("Motor factors");
        JsonNode expected = answer(REVIEWS, review());

        assertThat(body(upload(REVIEWS, recalculated(ours)))).isEqualTo(expected);
        JsonNode edited =
                body(upload(REVIEWS, recalculated(typed(ours, factors, factors.at("Selected: BF", "Tail"), 1.02))));
        assertThat(edited.at("/warnings/0/code").asString()).isEqualTo("workbook-edited");
        assertThat(edited.get("total")).isEqualTo(expected.get("total"));
    }

    @ParameterizedTest
    @CsvSource({"Share", "Split", "Own"})
    void aChangedFactorMovesTheNetLiabilityAsItMovesTheService(String id) throws Exception {
        ObjectNode request =
                tree(BookedBooks.request(1, 99, 0.03)).set("previous", tree(BookedBooks.request(1, 96, 0.02)));
        request.remove("riskAdjustment");
        WorkbookCells ours = WorkbookCells.of(workbook(REVIEWS, request));
        Sheet factors = ours.sheet(id + " factors");
        WorkbookCells theirs =
                WorkbookCells.of(recalculated(typed(ours, factors, factors.at("Selected: Paid", "39 to 51"), 1.2)));
        ObjectNode segment = (ObjectNode) request.get("segments")
                .valueStream()
                .filter(own -> own.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
        segment.set("methods", request.get("methods").deepCopy());
        segment.withObject("/methods/0/model")
                .withArray("steps")
                .addObject()
                .put("development", "39")
                .put("factor", 1.2);
        Sheet summary = theirs.sheet("Summary");

        assertClose(
                summary.at(summary.find("Net liability", 0).row(), 1),
                answer(REVIEWS, request).at("/net/total/liability"));
    }

    @Test
    void aNetReviewAtAQuarterEndRecalculatesToItsSavedValues() throws Exception {
        WorkbookCells ours = WorkbookCells.of(workbook(
                REVIEWS,
                tree(BookedBooks.request(1, 99, 0.03)).set("previous", tree(BookedBooks.request(1, 96, 0.02)))));

        assertEveryCellAgrees(ours, WorkbookCells.of(recalculated(ours)));
    }

    @Test
    void anEstimateRecalculatesToItsSavedValues() throws Exception {
        ObjectNode request =
                tree("{'model':{'type':'chain-ladder','layer':'incurred'},'options':{'discountRates':[0.03]}}")
                        .set("triangle", review().at("/segments/0/triangle"));
        WorkbookCells ours = WorkbookCells.of(workbook(ESTIMATES, request));

        assertEveryCellAgrees(ours, WorkbookCells.of(recalculated(ours)));
    }

    private static void assertFigures(WorkbookCells workbook, JsonNode answer) {
        Map<String, String> fields =
                Map.of("Reserve", "reserve", "Ultimate", "ultimate", "IBNR", "ibnr", "Present value", "discounted");
        fields.forEach((header, field) -> {
            assertClose(
                    workbook.sheet("Summary").at("Total", header),
                    answer.get("total").get(field));
            for (JsonNode segment : answer.get("segments")) {
                Sheet sheet = workbook.sheet(segment.get("id").asString());
                segment.get("origins")
                        .forEach(origin ->
                                assertClose(sheet.at(origin.get("origin").asString(), header), origin.get(field)));
            }
        });
        assertClose(workbook.sheet("Summary").at("Total", "Assumptions"), answer.at("/change/total/assumptions"));
        assertClose(workbook.sheet("Cash flows").at("2", "Book"), answer.at("/calendar/1/amount"));
    }

    private static void assertClose(Cell cell, JsonNode figure) {
        assertThat(cell.number()).as(cell.toString()).isCloseTo(figure.asDouble(), relative(figure.asDouble(), 1e-9));
    }

    private static void assertEveryCellAgrees(WorkbookCells ours, WorkbookCells theirs) {
        assertThat(theirs.sheets().keySet())
                .containsExactlyElementsOf(ours.sheets().keySet());
        ours.sheets().forEach((name, sheet) -> {
            Map<String, Cell> found =
                    theirs.sheet(name).cells().stream().collect(Collectors.toMap(Cell::address, cell -> cell));
            for (Cell cell : sheet.cells()) {
                Object value = found.get(cell.address()).value();
                if (cell.value() instanceof Double saved && value instanceof Double worked) {
                    assertThat(worked).as(name + " " + cell).isCloseTo(saved, within(1e-9 * Math.abs(saved) + 1e-7));
                } else {
                    assertThat(value).as(name + " " + cell).isEqualTo(cell.value());
                }
            }
        });
    }

    /** The workbook with a number typed over a cell. */
    private static WorkbookCells typed(WorkbookCells workbook, Sheet sheet, Cell cell, double number) {
        Map<String, byte[]> parts = new HashMap<>(workbook.parts());
        parts.put(
                sheet.path(),
                new String(parts.get(sheet.path()), StandardCharsets.UTF_8)
                        .replaceFirst("(<c r=\"" + cell.address() + "\"[^>]*>).*?</c>", "$1<v>" + number + "</v></c>")
                        .getBytes(StandardCharsets.UTF_8));
        return new WorkbookCells(parts, workbook.sheets());
    }

    private static byte[] recalculated(WorkbookCells workbook) throws IOException, InterruptedException {
        Path file = Files.createTempFile(folder, "book", ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : workbook.parts().entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(new String(part.getValue(), StandardCharsets.UTF_8)
                        .replaceAll("</f><v>[^<]*</v>", "</f>")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Path out = folder.resolve("out");
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        out.toString(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.destroy();
        }
        return Files.readAllBytes(out.resolve(file.getFileName()));
    }
}
