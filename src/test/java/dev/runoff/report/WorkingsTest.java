package dev.runoff.report;

import static dev.runoff.Fixtures.relative;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.runoff.report.WorkbookCells.Cell;
import dev.runoff.report.WorkbookCells.Sheet;
import dev.runoff.web.answers.Format;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the sheets hold. Whether a spreadsheet works their formulas out alike is tested in the profile office. */
class WorkingsTest extends Exporting {

    @Test
    void theSummaryHasTheBooksFiguresAsFormulasAndItsRiskAsMarkedValues() {
        JsonNode answer = answer(REVIEWS, review());
        WorkbookCells workbook = WorkbookCells.of(workbook(REVIEWS, review()));
        Sheet summary = workbook.sheet("Summary");

        assertThat(workbook.sheets().keySet())
                .startsWith(
                        "Summary",
                        "Liability and movement",
                        "Claims development",
                        "Cash flows",
                        "S.19.01",
                        "Basis",
                        "Warnings",
                        "Motor",
                        "Motor data",
                        "Motor factors")
                .endsWith("Runoff request");
        assertLive(summary.at("Total", "Reserve"), answer.at("/total/reserve"));
        assertLive(summary.at("Total", "IBNR"), answer.at("/total/ibnr"));
        assertLive(summary.at("Total", "Present value"), answer.at("/total/discounted"));
        assertLive(summary.at("Liability", "Loss ratio"), answer.at("/segments/1/total/lossRatio"));
        assertLive(summary.at("Total", "Assumptions"), answer.at("/change/total/assumptions"));
        assertMarked(summary.at("Total", "Risk adjustment"), answer.at("/total/riskAdjustment/amount"));
        assertThat(summary.frozenRows()).isEqualTo(summary.find("Segment", 0).row() + 1);
    }

    @Test
    void aSegmentShowsItsMethodsWeightsExclusionsAndNotes() {
        JsonNode segment = answer(REVIEWS, review()).at("/segments/0");
        WorkbookCells workbook = WorkbookCells.of(workbook(REVIEWS, review()));
        Sheet motor = workbook.sheet("Motor");
        Sheet factors = workbook.sheet("Motor factors");

        assertLive(motor.at("2025", "BF"), segment.at("/methods/2/origins/7/ultimate"));
        assertMarked(motor.at("2025", "Consensus"), segment.at("/methods/3/origins/7/ultimate"));
        assertThat(motor.at("2025", "BF", motor.find("Weights", 0).row()).value())
                .isEqualTo(0.6);
        assertThat(motor.at("2021", "Selected").formula()).isNull();
        assertThat(motor.column(0)).contains("2024, 2025: Too immature for the paid chain ladder");
        assertThat(factors.at("2020", "12 to 24").struck()).isTrue();
        assertThat(factors.at("2021", "12 to 24").struck()).isFalse();
        assertThat(factors.column(0)).contains("From age 72: factor set to 1.02. Two ratios are too few");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'model':{'type':'chain-ladder'}",
                "'model':{'type':'chain-ladder','average':'regression','lastPeriods':4,'tail':{'curve':'weibull'}}",
                "'model':{'type':'chain-ladder','average':'geometric','recency':0.7,'dropHigh':1,'layer':'incurred'}",
                "'model':{'type':'chain-ladder','excludeDiagonals':[4],'layer':'incurred','tail':{'factor':1.1}}",
                "'model':{'type':'cape-cod'}",
                "'model':{'type':'cape-cod','decay':0,'layer':'incurred'}",
                "'model':{'type':'bornhuetter-ferguson','expectedLossRatios':[1,1,1,1,0.9,0.8,0.7,0.6],'iterations':5}",
                "'model':{'type':'expected-loss','expectedLossRatio':0.8}",
                "'model':{'type':'expected-loss','expectedLossRatio':0.8,'layer':'incurred'}",
                "'model':{'type':'cape-cod'},'adjustments':[{'type':'on-level','changes':[{'date':'2022-07-01','change':0.1}]}]"
            })
    void everyUltimateAndCashFlowOfTheEverydayMethodsIsAFormula(String method) {
        ObjectNode request = estimateOf(method);
        JsonNode estimate = answer(ESTIMATES, request);
        WorkbookCells workbook = WorkbookCells.of(workbook(ESTIMATES, request));
        Sheet reserve = workbook.sheet("Reserve");
        Sheet payments = workbook.sheet("Payments");

        for (JsonNode origin : estimate.get("origins")) {
            assertLive(
                    workbook.sheet("Methods").at(origin.get("origin").asString(), "Ultimate"), origin.get("ultimate"));
        }
        assertThat(payments.cells())
                .filteredOn(cell -> cell.row() > payments.find("Origin", 0).row())
                .isNotEmpty()
                .noneMatch(Cell::italic);
        assertLive(reserve.at("1", "Payments"), estimate.at("/calendar/0/amount"));
        assertLive(reserve.at("Total", "Present value"), estimate.at("/discounted/reserve"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'model':{'type':'cross-classified'}",
                "'model':{'type':'chain-ladder'},'adjustments':[{'type':'inflation','pastRates':[0.02],'futureRates':[0.08]}]"
            })
    void aFigureThatNoFormulaGivesIsAMarkedValue(String method) {
        JsonNode estimate = answer(ESTIMATES, estimateOf(method));
        WorkbookCells workbook = WorkbookCells.of(workbook(ESTIMATES, estimateOf(method)));

        assertMarked(
                workbook.sheet(method.contains("inflation") ? "Methods" : "Reserve")
                        .at("2025", "Ultimate"),
                estimate.at("/origins/7/ultimate"));
        assertLive(workbook.sheet("Reserve").at("Total", "Present value"), estimate.at("/discounted/reserve"));
    }

    @Test
    void aFailedSegmentLeavesTheBookWithoutATotal() {
        ObjectNode request = review();
        request.remove("previous");
        ((ObjectNode) request.at("/segments/1/triangle")).remove("exposure");
        WorkbookCells workbook = WorkbookCells.of(workbook(REVIEWS, request));
        Sheet summary = workbook.sheet("Summary");

        assertThat(summary.at("Motor", "Reserve").number()).isPositive();
        assertThat(summary.row(summary.find("Total", 0).row())).hasSize(1);
        assertThat(workbook.sheet("Warnings").at(1, 0).value()).isEqualTo("Problem");
    }

    @Test
    void anyIdGivesASheetOfItsOwn() {
        ObjectNode request = tree("{'methods':[{'name':'=A1','model':{'type':'chain-ladder'}}],'segments':[]}");
        List<String> ids = List.of(
                "summary",
                "Runoff request",
                "History",
                "a/b",
                "a:b",
                "'",
                "_x0041_",
                "x".repeat(40) + 1,
                "x".repeat(40) + 2);
        for (String id : ids) {
            ((ArrayNode) request.get("segments"))
                    .addObject()
                    .put("id", id)
                    .set("triangle", tree("{'basis':'cumulative','values':[[100,150,160],[110,170],[120]]}"));
        }
        WorkbookCells workbook = WorkbookCells.of(workbook(REVIEWS, request));

        assertThat(workbook.sheets().keySet())
                .hasSize(6 + 5 * ids.size())
                .contains("summary 2", "Runoff request 2", "History 2", "a b", "a b 2", "Unnamed", "-x0041-")
                .allMatch(name -> name.length() <= 31);
        assertThat(workbook.sheet("Summary").column(0)).containsAll(ids);
    }

    @Test
    void csvHasEachOriginAndTotalAndThenTheBook() {
        JsonNode answer = answer(REVIEWS, review());
        List<NamedCsvRecord> rows = CsvReader.builder()
                .ofNamedCsvRecord(new String(file(REVIEWS, review(), Format.CSV_TYPE), StandardCharsets.UTF_8))
                .stream()
                .toList();

        assertThat(rows).hasSize(2 * 9 + 1);
        assertThat(rows.get(3).getField("note")).isEqualTo("One large bodily injury claim");
        assertThat(Double.valueOf(rows.get(3).getField("experience")))
                .isEqualTo(answer.at("/segments/0/change/origins/3/experience").asDouble());
        assertThat(rows.get(18).getField("segment")).isEmpty();
        assertThat(Double.valueOf(rows.get(18).getField("riskAdjustment")))
                .isEqualTo(answer.at("/total/riskAdjustment/amount").asDouble());
    }

    private static ObjectNode estimateOf(String method) {
        return tree("{" + method + ",'options':{'discountRates':[0.03,0.04]}}")
                .set("triangle", review().at("/segments/1/triangle"));
    }

    private static void assertLive(Cell cell, JsonNode figure) {
        assertThat(cell.formula()).as(cell.address()).isNotNull();
        assertThat(cell.number()).isCloseTo(figure.asDouble(), relative(figure.asDouble(), 1e-9));
    }

    private static void assertMarked(Cell cell, JsonNode figure) {
        assertThat(cell.formula()).isNull();
        assertThat(cell.italic()).isTrue();
        assertThat(cell.number()).isCloseTo(figure.asDouble(), relative(figure.asDouble(), 1e-12));
    }
}
