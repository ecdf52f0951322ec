package dev.runoff.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.analysis.Attempt;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.Severity;
import dev.runoff.problem.Problem;
import dev.runoff.table.source.SheetHead;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralTablesTest {
    private static final String PAID = "AY,12,24,36|2021,400,700,820|2022,440,790|2023,480";
    private static final String INCURRED = "AY,12,24,36|2021,800,860,870|2022,850,930|2023,900";
    private static final String PAID_VALUES = "400 700 820|440 790 _|480 _ _";
    private static final String INCURRED_VALUES = "800 860 870|850 930 _|900 _ _";
    private static final String STACKED = "Paid|" + PAID + "||Incurred|" + INCURRED;
    private static final String BY_AGE =
            Tables.INCREMENTAL + ", 'origin': 'year', 'development': 'lag', 'value': 'paid'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                STACKED,
                "Paid|" + PAID + "|Incurred|" + INCURRED,
                "Motor, all regions||Paid||,Development year|" + PAID
                        + "|Average,1.77,1.17|Source: ledger|||Incurred|in EUR thousands|" + INCURRED,
                "Paid,12,24,36|2021,400,700,820|2022,440,790|2023,480|Incurred,12,24,36|2021,800,860,870|2022,850,930|2023,900",
                "Paid,,,,,Incurred|AY,12,24,36,,AY,12,24,36|2021,400,700,820,,2021,800,860,870|2022,440,790,,,2022,850,930|2023,480,,,,2023,900",
                "Paid,,,,Incurred|AY,12,24,36,AY,12,24,36|2021,400,700,820,2021,800,860,870|2022,440,790,,2022,850,930|2023,480,,,2023,900",
                ",Paid,,,Incurred|AY,12,24,36,12,24,36|2021,400,700,820,800,860,870|2022,440,790,,850,930|2023,480,,,900",
                "AY,Paid 12,Paid 24,Paid 36,Incurred 12,Incurred 24,Incurred 36|2021,400,700,820,800,860,870|2022,440,790,,850,930|2023,480,,,900",
                "Paid|AY,12,24,36,,Incurred|2021,400,700,820,,AY,12,24,36|2022,440,790,,,2021,800,860,870|2023,480,,,,2022,850,930|,,,,,2023,900",
                "AY,12,24,36|Paid|2021,400,700,820|2022,440,790|2023,480|Incurred|2021,800,860,870|2022,850,930|2023,900",
                "Kind,AY,12,24,36|Paid,2021,400,700,820|,2022,440,790|,2023,480|Incurred,2021,800,860,870|,2022,850,930|,2023,900",
                "Kind,AY,12,24,36|Paid,2021,400,700,820|,2022,440,790|,2023,480||Incurred,2021,800,860,870|,2022,850,930|,2023,900",
                "AY,Kind,12,24,36|2021,Paid,400,700,820|2021,Incurred,800,860,870|2022,Paid,440,790|2022,Incurred,850,930|2023,Paid,480|2023,Incurred,900",
                "Paid|400,700,820|440,790|480||Incurred|800,860,870|850,930|900",
                "Paid|Y,0,1,2|N-2,400,700,820|N-1,440,790|N,480||Incurred|Y,0,1,2|N-2,800,860,870|N-1,850,930|N,900",
                "Paid|Age,2021,2022,2023|12,400,440,480|24,700,790|36,820||Incurred|Age,2021,2022,2023|12,800,850,900|24,860,930|36,870"
            })
    void tablesAreNamedByTheirTitlesAndJoinAsLayers(String sheet) {
        Imported all = Tables.read(sheet, Tables.CUMULATIVE);
        TriangleSpec joined = Tables.read(sheet, Tables.CUMULATIVE + ", 'incurred': 'incurred'")
                .only();

        assertThat(all.items()).extracting(Imported.Item::id).containsExactly("Paid", "Incurred");
        assertThat(values(all)).containsExactly(PAID_VALUES, INCURRED_VALUES);
        assertThat(Stream.of(joined.values(), joined.incurred()).map(Tables::values))
                .containsExactly(PAID_VALUES, INCURRED_VALUES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'table': 'Paid', 'incurred': 'Incurred'",
                "'table': '1', 'incurred': '2'",
                "'range': 'A2:D5', 'incurred': 'A8:D11'",
                "'range': '$a$2:$d$5', 'incurred': 'Incurred'",
                "'table': 'paid', 'incurred': 'A8:D'"
            })
    void aTableIsNamedByTitleNumberOrRange(String settings) {
        for (byte[] file : List.of(
                Tables.bytes(STACKED), new Sheets().with("Data", STACKED).bytes())) {
            TriangleSpec triangle =
                    Tables.read(file, Tables.CUMULATIVE + ", " + settings).only();

            assertThat(Stream.of(triangle.values(), triangle.incurred()).map(Tables::values))
                    .containsExactly(PAID_VALUES, INCURRED_VALUES);
        }
    }

    @Test
    void layersAndPremiumsComeFromOtherSheets() {
        byte[] workbook = new Sheets()
                .with("Payments", PAID)
                .with("Booked", INCURRED)
                .with("Open", "AY,12,24,36|2021,9,10,10|2022,8,9|2023,7")
                .with("_Done", "AY,12,24,36|2021,5,8,10|2022,4,7|2023,3")
                .with("Premiums", "Year,Earned|2023,30|2022,20|2021,10")
                .bytes();

        TriangleSpec triangle = Tables.read(
                        workbook,
                        Tables.CUMULATIVE
                                + ", 'sheet': 'Payments', 'incurred': 'Booked', 'reportedCounts': 'Open!A1:D4', 'closedCounts': '_Done', 'exposure': 'earned'")
                .only();

        assertThat(Stream.of(triangle.incurred(), triangle.reportedCounts(), triangle.closedCounts())
                        .map(Tables::values))
                .containsExactly(INCURRED_VALUES, "9 10 10|8 9 _|7 _ _", "5 8 10|4 7 _|3 _ _");
        assertThat(triangle.exposure()).containsExactly(10.0, 20.0, 30.0);
        assertThat(Tables.read(workbook, Tables.CUMULATIVE).items())
                .extracting(Imported.Item::id)
                .containsExactly("Payments", "Booked", "Open");
    }

    @Test
    void equalTitlesAreToldApartByTheirSheets() {
        byte[] workbook =
                new Sheets().with("Motor", STACKED).with("Fire", STACKED).bytes();

        assertThat(Tables.read(workbook, Tables.CUMULATIVE).items())
                .extracting(Imported.Item::id)
                .containsExactly("Motor/Paid", "Motor/Incurred", "Fire/Paid", "Fire/Incurred");
        assertThat(Tables.read(workbook, Tables.CUMULATIVE + ", 'table': 'Fire/Paid', 'incurred': 'Incurred'")
                        .reading())
                .contains("\"Fire/Incurred\"");
    }

    @Test
    void aTableThatCannotBeReadStopsNoOther() {
        Imported imported = Tables.read(
                STACKED.replace("790", "7y0") + "||Factors|AY,12,24|2021,1.75,1.17|2022,1.8", Tables.CUMULATIVE);

        assertThat(imported.items()).extracting(Imported.Item::id).containsExactly("Incurred");
        assertThat(imported.warnings()).extracting(Warning::severity).containsExactly(Severity.NOTE, Severity.CAUTION);
        assertThat(imported.warnings().get(0).message()).contains("\"Factors\"", "link ratios");
        assertThat(imported.warnings().get(1).message()).contains("\"Paid\"", "row 4, column C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            'table': 'Counts'~/table~"Paid" (table 1, A2:D5), "Incurred" (table 2, A8:D11)
            'table': '3'~/table~no table is called "3"
            'range': 'A2'~/range~as in B4:L14
            'range': 'K1:M9'~``~the range is empty
            'table': 'Paid', 'incurred': 'A8:D10'~/incurred~2 origins from 2021 to 2022
            'amounts': 'loss-ratios'~/exposure~multiplied by the exposure
            """)
    void aWrongReferenceIsExplained(String settings, String pointer, String advice) {
        Problem problem = Fixtures.refusal(() -> Tables.read(STACKED, Tables.CUMULATIVE + ", " + settings));

        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
        assertThat(problem.detail()).contains(advice);
    }

    @Test
    void aHeaderWithASlipStillEndsTheTableAbove() {
        Imported imported =
                Tables.read("Paid|" + PAID + "||Incurred|" + INCURRED.replace("12,24,36", "1,2,2"), Tables.CUMULATIVE);

        assertThat(values(imported)).containsExactly(PAID_VALUES);
        assertThat(imported.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("\"Incurred\"", "repeats one");
    }

    @Test
    void severalTablesOfPercentagesAreNotReadAsMoney() {
        String ratios = "AY,12,24|2022,40%,70%|2023,44%";
        byte[] workbook =
                new Sheets().with("Motor", ratios).with("Fire", ratios).bytes();

        assertThat(Fixtures.refusal(() -> Tables.read(workbook, Tables.CUMULATIVE))
                        .detail())
                .contains("amounts=loss-ratios");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,lag,paid,,AY,1,2|2021,1,5,,2021,9,8|2021,2,6,,2022,7|2022,1,7",
                "AY,1,2,,year,lag,paid|2021,9,8,,2021,1,5|2022,7,,,2021,2,6|2023,6,,,2022,1,7|2024,5",
                "year,lag,paid|2021,1,5|2021,2,6|2022,1,7||Pivot|AY,1,2|2021,5,6|2022,7",
                "year,lag,paid|yyyy,years,EUR|2021,1,5|2021,2,6|2022,1,7",
                "AY,1,2|2021,5,6|2022,7||year,lag,paid|2021,1,5|2021,2,6|2022,1,7",
                "year,lag,paid|2021,1,5|2021,2,6|2022,1,7||year,lag,incurred|2021,1,50|2022,1,70",
                "Claims, page 1|year,lag,paid|2021,1,5||Claims, page 2|year,lag,paid|2021,2,6||2022,1,7"
            })
    void aListingEndsWhereAnotherTableBegins(String sheet) {
        assertThat(Tables.values(Tables.read(sheet, BY_AGE))).isEqualTo("5 6|7 _");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Motor|year,lag,paid|2021,1,5|2021,2,6|2022,1,7||Fire|year,lag,paid|2021,1,1|2021,2,2|2022,1,3",
                "Motor,,,,Fire|year,lag,paid,,year,lag,paid|2021,1,5,,2021,1,1|2021,2,6,,2021,2,2|2022,1,7,,2022,1,3"
            })
    void listingsUnderTitlesOfTheirOwnStayApart(String sheet) {
        Imported imported = Tables.read(sheet, BY_AGE);

        assertThat(imported.items()).extracting(Imported.Item::id).containsExactly("Motor", "Fire");
        assertThat(values(imported)).containsExactly("5 6|7 _", "1 2|3 _");
        assertThat(Tables.values(Tables.read(sheet, BY_AGE + ", 'table': 'Fire'")))
                .isEqualTo("1 2|3 _");
    }

    @Test
    void aListingRunsOnBelowTheRowsThatAreSearched() {
        String sheet =
                "year,lag,paid,,AY,1,2|2021,1,1,,2021,9,8|2021,1,1,,2022,7" + "|2021,1,1".repeat(SheetHead.MOST_ROWS);

        assertThat(Tables.values(Tables.read(sheet, BY_AGE))).isEqualTo(Integer.toString(SheetHead.MOST_ROWS + 2));
        assertThat(Tables.values(Tables.read(sheet, BY_AGE + ", 'range': 'A1:C101'")))
                .isEqualTo("100");
        assertThat(Tables.values(Tables.read(sheet, Tables.INCREMENTAL))).isEqualTo("9 8|7 _");
    }

    @Test
    void aJumbledSheetIsReadOrRefusedButNeverBreaksTheSearch() throws IOException {
        Random random = new Random(19);
        List<String> sheets = List.of(
                STACKED + "|Average,1.7,1.1||,12-24,24-36|2021,1.7,1.1",
                "Kind,AY,Premium,12,24,,year,lag,paid|Paid,2021,9,4,7,,2021,1,5|,2022,9,5,,,2021,2,6|Incurred,2021,9,8,9|,2022,9,8",
                "Age,2021,2022,2023|Premium,9,9,9|12,4,5,6|24,7,8|36,9||4,7,9|5,8|6",
                ",,2021,,|Year,Quarter,Q1,Q2,Q3|2021,1,4,7,9|,2,,5,8|,3,,,6|Prior,R0100,,,1");
        List<String> cells = List.of(
                "", "", "|", "||", ",,", "0", "1", "12", "2022", "Q1", "AY", "Total", "Prior", "paid", "1.5", "40%",
                "#REF!", "=A1");
        List<String> settings = List.of(
                "",
                ", 'table': '2'",
                ", 'incurred': '2'",
                ", 'exposure': 'Premium'",
                ", 'orientation': 'origins-across'",
                ", 'range': 'B2:F9'");
        int read = 0;
        for (int run = 0; run < 400; run++) {
            List<String> parts =
                    new ArrayList<>(List.of(sheets.get(run % sheets.size()).split("(?=[,|])|(?<=[,|])", -1)));
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                parts.set(random.nextInt(parts.size()), cells.get(random.nextInt(cells.size())));
            }
            byte[] file = Tables.bytes(String.join("", parts));
            String chosen = run % 7 == 0 ? BY_AGE : Tables.CUMULATIVE + settings.get(random.nextInt(settings.size()));

            Imported imported = Attempt.of(() -> Tables.read(file, chosen), refusal -> refusal)
                    .value();
            Preview preview = new FilePreview(new ByteArrayInputStream(file), Map.of(), Limits.DEFAULT).read();

            assertThat(preview.tables())
                    .allMatch(table -> table.rows().stream()
                            .allMatch(row -> row.size() == table.columns().size()));
            read += imported == null ? 0 : 1;
        }
        assertThat(read).isBetween(80, 370);
    }

    private static Stream<String> values(Imported imported) {
        return imported.items().stream()
                .map(item -> Tables.values(item.triangle().values()));
    }
}
