package dev.runoff.table;

import static dev.runoff.Fixtures.refusal;
import static dev.runoff.table.Tables.CUMULATIVE;
import static dev.runoff.table.Tables.INCREMENTAL;
import static dev.runoff.table.Tables.bytes;
import static dev.runoff.table.Tables.limits;
import static dev.runoff.table.Tables.read;
import static dev.runoff.table.Tables.values;
import static dev.runoff.table.Tables.warnings;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.analysis.Attempt;
import dev.runoff.findings.Warning;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordImportTest {
    private static final String BY_AGE = ", 'origin': 'year', 'development': 'lag', 'value': 'paid'";
    private static final String PAYMENTS = INCREMENTAL + ", 'origin': 'loss', 'valuation': 'date', 'value': 'paid'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,lag,paid|2021,1,100|2021,2,150.5|2022,1,120",
                "Extract of 1 May||PAID ; Lag;YEAR;;|120;0;2022;;|150,5;1;2021|100;0;2021|370,5;;Total|(3 rows)",
                "year,lag,paid|2021,12,100|2021,24,150.5|2021 Total,,250.5|year,lag,paid|2022,12,120|2022,24,NA"
            })
    void everyWayOfSavingGivesTheSameTriangle(String file) {
        assertThat(values(read(file, CUMULATIVE + BY_AGE))).isEqualTo("100 150.5|120 _");
    }

    @Test
    void anAsOfInsideAMonthIsWarnedOfAndWhatItLeavesOutIsAddedUp() {
        Imported imported = Tables.read(
                "loss,paid"
                        + " on,amount|2024-03-05,2024-05-02,10|2025-02-11,2025-06-20,20|2025-04-01,2025-08-09,7.5|2024-06-06,2025-09-01,5",
                Tables.INCREMENTAL
                        + ", 'origin': 'loss', 'valuation': 'paid on', 'value': 'amount', 'asOf': '2025-07-01'");

        assertThat(imported.warnings())
                .extracting(Warning::message)
                .anySatisfy(message -> assertThat(message).contains("give 2025-06-30"))
                .anySatisfy(message -> assertThat(message).contains("add up to 12.5"));
    }

    @Test
    void recordsWithoutTheirColumnNamesAreToldToGiveThem() throws IOException {
        byte[] payments = Files.readAllBytes(Path.of("examples", "payments.csv"));

        assertThat(Fixtures.refusal(() -> Tables.read(payments, Tables.INCREMENTAL))
                        .detail())
                .contains("seems to hold records");
    }

    @Test
    void groupsKeepTheirOrderAndTheirLayers() {
        Imported imported = read(
                "co,line,year,lag,paid,inc,n,premium|B,x,2021,1,1,5,1,10|A,x,2022,1,7,8,2,30|B,x,2021,2,2,6,3,10|B,x,2022,1,3,7,4,20",
                CUMULATIVE + BY_AGE
                        + ", 'groupBy': 'co, line', 'incurred': 'inc', 'counts': 'n', 'exposure': 'premium'");

        assertThat(imported.items()).extracting(Imported.Item::id).containsExactly("B/x", "A/x");
        TriangleSpec first = imported.items().get(0).triangle();
        assertThat(Stream.of(first.values(), first.incurred(), first.counts()).map(Tables::values))
                .containsExactly("1 2|3 _", "5 6|7 _", "1 3|4 _");
        assertThat(first.exposure()).containsExactly(10.0, 20.0);
        assertThat(refusal(imported::only).detail()).contains("/v1/batches");
    }

    @Test
    void paymentsAreSummedExactlyAndAPastCellWithoutOneIsZero() {
        Imported imported = read(
                "loss,date,paid|2021-03-05,2021-04-01,0.1|2021-11-30,2021-12-02"
                        + " 14:30:00,0.2|2021-03-05,2023-01-09,5|2023-02-01,2023-12-20,7",
                PAYMENTS);

        assertThat(values(imported)).isEqualTo("0.3 0 5|0 0 _|7 _ _");
        assertThat(imported.only().valuation()).isEqualTo("2023-12-31");
        assertThat(warnings(imported)).containsExactly("origins-without-data", "absent-cells-zero");
    }

    @Test
    void aMissingCumulativeCellIsUnknown() {
        assertThat(values(read("year,lag,paid|2021,1,1|2021,3,3|2023,1,4", CUMULATIVE + BY_AGE)))
                .isEqualTo("1 _ 3|_ _ _|4 _ _");
    }

    @Test
    void anOriginWithoutCumulativeRecordsMayHaveHadNoClaims() {
        assertThat(values(read("year,lag,paid|2021,1,1|2021,3,3|2023,1,4", CUMULATIVE + BY_AGE + ", 'absent': 'zero'")))
                .isEqualTo("1 _ 3|0 0 _|4 _ _");
    }

    @Test
    void aRecordAfterAGapIsNoHeaderOfAGrid() {
        String file =
                "claim,loss,date,paid,fee|,,,-|a,2021-03-22,2021-04-01,5,1||b,2021-11-02,2021-12-01,7|c,2021-01-05,2021-12-09,8";

        assertThat(values(read(file, PAYMENTS))).isEqualTo("20");
    }

    @Test
    void aYearsPremiumOnEachOfItsQuartersIsWarnedOf() {
        String file =
                "loss,date,paid,p|2021-08-05,2021-08-09,1,400|2021-11-05,2021-11-09,1,400|2022-02-05,2022-03-09,1,440";
        String quarterly = PAYMENTS + ", 'exposure': 'p', 'originMonths': 3";

        assertThat(warnings(read(file, quarterly))).contains("exposure-looks-yearly");
        assertThat(warnings(read(file.replaceFirst("400", "390"), quarterly))).doesNotContain("exposure-looks-yearly");
        assertThat(warnings(read(file, PAYMENTS + ", 'exposure': 'p'"))).doesNotContain("exposure-looks-yearly");
    }

    @Test
    void bothCountLayersAreColumns() {
        TriangleSpec triangle = read(
                        "year,lag,paid,new,shut|2021,1,1,5,2|2021,2,2,6,4|2022,1,3,7,3",
                        CUMULATIVE + BY_AGE + ", 'closedCounts': 'shut', 'reportedCounts': 'new'")
                .only();

        assertThat(Stream.of(triangle.reportedCounts(), triangle.closedCounts()).map(Tables::values))
                .containsExactly("5 6|7 _", "2 4|3 _");
    }

    @ParameterizedTest
    @CsvSource({
        "2022-01,2022-04,3 6",
        "2022-03,2022-06,3 6",
        "Jan-22,Jul-22,6 12",
        "2022-S1,2022-S2,6 12",
        "S1 2022,S2 2022,6 12",
        "2022 T1,2022 T2,3 6",
        "44651,44742,3 6"
    })
    void aPeriodIsAsOldAsItsEndWhateverNamesIt(String first, String second, String ages) {
        String file = "loss,date,paid|%1$s,%1$s,1|%1$s,%2$s,2|%2$s,%2$s,3".formatted(first, second);

        for (String settings : List.of(PAYMENTS, PAYMENTS.replace("incremental", "cumulative"))) {
            assertThat(String.join(" ", read(file, settings).only().developments()))
                    .isEqualTo(ages);
        }
    }

    @Test
    void aMidYearValuationStaysWhereItIs() {
        String file =
                "loss,date,paid|2022-02-10,2022-05-03,1|2022-02-10,2022-09-03,2|2022-08-01,2023-06-12,4|2023-01-15,2023-03-04,8";

        Imported imported = read(file, PAYMENTS);

        assertThat(values(imported)).isEqualTo("1 6|8 _");
        assertThat(imported.only().developments()).containsExactly("6", "18");
        assertThat(imported.only().firstAgeMonths()).isEqualTo(6);
        assertThat(imported.only().valuation()).isEqualTo("2023-06-30");
        assertThat(warnings(imported)).containsExactly("valuation-inside-period");
        assertThat(values(read(file, PAYMENTS + ", 'asOf': '2023-12-31'"))).isEqualTo("3 4|8 _");
        assertThat(warnings(read(file, PAYMENTS + ", 'asOf': '2022-12-31'"))).containsExactly("after-valuation");
    }

    @Test
    void aFiscalYearMovesTheOriginsAndTheDiagonals() {
        Imported imported = read(
                "loss,date,paid|2021-07-02,2022-06-30,1|2022-06-29,2022-07-01,2|2022-07-01,2023-06-11,4",
                PAYMENTS + ", 'fiscalYearStart': 7");

        assertThat(imported.only().origins()).containsExactly("2021/2022", "2022/2023");
        assertThat(values(imported)).isEqualTo("1 2|4 _");
        assertThat(imported.only().firstAgeMonths()).isNull();
    }

    @Test
    void aLaterRowSettlesAnEarlierDoubt() {
        Imported imported = read("loss;date;paid|03/04/2021;05/06/2021;1.234|03/04/2021;31/12/2022;2,5", PAYMENTS);

        assertThat(values(imported)).isEqualTo("1234 2.5");
        assertThat(imported.reading())
                .contains("row 3, column C shows decimal=comma", "row 3, column B shows dateFormat=dmy");
    }

    @Test
    void doubtfulRecordsAreCountedAndReported() {
        Imported imported = read(
                "line,kind,year,lag,paid|Motor,a,2021,1,1|Motor,Total,2021,1,1|MOTOR,a,2021,1,2|MOTOR,a,2021,1,",
                INCREMENTAL + BY_AGE + ", 'groupBy': 'line'");

        assertThat(warnings(imported)).containsExactly("totals-counted", "similar-groups", "records-without-amount");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            year,lag,paid|2021,1,1|2021,1,2~``~row 3, column C: this cell of the triangle already has an amount, from row 2
            year,lag,amount|2021,1,1~``~no column is named "paid"; row 1 has "year", "lag", "amount"
            year,lag,paid,Paid ,paid|2021,1,1,1,1~``~a second column is named
            year,lag,paid|2021,1,1,234~``~more cells than the header
            year,lag,paid|2021,2021,1~``~as valuation, not as development
            year,lag,paid|,1,1~``~row 2, column A: the cell is blank
            year,lag,paid|20213,1,1~``~is not a period or a date
            year,lag,paid,p|2021,1,1,5|2021,2,1,6~, 'exposure': 'p'~row 2, column D gives 5
            year,lag,paid,p|2021,1,1,~, 'exposure': 'p'~has no exposure
            year,lag,paid|2021Q1,1,1|2021Q2,1,1~, 'originMonths': 12~/v1/aggregations
            year,lag,paid|2021,12,1|2021,24,1~, 'asOf': '2022-06-30'~no column ends on 2022-06-30
            year,lag,paid|2021,1,1~, 'valuation': 'lag'~exactly one of development
            year,lag,paid|2021,1,1~, 'sheet': 'a'~does not apply to a text file
            """)
    void faultsAreExplained(String file, String settings, String advice) {
        assertThat(refusal(() -> read(file, CUMULATIVE + BY_AGE + settings)).detail())
                .contains(advice);
    }

    @Test
    void asOfCutsASquareBackToATriangle() {
        assertThat(values(read(
                        "year,lag,paid|2021,1,1|2021,2,2|2022,1,3|2022,2,4",
                        CUMULATIVE + BY_AGE + ", 'asOf': '2022-12-31'")))
                .isEqualTo("1 2|3 _");
    }

    @ParameterizedTest
    @CsvSource({"12,12,1,12", "12,3,4,12", "3,3,1,8", "6,1,7,2", "12,12,10,5", "1,1,1,12"})
    void randomPaymentsInAnyOrderLandInTheirCells(
            int originMonths, int developmentMonths, int firstMonth, int lastMonth) {
        Random random = new Random(31L * originMonths + lastMonth);
        LocalDate start = LocalDate.of(2019, firstMonth, 1);
        LocalDate asOf = YearMonth.of(2023, lastMonth).atEndOfMonth();
        List<String> rows = new ArrayList<>();
        Map<List<Long>, Double> expected = new HashMap<>();
        for (int k = 0; k < 2000; k++) {
            LocalDate loss = start.plusDays(k == 0 ? 1 : random.nextInt((int) DAYS.between(start, asOf)));
            LocalDate paid = loss.plusDays(random.nextInt((int) DAYS.between(loss, asOf) + 1));
            rows.add(loss + "," + paid + "," + k);
            long periodsAgo = MONTHS.between(YearMonth.from(paid), YearMonth.from(asOf)) / developmentMonths;
            expected.merge(List.of(MONTHS.between(start, loss) / originMonths, periodsAgo), (double) k, Double::sum);
        }
        Collections.shuffle(rows, random);

        Triangle triangle = Triangle.of(read(
                        "loss,date,paid|" + String.join("|", rows),
                        PAYMENTS
                                + ", 'originMonths': %d, 'developmentMonths': %d, 'fiscalYearStart': %d, 'asOf': '%s'"
                                        .formatted(originMonths, developmentMonths, firstMonth, asOf))
                .only());

        assertThat(triangle.endOfPeriod(triangle.valuation())).isEqualTo(asOf);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                List<Long> cell = List.of((long) origin, (long) triangle.valuation() - triangle.period(origin, age));
                assertThat(triangle.amounts().incremental(origin, age))
                        .isEqualTo(requireNonNullElse(expected.remove(cell), 0.0));
            }
        }
        assertThat(expected).isEmpty();
    }

    @Test
    void memoryFollowsTheCellsAndNotTheRows() {
        Limits small = limits("memoryBytes", 20_000);
        String oneCell = "loss,date,paid" + "|2021-03-05,2021-12-06,0.01".repeat(50_000);
        String manyCells = IntStream.range(0, 500)
                .mapToObj(k -> "|2021-03-05," + LocalDate.of(2022, 1, 5).plusMonths(k) + ",1")
                .collect(Collectors.joining("", "loss,date,paid", ""));

        assertThat(values(read(new ByteArrayInputStream(bytes(oneCell)), PAYMENTS, small)))
                .isEqualTo("500");
        assertThat(refusal(() -> read(new ByteArrayInputStream(bytes(manyCells)), PAYMENTS, small))
                        .detail())
                .contains("memory-bytes");
    }

    @ParameterizedTest
    @CsvSource({
        "periods,2,periods",
        "items,1,items",
        "labelLength,4,label-length",
        "numberLength,3,number-length",
        "fileBytes,30,file-bytes"
    })
    void limitsAreNamed(String limit, int value, String setting) {
        byte[] file = bytes("line,year,lag,paid|motor,2021,1,1000|motor,2023,1,1|fire,2021,1,1");

        Problem problem = refusal(() -> read(
                new ByteArrayInputStream(file), CUMULATIVE + BY_AGE + ", 'groupBy': 'line'", limits(limit, value)));

        assertThat(problem.status()).isEqualTo(413);
        assertThat(problem.detail()).contains("runoff.limits." + setting);
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverBreaksTheReader() {
        Random random = new Random(5);
        String[] pieces = {
            ",",
            "|",
            ";",
            "\"",
            "-",
            "0",
            "1",
            "12",
            "2021",
            "2022-03-04",
            "1/2/21",
            "Q1",
            ".5",
            "NA",
            "Total",
            "e9",
            " ",
            "(",
            "999"
        };
        List<List<String>> cases = List.of(
                List.of("o,12,24,36|2021,1,2,3|2022,4,5|2023,6", CUMULATIVE),
                List.of("o,2021,2022|2021,1,2|2022,,5", INCREMENTAL + ", 'absent': 'zero', 'asOf': '2022-12-31'"),
                List.of("year,lag,paid|2021,1,1|2021,2,2|2022,1,3", INCREMENTAL + BY_AGE),
                List.of(
                        "loss,date,paid|2021-01-01,2021-12-31,1|2021-01-01,2022-12-31,2|2022-01-01,2022-12-31,3",
                        PAYMENTS.replace("incremental", "cumulative")),
                List.of("loss,date,paid|2021-02-03,2021-05-06,1|2022-02-03,2022-07-08,2", PAYMENTS));
        int imported = 0;
        for (int run = 0; run < 4000; run++) {
            List<String> chosen = cases.get(run % cases.size());
            StringBuilder file = new StringBuilder(chosen.get(0));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(file.length());
                file.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
            }
            Attempt<Imported> attempt = Attempt.of(() -> read(file.toString(), chosen.get(1)), refusal -> refusal);
            if (attempt.value() != null) {
                assertThat(Triangle.of(Fixtures.READER.validated(attempt.value().only()))
                                .origins())
                        .as(file.toString())
                        .isPositive();
                imported++;
            }
        }
        assertThat(imported).isBetween(400, 3600);
    }
}
