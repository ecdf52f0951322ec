package dev.runoff.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.findings.Warning;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cells that Excel, LibreOffice and libraries write. */
class WorkbookCellsTest {
    private static final String PAYMENTS =
            Tables.INCREMENTAL + ", 'origin': 'loss', 'valuation': 'date', 'value': 'paid', 'groupBy': 'line'";
    private static final String ZERO = "<c r='@'><f>B2+50</f><v>0</v></c>";
    private static final String ASKS = "<calcPr fullCalcOnLoad='1'/>";

    @Test
    void aMergedLabelHoldsForEachOfItsRowsAndAMergedAmountCountsOnce() {
        String rows =
                Sheets.rows("line,loss,date,paid|A,2021,2021,5|,2021,2021|,2021,2022,6|B,2021,2021,1|,2021,2022,2");
        byte[] workbook = new Sheets()
                .withXml(
                        "Data",
                        "<sheetData>" + rows
                                + "</sheetData><mergeCells><mergeCell ref='A5:A6'/><mergeCell ref='A2:A4'/><mergeCell ref='D2:D3'/></mergeCells>")
                .bytes();

        assertThat(Tables.read(workbook, PAYMENTS).items())
                .extracting(
                        item -> item.id() + ": " + Tables.values(item.triangle().values()))
                .containsExactly("A: 5 6", "B: 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='@' t='d'><v>2021-12-30T10:00:00Z</v></c>|false
            <c r='@' s='1'><v>44560.5</v></c>|false
            <c r='@'><v>44560</v></c>|false
            <c r='@' s='1'><v>43098</v></c>|true
            <c r='@'><v>43098</v></c>|true
            """)
    void everyFormOfADateIsRead(String date, boolean from1904) {
        byte[] workbook = new Sheets()
                .withSettings("<workbookPr date1904='" + from1904 + "'/>")
                .with("Data", "line,loss,date,paid|A," + date + "," + date + ",5")
                .bytes();

        assertThat(Tables.read(workbook, PAYMENTS).only().valuation()).isEqualTo("2021-12-31");
    }

    @Test
    void sharedStringsAreJoinedFromTheirRunsAndUnescaped() {
        byte[] workbook = new Sheets()
                .withPart(
                        "xl/sharedStrings.xml",
                        "<sst><si><r><t>Motor_x000D_</t></r><r><t>_x005F_x0041_</t></r><rPh><t>ruby</t></rPh></si></sst>")
                .with("Data", "line,loss,date,paid|<c r='@' t='s'><v>0</v></c>,2021,2021,5")
                .bytes();

        assertThat(Tables.read(workbook, PAYMENTS).items().get(0).id()).isEqualTo("Motor\r_x0041_");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AY,12,24|2022,100," + ZERO + "|2023,110", "AY,12," + ZERO + "|2022,100,150|2023,110",
                "AY,12,24|2022,100,150|" + ZERO + ",110", "AY," + ZERO + "," + ZERO + "|2022,100,150|2023,110"
            })
    void formulasThatWereNeverCalculatedAreRefused(String sheet) {
        for (String settings : List.of(ASKS, "")) {
            byte[] workbook =
                    new Sheets().withSettings(settings).with("Data", sheet).bytes();

            assertThat(Fixtures.refusal(() -> Tables.read(workbook, Tables.CUMULATIVE))
                            .detail())
                    .contains("never calculated");
        }
    }

    @Test
    void aZeroThatASpreadsheetCalculatedIsAnAmount() {
        String sheet = "AY,12,24|2022,100," + ZERO + "|2023,<c r='@'><f t='array' ref='B3'>1</f><v>%s</v></c>";

        Imported calculated = Tables.read(
                new Sheets().with("Data", sheet.formatted(0)).bytes(), Tables.INCREMENTAL + ", 'asOf': '2023-12-31'");
        Imported doubted = Tables.read(
                new Sheets().withSettings(ASKS).with("Data", sheet.formatted(7)).bytes(), Tables.INCREMENTAL);

        assertThat(Tables.values(calculated)).isEqualTo("100 0|0 _");
        assertThat(calculated.warnings()).isEmpty();
        assertThat(Tables.warnings(doubted)).containsExactly("formulas-saved-as-zero");
    }

    @Test
    void hiddenRowsAndColumnsAreReadWithANote() {
        String rows = Sheets.rows("AY,12,24|2022,1,2|2023,3").replace("<row r='2'>", "<row r='2' hidden='1'>");
        byte[] workbook = new Sheets()
                .withXml("Data", "<cols><col min='3' max='3' hidden='1'/></cols><sheetData>" + rows + "</sheetData>")
                .bytes();

        Imported imported = Tables.read(workbook, Tables.CUMULATIVE);

        assertThat(Tables.values(imported)).isEqualTo("1 2|3 _");
        assertThat(imported.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("column C", "row 2");
    }

    @Test
    void theCompletedSquareOfAnEarlierExportGivesItsKnownCells() {
        String legend = "%s amounts. Italics are estimates: forecasts on yellow; reconstructed gaps on green.";
        byte[] estimate = new Sheets()
                .with("Cumulative", legend.formatted("Cumulative") + "||origin,1,2|2022,100,150|2023,200,*300")
                .with("Incremental", legend.formatted("Incremental") + "||origin,1,2|2022,100,50|2023,200,*100")
                .bytes();
        byte[] batch = new Sheets()
                .with(
                        "Cumulative",
                        "id," + legend.formatted("Cumulative")
                                + "||motor,origin,1,2|motor,1,100,150|motor,2,200,*300||fire,origin,1,2|fire,1,10,15|fire,2,20,*30")
                .bytes();

        assertThat(Tables.values(Tables.read(estimate, Tables.CUMULATIVE))).isEqualTo("100 150|200 _");
        assertThat(Tables.values(Tables.read(estimate, Tables.INCREMENTAL))).isEqualTo("100 50|200 _");
        assertThat(Fixtures.refusal(() -> Tables.read(estimate, Tables.INCREMENTAL + ", 'sheet': 'Cumulative'"))
                        .detail())
                .contains("are cumulative");
        assertThat(Tables.read(batch, Tables.CUMULATIVE).items())
                .extracting(
                        item -> item.id() + ": " + Tables.values(item.triangle().values()))
                .containsExactly("motor: 100 150|200 _", "fire: 10 15|20 _");
    }

    @ParameterizedTest
    @CsvSource({"100,false", "101,true"})
    void aWorkbookThatKeepsItsRequestGivesThoseTriangles(int recalculated, boolean edited) throws IOException {
        byte[] workbook = new Sheets()
                .with("Square", "AY,1,2|2022,1,2|2023,3,6")
                .with(
                        SavedRequest.SHEET,
                        "route,/v1/reviews|json,#{\"segments\":[{\"id\":\"motor\";\"triangle\":{\"basis\":"
                                + "|json,#\"incremental\";\"values\":[[1;1];[3]]}}]}|check," + recalculated + ",100")
                .bytes();

        SavedRequest saved = new SavedRequestReading(new ByteArrayInputStream(workbook), Limits.DEFAULT).read();
        Imported imported = Tables.read(workbook, Tables.CUMULATIVE);

        assertThat(List.of(saved.route(), saved.edited())).containsExactly("/v1/reviews", edited);
        assertThat(imported.items()).extracting(Imported.Item::id).containsExactly("motor");
        assertThat(imported.only().basis()).isEqualTo(Basis.INCREMENTAL);
        assertThat(Tables.warnings(imported).contains("workbook-edited")).isEqualTo(edited);
        assertThat(Tables.warnings(Tables.read(workbook, Tables.CUMULATIVE + ", 'asOf': '2022-12-31'")))
                .contains("settings-not-applied");
        assertThat(Tables.values(Tables.read(workbook, Tables.CUMULATIVE + ", 'sheet': 'Square'")))
                .isEqualTo("1 2|3 6");
    }
}
