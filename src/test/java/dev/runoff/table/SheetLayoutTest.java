package dev.runoff.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.findings.codes.Severity;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Grid;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One triangle among everything else that an actuary puts on a sheet. */
class SheetLayoutTest {
    private static final String VALUES = "400 700 820|440 790 _|480 _ _";
    private static final String ROWS = "2021,400,700,820|2022,440,790|2023,480";
    private static final String GRID = "AY,12,24,36|" + ROWS;
    private static final String NAMED = "Year,0,1,2|N-2,400,700,820|N-1,440,790|N,480";

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID + "|Average,1.77,1.17",
                GRID + "||Selected,1.77,1.17,1|To ultimate,2.07,1.17,1",
                GRID + "|Chosen,1.77,1.17",
                GRID + "||,1.77,1.17|,2.07,1.17",
                GRID + "|Total,1320,1490,820|Less last,840,700|Check,0,0,0",
                GRID + "||Latest,480,790,820",
                GRID + "||Averages|3,1.77,1.17|5,1.76,1.17",
                GRID + "||,12-24,24-36|Volume,1.77,1.17|Simple,1.78,1.17",
                GRID + "||Age,12,24,36|LDF,1.77,1.17,1|CDF,2.07,1.17,1",
                GRID + "||Cash flows|2024,500|2025,140",
                GRID + "||AY,Latest,Ultimate,Reserve|2021,820,820,0|2022,790,925,135|2023,480,997,517",
                GRID + "||2021,820,820,0|2022,790,925,135|2023,480,997,517",
                GRID + "||Link ratios|2021,1.75,1.171|2022,1.795",
                GRID + "||Link ratios|AY,12,24|2021,1.75,1.171|2022,1.795",
                GRID + "||Projected|AY,12,24,36|2021,400,700,820|2022,440,790,925|2023,480,851,997",
                "AY,12,24,36|Selected LDF,1.77,1.17|" + ROWS,
                NAMED + "||Factor,1.77,1.17",
                NAMED + "|f,1.77,1.17",
                NAMED + "|Column,1320,1490,820",
                NAMED + "|||Share paid,48%,85%,100%",
                "Year,0,1,2|N,480|N-1,440,790|N-2,400,700,820||f,1.77,1.17",
                "AY,12,24,36,Ultimate,IBNR|2021,400,700,820,820,0|2022,440,790,,925,135|2023,480,,,997,517",
                "AY,12,24,36,999|2021,400,700,820,820|2022,440,790,,925|2023,480,,,997",
                "AY,12,24,36,48|2021,400,700,820,820|2022,440,790,,925|2023,480,,,997",
                "AY,12,24,36,Ult 2023|2021,400,700,820,820|2022,440,790,,925|2023,480,,,997",
                "AY,12,24,36,,Method 1,Method 2|2021,400,700,820,,820,821|2022,440,790,,,925,930|2023,480,,,,997,999",
                "AY,12,24,36|2021,400,700,820|2022,440,790,,,135|2023,480,,,,517",
                "AY,Premium,Development month|,,12,24,36|2021,2000,400,700,820|2022,2001,440,790|2023,2100,480",
                "Premium,,AY,,Policies,,12,24,36|2000,,2021,,7,,400,700,820|2100,,2022,,9,,440,790|2150,,2023,,8,,480",
                "AY,,,12,24,36|2021,,x1,400,700,820|2022,,x2,440,790|2023,,x3,480",
                "AY,,12,,24,,36|2021,,400,,700,,820|2022,,440,,790|2023,,480",
                ",1,2,3|Year,12,24,36|" + ROWS,
                ",12,24,36|Year,1,2,3|" + ROWS,
                ",12,24,36|Year,EUR,EUR,EUR|" + ROWS,
                "AY,0-12,12-24,24-36|" + ROWS,
                "1,2,3|" + ROWS,
                ",2021,2022|Origin,Q4,Q1,Q2|2021Q4,400,700,820|2022Q1,,440,790|2022Q2,,,480",
                "Year,Half,6,12,18|2021,H2,400,700,820|2022,H1,440,790|,H2,480",
                "Year,Quarter,3,6,9|2021,4,400,700,820|2022,1,440,790|2022,2,480",
                "Book,Motor,EUR|2023-12-31,1,2,3|" + ROWS,
                "Book,Motor,EUR||" + NAMED,
                ",,,1,2,3,4,5|,Years,,2021,2022,2023,One year,Two year|1.,Prior,,000,150,210,60,210|2.,2021,,400,700,820,120,420"
                        + "|3.,2022,,XXX,440,790,350,XXX|4.,2023,,XXX,XXX,480,XXX,XXX|,,,,,5. Totals,530,630",
                "Year,2021,2022,2023|1. Prior,000,150,210|2. 2021,400,700,820|3. 2022,XXX,440,790|4. 2023,XXX,XXX,480",
                "Gross Claims Paid|,,Development year|Year,,0,1,2,3 & +,,,In Current year,Sum of years|,,C0010,C0020,C0030,C0110,,,C0170,C0180"
                        + "|Prior,R0100,,,,15,,R0100,15,15|N-2,R0230,400,700,820,,,R0230,820,1920|N-1,R0240,440,790,,,,R0240,790,1230"
                        + "|N,R0250,480,,,,,R0250,480,480|,,,,,,Total,R0260,2105,3645",
                "AY,12,24,36|2020 & prior,900,950,990|" + ROWS,
                "400,700,820|440,790|480",
                "Paid||400,700,820|440,790,NA|480,NA,NA||1.77,1.17",
                "400,700,820|440,790,0|480,0,0",
                ROWS,
                "12,24,36|400,700,820|440,790|480",
                "V1,V2,V3|400,700,820|440,790|480||1.77,1.17",
                "2021,2022,2023|400,700,820|,440,790|,,480",
                "Age,2021,2022,2023,Factor|12,400,440,480,1.77|24,700,790,,1.17|36,820",
                "Valued,2021,2022,2023|2021,400|2022,700,440|2023,820,790,480",
                "Accident year,2021,2022,2023,Total|At end of accident year,400,440,480|One year later,700,790|Two years later,820"
                        + "|Current estimate,820,790,480,2090",
                "AY,12,24,36|44561,400,700,820|44926,440,790|45291,480",
                "AY,12,24,36|2021,400,700,820|2022,440,790,#DIV/0!|2023*,480,#REF!,#WERT!",
                "AY,12,24,36,,Claim,Date,Paid|2021,400,700,820,,a,2021-03-04,5|2022,440,790,,,b,2022-05-06,7|2023,480,,,,c,2022-07-08,9|,,,,,d,2023-01-02,4",
                "Claim,Date,Paid|a,2021-03-04,5,,AY,12,24,36|b,2022-05-06,7,,2021,400,700,820|c,2022-07-08,9,,2022,440,790|d,2023-01-02,4,,2023,480|e,2023-02-02,4",
                "Claim,Date,Paid|a,2021-03-04,5|b,2022-05-06,7||" + GRID
            })
    void theTriangleIsFoundInTextAndInAWorkbook(String sheet) {
        assertThat(Tables.values(Tables.read(sheet, Tables.CUMULATIVE))).isEqualTo(VALUES);
        assertThat(Tables.values(Tables.read(new Sheets().with("Data", sheet).bytes(), Tables.CUMULATIVE)))
                .isEqualTo(VALUES);
    }

    /** Counts of 0 to 4 often look like ages, and their zeros like the future. */
    @ParameterizedTest
    @CsvSource({"20%02d,|", "20%02d,||", "%d,||", "N-%d,|", "N-%d,||"})
    void smallCountsAreNeverTakenForAnotherHeader(String label, String lineEnd) {
        Random random = new Random(19);
        for (int run = 0; run < 100; run++) {
            int size = 3 + random.nextInt(6);
            StringBuilder sheet = new StringBuilder("AY,0,1,2,3,4,5,6,7".substring(0, 2 + 2 * size));
            double[][] counts = new double[size][];
            for (int origin = 0; origin < size; origin++) {
                counts[origin] =
                        random.ints(size - origin, 0, 5).asDoubleStream().toArray();
                sheet.append(lineEnd).append(label.formatted(origin + 1));
                Arrays.stream(counts[origin]).forEach(count -> sheet.append(',').append((int) count));
            }

            assertThat(Tables.values(Tables.read(sheet.toString(), Tables.INCREMENTAL)))
                    .as(sheet.toString())
                    .isEqualTo(Tables.values(new Grid(new Grid(counts).padded(size))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,a,b,c|12,400,440,480|24,700,790|36,820",
                "age,1,2,3|0,400,440,480|1,700,790|2,820",
                "400,440,480|700,790|820"
            })
    void originsMayBeSaidToRunAcross(String sheet) {
        assertThat(Tables.values(Tables.read(sheet, Tables.CUMULATIVE + ", 'orientation': 'origins-across'")))
                .isEqualTo(VALUES);
    }

    @Test
    void aGridWithOriginsAcrossKeepsTheAddressesOfTheFileAndMayHaveARowOfPremiums() {
        String sheet = "Age,2021,2022,2023|Premium,1000,1100,1200|12,400,440,480|24,700,790|36,820";

        assertThat(Tables.read(sheet, Tables.CUMULATIVE + ", 'exposure': 'premium'")
                        .only()
                        .exposure())
                .containsExactly(1000.0, 1100.0, 1200.0);
        assertThat(Fixtures.refusal(() -> Tables.read(sheet.replace("790", "7y0"), Tables.CUMULATIVE))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/file/4/3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            AY,12,24,36|2021,400,700,820|2O22,440,790|2023,480~/file/3/1~not an origin like the others
            AY,12,24,36|2021,400,700,820|2022,440,790|2O23,480~/file/4/1~not an origin like the others
            AY,12,24,36|2021,400,700,820|2022,440,790||,480~/file/5/1~amounts but no origin
            AY,12,24,36|2021,400,700,#REF!|2022,440,790|2023,480~/file/2/4~is not an amount
            AY,12,24,36|2021,40%,70%,82%|2022,44%,79%|2023,48%~/file/2/2~amounts=loss-ratios
            AY,12-24,24-36|2021,1.75,1.17|2022,1.8~/table~holds link ratios
            o,1,2|||2021,1,2||2022,3|||2023,"1~/file/9~a quote is not closed
            """)
    void whatMayBelongToTheTriangleIsNeverPassedOver(String sheet, String pointer, String advice) {
        Problem problem = Fixtures.refusal(() -> Tables.read(sheet, Tables.CUMULATIVE));

        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
        assertThat(problem.detail()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Y,0,1,2 & +|Prior,,,15|2022,4,7|2023,5~rows-left-out~CAUTION~"Prior", with "15" under "2 & +"
            Y,0,1|2022,400,700|2023,500|Average,1.75~rows-left-out~NOTE~row 4, "Average"
            Y,0,1|2022,4,7|2023,5|2024|2025~rows-left-out~NOTE~2024; 2025
            Y,0,1|2022,"4,000","7,000"|2023,"5,000"~thousands-comma-assumed~NOTE~decimal=comma
            Y,0,1|2022,4,7|2023,5,#VALUE!~errors-as-future~NOTE~row 3, column C
            Y,0,1,2|2021,1.7,1.2,1.01|2022,1.8,1.1|2023,1.9~looks-like-link-ratios~CAUTION~read as amounts
            Y,,1,2|2022,9,4,7|2023,8,5~columns-left-out~CAUTION~column B
            4,7,8|5,9|6~labels-assumed~NOTE~no header
            """)
    void whatIsLeftOutOrAssumedIsSaid(String sheet, String code, Severity severity, String words) {
        assertThat(Tables.read(sheet, Tables.CUMULATIVE).warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.code()).isEqualTo(code);
                    assertThat(warning.severity()).isEqualTo(severity);
                    assertThat(warning.message()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource({"40%,35 %,24.0%", "0.4,0.35,0.24", "40,35,24"})
    void lossRatiosAreMultipliedByThePremium(String first, String second, String third) {
        String sheet = "Year,Premium,12,24|2022,1000," + first + "," + second + "|2023,2000," + third;

        assertThat(Tables.values(
                        Tables.read(sheet, Tables.INCREMENTAL + ", 'exposure': 'Premium', 'amounts': 'loss-ratios'")))
                .isEqualTo("400 350|480 _");
    }

    @Test
    void aPartYearPointsToTheDayThatLeavesItOut() {
        String byDate = "AY,2021-12-31,2022-12-31,2023-03-31|2021,100,180,190|2022,,110,130|2023,,,20";
        String byAge = "AY,3,12,15,24,27|2021,,100,,180,190|2022,,110,130|2023,20";

        for (String sheet : List.of(byDate, byAge)) {
            assertThat(Tables.read(sheet, Tables.CUMULATIVE).warnings())
                    .anyMatch(warning -> warning.message().contains("asOf=2022-12-31"));
            Imported cut = Tables.read(sheet, Tables.CUMULATIVE + ", 'asOf': '2022-12-31'");
            assertThat(Tables.values(cut)).isEqualTo("100 180|110 _");
            assertThat(Tables.warnings(cut)).containsExactly("after-valuation");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Автострахование каско,Страхование имущества",
        "GBK,机动车辆保险业务,企业财产保险业务",
        "Shift_JIS,自動車保険のデータ,火災保険のデータ",
        "EUC-KR,자동차보험,화재보험",
        "windows-1250,Szkody łączne,Ogień"
    })
    void textInAnotherCodePageIsNeverGarbledSilently(String encoding, String first, String second) {
        byte[] file = ("o,1,2\n" + first + ",1,2\n" + second + ",3\n").getBytes(Charset.forName(encoding));

        assertThat(Tables.warnings(Tables.read(file, Tables.CUMULATIVE))).containsExactly("encoding-in-doubt");
        Imported named = Tables.read(file, Tables.CUMULATIVE + ", 'encoding': '" + encoding + "'");
        assertThat(named.only().origins()).containsExactly(first, second);
        assertThat(named.warnings()).isEmpty();
    }

    @Test
    void westernTextRaisesNoDoubt() {
        byte[] file = "Année;1;2\nSchäden größer £5 – “été”;1;2\nInformação nº 2;3\n"
                .getBytes(Charset.forName("windows-1252"));

        assertThat(Tables.read(file, Tables.CUMULATIVE).warnings()).isEmpty();
    }
}
