package dev.runoff.table;

import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.table.Tables.CUMULATIVE;
import static dev.runoff.table.Tables.INCREMENTAL;
import static dev.runoff.table.Tables.read;
import static dev.runoff.table.Tables.values;
import static dev.runoff.table.Tables.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.problem.Problem;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridImportTest {
    private static final String CLEAN = "origin,12,24,36|2021,1000,1500.5,1650|2022,2000,3000|2023,1200";
    private static final String VALUES = "1000 1500.5 1650|2000 3000 _|1200 _ _";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "AY;0;1;2|2021;1.000;1.500,5;1.650|2022;2.000;3.000;|2023;1.200;;",
                "\t1\t2\t3|2021\t1 000\t1 500,50\t1\u00A0650|2022\t2 000\t3 000\tNA|2023\t1 200\t#N/A\tn/a",
                "sep=;|x;12m;24m;36m|2021;1'000;1'500.5;1'650|2022;2000;3000|2023;1200",
                " Year , Dev 1 , DEV 2 , dev 3 |2021, \"$1,000\""
                        + " ,\"$1,500.50\",\"$1,650\"|2022,$2000,$3000, $ - |2023,$1200,-,-",
                "Motor, paid|As"
                        + " at,2023-12-31||,origin,12,24,36,Total,,|,2021,1000,1500.5,1650,4150.5,,|,,,,,,,|,2022,2000,3000,,5000|,2023,1200,,,1200|,Grand"
                        + " Total,4200,4500.5,1650|Source: ledger",
                "origin,12,24,36,|2021,1000,1500.5,1650,4150.5|2022,2000,3000,,5000|2023,1200,,,1200|,4200,4500.5,1650,10350.5",
                "origin,36,24,12|2023,,,1200|2021,1650,1500.5,1000|2022,,3000,2000",
                "origin,1.2E+01,24.0,36,48|AY 2021,1E3,1.5005e+3,1650|AY 2022,2000,3000|AY 2023,1200|AY 2024",
                "origin,0,12,24|2021-01-01,1000,1500.5,1650|2022-01-01,2000,3000|2023-01-01,1200",
                "2023-12-31,1,2,3|31/12/2021,1000,1500.5,1650|31/12/2022,2000,3000|31/12/2023,1200",
                "origin,2021,2022,2023|2021,1000,1500.5,1650|2022,,2000,3000|2023,0,-,1200",
                "origin,31.12.2021,31.12.2022,31.12.2023|2021,1000,1500.5,1650|2022,,2000,3000|2023,,,1200",
                "origin,2022-01-01,2023-01-01,2024-01-01|2021,1000,1500.5,1650|2022,,2000,3000|2023,,,1200",
                "origin,2021-01-01,2022-01-01,2023-01-01|2021,1000,1500.5,1650|2022,,2000,3000|2023,,,1200",
                "origin,1,2,3|2021,1000,1500.5,1650|2022,,2000,3000|2023,,,1200",
                "origin,12,24,36|2021,1000,1500.5,1650|2022,2000,3000,0|2023,1200,0,0",
                ",origin,12,24,36|0,2021,1000,1500.5,1650|1,2022,2000,3000,|2,2023,1200,,"
            })
    void everyWayOfSavingGivesTheSameTriangle(String file) {
        TriangleSpec triangle = read(file, CUMULATIVE).only();

        assertThat(values(triangle.values())).isEqualTo(VALUES);
        assertThat(triangle.origins()).containsExactly("2021", "2022", "2023");
        assertThat(triangle.extent()).isEqualTo(new Extent(3, 3, 12, 12));
        assertThat(triangle.firstAgeMonths()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsAreRecognised(String encoding, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "Année;1;2\r\nété;1 €;2 €\r\nhiver;3 €\r\n";

        Imported imported = read(text.getBytes(Charset.forName(encoding)), CUMULATIVE);

        assertThat(imported.only().origins()).containsExactly("été", "hiver");
        assertThat(values(imported)).isEqualTo("1 2|3 _");
        assertThat(imported.reading()).contains("semicolon-separated text in " + encoding);
    }

    @Test
    void anotherCodePageIsReadWhenNamed() {
        byte[] file = "год,1\nлето,5".getBytes(Charset.forName("windows-1251"));

        assertThat(read(file, CUMULATIVE + ", 'encoding': 'windows-1251'")
                        .only()
                        .origins())
                .containsExactly("лето");
        assertThat(refusal(() -> read(file, CUMULATIVE + ", 'encoding': 'utf-8'"))
                        .detail())
                .contains("not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            (123)~-123
            123-~-123
            −1 234.5~-1234.5
            ($1,234.50)~-1234.5
            -€1.234,5~-1234.5
            EUR 12,5~12.5
            1,234,567~1234567
            12,34,567~1234567
            0,123~0.123
            1234,567~1234.567
            +.5~0.5
            １２．５~12.5
            """)
    void amountsAreReadAsWritten(String text, String amount) {
        assertThat(values(read("origin;1|2021;" + text, INCREMENTAL).only().values()))
                .isEqualTo(amount);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            o;1;2|2021;1,234;5|2022;6~/file/2/2~decimal=point or decimal=comma
            o;1;2|2021;1.5;2,5|2022;6~/file/2/3~row 2, column B needs decimal=point
            o,1,2|03/04/2021,1,2|03/04/2022,3~/file/2/1~dateFormat=dmy or dateFormat=mdy
            o,1,2|2021,-,2|2022,3~/file/2/2~dash=zero or dash=unknown
            o,1,2|2021,1,2|2021,3~/file/3/2~repeats=sum
            o,1,2|2021,1,12%|2022,3~/file/2/3~is not an amount
            o,1,2|2021,1,5k|2022,3~/file/2/3~is not an amount
            o,1,2|2021,1,1e31|2022,3~/file/2/3~too large
            o,1,2|2021,$1,€2|2022,3~/file/2/3~one currency
            o,1,2|2021,1,000,2,000|2022,3~/file/2/4~put quotes around
            o,1,2|2O20,1,2|2021,3,4|2022,5~/file/2/1~not an origin like the others
            o,1,2|2021,1,2|2022Q1,3~/file/3/1~write them all in one way
            o,12,twenty-four,36|2021,1,2,3|2022,3,4~/file/1/3~not written like the other ages
            o,n/a,24,36|2021,1,2,3|2022,3,4~/file/1/2~not written like the other ages
            o,2021,2022|2021,1,2|2022,3,4~/file/3/2~before its origin
            age,2021,2022|12,1,2|24,3,4~/file/1/2~set orientation=origins-across
            o,1,2|98,1,2|99,1,2|00,3~/origin~four digits
            o,1,2|2021,"1,2|2022,3~/file/2~a quote is not closed
            2021Q1,10,15,21|2021Q2,11,16,30|2021Q3,12,20,40~``~Add that header
            origin,lag,paid|2021,1,100|2021,2,150~``~for records name the columns
            o,1,2~``~no amount
            """)
    void whatIsAmbiguousOrWrongIsRefusedAtItsCell(String file, String pointer, String advice) {
        Problem problem = refusal(() -> read(file, CUMULATIVE));

        assertThat(problem.status()).isEqualTo(400);
        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
        assertThat(problem.detail()).contains(advice);
    }

    @Test
    void settingsSettleWhatIsAmbiguous() {
        String grouped = "o;1;2|2021;1,234;-|2022;6;-";

        assertThat(values(read(grouped, INCREMENTAL + ", 'decimal': 'point', 'dash': 'zero'")))
                .isEqualTo("1234 0|6 _");
        assertThat(values(read(grouped, INCREMENTAL + ", 'decimal': 'comma', 'dash': 'unknown'")))
                .isEqualTo("1.234 _|6 _");
        assertThat(read("o,1,2|01/04/2021,1,2|01/04/2022,3", CUMULATIVE + ", 'dateFormat': 'dmy'")
                        .only()
                        .origins())
                .containsExactly("2021/2022", "2022/2023");
        assertThat(warnings(read("o,1,2|2021,1.234,2|2022,3", CUMULATIVE))).containsExactly("decimal-point-assumed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            o,1,2|2021Q4,1,2|Q1 2022,3~2021Q4 2022Q1~3~3~
            o,3,6|2021-10-01,1,2|2022-01-01,3~2021Q4 2022Q1~3~3~
            o,1,2|Dec-21,1,2|2022-01,3~2021-12 2022-01~1~1~
            o,6,18|2021,1,2|2022,3~2021 2022~12~12~6
            o,0.5,1.5|2021,1,2|2022,3~2021 2022~12~12~6
            o,15,27|2021/22,1,2|2022/23,3~2021 2022~12~12~15
            o,1,4,7|2021Q1,1,2,3|2021Q2,3,4|2021Q3,5~2021Q1 2021Q2 2021Q3~3~3~1
            o,2021-06-30,2022-06-30|2021,1,2|2022,,3~2021 2022~12~12~6
            o,6,12,18,24|2021,1,2,3,4|2022,3,4~2021 2022~12~6~
            o,1,2,3,4,5,6|2021,1,2,3,4,5,6|2022,1,2,3,4|2023,1,2~2021 2022 2023~12~6~
            o,3,6,9|1,1,2,3|2,3,4|3,5~1 2 3~3~3~
            o,1,2|new,3|=1+1,1,2~=1+1 new~12~12~
            """)
    void periodsFollowTheLabels(
            String file, String origins, int originMonths, int developmentMonths, Integer firstAge) {
        TriangleSpec triangle = read(file, CUMULATIVE).only();

        assertThat(String.join(" ", triangle.origins())).isEqualTo(origins);
        assertThat(List.of(triangle.originMonths(), triangle.developmentMonths()))
                .containsExactly(originMonths, developmentMonths);
        assertThat(triangle.firstAgeMonths()).isEqualTo(firstAge);
    }

    @Test
    void aMissingOriginKeepsItsPlace() {
        Imported imported = read("o,Premium,1,2,3|2021,50,1,2,3|2023,70,4", CUMULATIVE + ", 'exposure': 'premium'");

        assertThat(values(imported)).isEqualTo("1 2 3|_ _ _|4 _ _");
        assertThat(imported.only().exposure()).containsExactly(50.0, 0.0, 70.0);
        assertThat(warnings(imported)).containsExactly("origins-without-data", "exposure-missing");
    }

    @Test
    void whatIsLeftOutIsReported() {
        Imported imported = read("o,1,2,Premium,Total|2021,1,2,9,3|2022,3,,9,3|Total,4,2|in thousands", INCREMENTAL);

        assertThat(warnings(imported)).containsExactly("totals-left-out", "rows-left-out", "columns-left-out");
    }

    @Test
    void blanksOfAPivotTableMayBeZeros() {
        String pivot = "o,1,2,3|2021,1,,3|2022,,5|2023,6";

        assertThat(values(read(pivot, INCREMENTAL))).isEqualTo("1 _ 3|_ 5 _|6 _ _");
        assertThat(values(read(pivot, INCREMENTAL + ", 'absent': 'zero'"))).isEqualTo("1 0 3|0 5 _|6 _ _");
    }

    @Test
    void theExampleIsTheSampleTriangle() throws IOException {
        TriangleSpec imported = read(Files.readAllBytes(Path.of("examples", "grid.csv")), CUMULATIVE)
                .only();

        assertThat(values(imported.values()))
                .isEqualTo(values(new Grid(sample("chain-ladder").values().padded(10))));
    }
}
