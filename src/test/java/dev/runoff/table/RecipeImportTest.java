package dev.runoff.table;

import static dev.runoff.Fixtures.MAPPER;
import static dev.runoff.Fixtures.READER;
import static dev.runoff.Fixtures.json;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.table.Recipes.controls;
import static dev.runoff.table.Recipes.ids;
import static dev.runoff.table.Recipes.latest;
import static dev.runoff.table.Recipes.read;
import static dev.runoff.table.Recipes.resource;
import static dev.runoff.table.Tables.values;
import static dev.runoff.table.Tables.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.problem.Problem;
import dev.runoff.recipe.Recipe;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeImportTest {
    private static final String AXES = "'origin': 'Year', 'valuation': 'At'";
    private static final String PAYMENTS = "'paid': {'add': ['Paid'], 'basis': 'incremental'}";
    private static final String BALANCES = "'caseReserve': {'add': ['Open'], 'basis': 'cumulative'}";
    private static final String CLAIMS = AXES + ", 'claim': 'Claim', " + PAYMENTS + ", " + BALANCES;
    private static final String LISTING =
            "Claim,Line,Year,At,Paid,Open|A,Motor,2022,2022-03-04,10,90|A,Motor,2022,2023-12-05,70,0|B,Motor,2023,2023-06-07,5,20";

    @Test
    void aSavedRecipeOfVersionOneOpensWholeAndGivesItsFigures() {
        byte[] saved = resource("recipes/version-1.json");
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.of("premiums.csv", "plain-pair.csv", "claims.csv")
                .forEach(name -> files.put(name, resource("files/" + name)));

        Imported imported = read(saved, files);

        assertThat(MAPPER.readTree(MAPPER.writeValueAsBytes(READER.read(saved, Recipe.class))))
                .isEqualTo(MAPPER.readTree(saved));
        assertThat(ids(imported)).containsExactly("Motor UK/attritional", "Motor UK/large", "Marine");
        // The listing's sums were made with pandas.
        assertThat(latest(imported, Measure.PAID)).isEqualTo(860_921 + 5822);
        assertThat(latest(imported, Measure.INCURRED)).isEqualTo(378_691 + 808_056 + 7907);
        Imported.Item large = imported.items().get(1);
        assertThat(large.tags()).isEqualTo(Map.of("Line", "Motor UK", "component", "large"));
        assertThat(large.sharesExposure()).isEqualTo("Motor UK");
        assertThat(large.triangle().exposure()).containsExactly(260_000.0, 269_000.0, 278_000.0, 287_000.0, 296_000.0);
        assertThat(imported.items().stream()
                        .limit(2)
                        .mapToDouble(item -> item.ceded().triangle().values().at(0, 4))
                        .sum())
                .isCloseTo(101_688.8, within(1e-6));
        assertThat(large.ceded().triangle().incurred().at(2, 2)).isZero();
    }

    @Test
    void aClaimsPaymentsAndBalancesMayComeFromTwoFiles() {
        Imported imported = read(
                "{'sources': [{'file': 'p', 'claim': 'Claim', " + AXES + ", " + PAYMENTS
                        + "}, {'file': 'r', 'claim': 'Claim', " + AXES + ", " + BALANCES + "}],"
                        + "'treaties': [{'segments': ['triangle'], 'retention': 50, 'limit': 20}, {'segments': ['triangle'], 'retention': 70, 'share': 0.5}]}",
                "r",
                "Claim,Year,At,Open|A,2022,2022,90|A,2022,2023,0|B,2023,2023,20",
                "p",
                "Claim,Year,At,Paid|A,2022,2022-03-04,10|A,2022,2023-02-05,70|B,2023,2023-06-07,5");

        TriangleSpec ceded = imported.items().get(0).ceded().triangle();
        assertThat(values(imported.only().incurred())).isEqualTo("100 80|25 _");
        assertThat(values(imported.only().closedCounts())).isEqualTo("0 1|0 _");
        assertThat(values(ceded.incurred())).isEqualTo("75 55|12.5 _");
        assertThat(values(ceded.values())).isEqualTo("5 55|2.5 _");
    }

    @Test
    void paymentsJoinQuarterlyBalancesAtTheLatestValuation() {
        Imported imported = read(
                "{'sources': [{'file': 'p', " + AXES + ", " + PAYMENTS + "}, {'file': 'r', " + AXES + ", " + BALANCES
                        + "}]}",
                "p",
                "Year,At,Paid|2022,2022-03-04,10|2022,2023-11-05,70",
                "r",
                "Year,At,Open|2022,2022Q4,90|2022,2023Q3,40|2022,2023Q4,30|2023,2023Q4,20");

        assertThat(values(imported)).isEqualTo("10 80|0 _");
        assertThat(values(imported.only().incurred())).isEqualTo("100 110|20 _");
        assertThat(imported.only().valuation()).hasToString("2023-12-31");
        assertThat(controls(imported)).containsExactly("paid 80 = 80", "caseReserve 180 = 50 + earlier-positions 130");
    }

    @Test
    void anOriginWithPremiumAndNoClaimsKeepsItsRow() {
        Imported imported = read(
                "{'asOf': '2024-12-31', 'sources': [{'file': 'c', " + CLAIMS
                        + "}, {'file': 'p', 'origin': 'Quarter', 'exposure': {'add': ['Earned']}}]}",
                "c",
                LISTING,
                "p",
                "Quarter,Earned|2021Q4,1|2022Q1,20|2022Q2,30|2023Q1,60|2024Q3,70|2025Q1,8|Total,189");

        assertThat(values(imported)).isEqualTo("10 80 80|5 5 _|0 _ _");
        assertThat(imported.only().exposure()).containsExactly(50.0, 60.0, 70.0);
        assertThat(controls(imported)).contains("exposure 378 = 180 + totals 189 + after-valuation 8 + unmatched 1");
        assertThat(warnings(imported)).contains("exposure-left-out", "source-ends-early");
    }

    @Test
    void positionsThatStartLateLeaveTheEarlierCellsUnknown() {
        Imported imported = read(
                "{'sources': [{'claim': 'Claim', " + AXES + ", 'paid': {'add': ['Paid'], 'basis': 'cumulative'}}]}",
                "f",
                "Claim,Year,At,Paid|A,2021,2022-12-31,10|B,2022,2022-12-31,4|B,2022,2023-12-31,6");

        assertThat(values(imported)).isEqualTo("_ 10 10|4 6 _");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,2022,2022-03-04,0,90|A,2022,2022-12-05,0,50|A,2022,2022-12-05,0,30",
                "A,2022,2022-12-05,0,30|A,2022,2022-12-05,0,50|A,2022,2022-03-04,0,90",
                "A,2022,2022-12-05 2:30 PM,0,30|A,2022,2022-03-04 9:00 AM,0,90|A,2022,2022-12-05 11:15 AM,0,50"
            })
    void theLatestOfADaysBalancesStands(String records) {
        assertThat(values(read("{'sources': [{" + CLAIMS + "}]}", "f", "Claim,Year,At,Paid,Open|" + records)
                        .only()
                        .incurred()))
                .isEqualTo("30");
    }

    @Test
    void aPaymentBeforeItsReserveFallsMakesNoClaimLarge() {
        Imported imported = read(
                "{'sources': [{'claim': 'Claim', " + AXES + ", 'split': {'largeFrom': 100},"
                        + "'paid': {'add': ['Amount'], 'basis': 'incremental', 'where': {'Type': ['pay']}},"
                        + "'caseReserve': {'add': ['Amount'], 'basis': 'incremental', 'where': {'Type': ['reserve']}}}]}",
                "f",
                "Claim,Year,At,Type,Amount|A,2022,2022-03-04,Reserve,80.3|A,2022,2022-12-05,Pay,80.3|A,2022,2022-12-05,Reserve,-80.1"
                        + "|A,2022,2022-12-06,Reserve,-0.2|A,2022,2022-12-06,Fee,7");

        assertThat(ids(imported)).containsExactly("triangle/attritional");
        assertThat(values(imported.only().closedCounts())).isEqualTo("1");
        assertThat(controls(imported)).containsExactly("paid 87.3 = 80.3 + filtered 7", "caseReserve 0 = 0");
    }

    @Test
    void gridsOfSeveralSheetsAddUpAtTheirRates() {
        byte[] workbook = new Sheets()
                .with("UK", "AY,Premium,12,24|2022,50,10,5|2023,60,20")
                .with("Salvage", "AY,12,24|2022,1,1|2023,2")
                .with("DE", "AY,Premium,12,24|Prior,,3,4|2022,7,1,2|2023,8,3")
                .bytes();

        Imported imported = read(
                json(
                        "{'sources': [{'segment': 'Motor', 'paid': {'add': ['UK'], 'subtract': ['Salvage'], 'basis': 'incremental'},"
                                + "'exposure': {'add': ['Premium']}, 'currency': {'rates': {'GBP': 2}}},"
                                + "{'sheet': 'DE', 'segment': 'Motor', 'paid': {'basis': 'cumulative'}, 'exposure': {'add': ['Premium']}}],"
                                + "'treaties': [{'segments': ['Motor'], 'origins': ['2023'], 'share': 0.1}]}"),
                Map.of("book.xlsx", workbook));

        assertThat(values(imported)).isEqualTo("19 28|39 _");
        assertThat(values(imported.items().get(0).ceded().triangle().values())).isEqualTo("0 0|3.9 _");
        assertThat(imported.only().exposure()).containsExactly(107.0, 128.0);
        assertThat(controls(imported))
                .containsExactly(
                        "paid 44 = 67 + prior-origins 4 + conversion -31 + earlier-positions 4",
                        "exposure 125 = 235 + conversion -110");
    }

    @Test
    void groupsThatGetOneNameAddUp() {
        Imported imported = read(
                "{'sources': [{" + AXES
                        + ", 'groupBy': ['Line', 'Firm'], 'paid': {'add': ['Paid'], 'basis': 'cumulative'}}],"
                        + "'rename': {'MTR': 'Motor', 'Motor/a': 'Motor', 'Motor/b': 'Motor'}, 'leaveOut': ['Test']}",
                "f",
                "Line,Firm,Year,At,Paid|MTR,a,2022,2022,1|Motor,b,2022,2022,2|Test,a,2022,2022,junk|Fire,a,2022,2022,4");

        assertThat(ids(imported)).containsExactly("Fire/a", "Motor");
        assertThat(imported.items().get(1).tags()).isEqualTo(Map.of("Line", "Motor"));
        assertThat(values(imported.items().get(1).triangle().values())).isEqualTo("3");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void numberedPeriodsAreCutAtAPeriod() {
        Imported imported = read(
                "{'asOf': 2, 'sources': [{'claim': 'Claim', " + AXES + ", " + PAYMENTS
                        + ", 'split': {'largeFrom': 50}}]}",
                "f",
                "Claim,Year,At,Paid|A,1,1,10|A,1,2,5|A,1,3,100|B,2,2,7|C,3,3,9");

        assertThat(ids(imported)).containsExactly("triangle/attritional");
        assertThat(values(imported)).isEqualTo("10 15|7 _");
        assertThat(controls(imported)).containsExactly("paid 131 = 22 + after-valuation 109");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "NA,5", "5,"})
    void aRecordWithoutItsAmountIsNamed(String cells) {
        assertThat(warnings(
                        read("{'sources': [{" + CLAIMS + "}]}", "f", LISTING + "|B,Motor,2023,2023-07-07," + cells)))
                .containsExactly("records-without-amount");
    }

    @Test
    void aClosedClaimsBlankReserveIsZero() {
        Imported imported = read(
                "{'sources': [{" + CLAIMS + ", 'closedWhen': {'Status': ['Closed']}}]}",
                "f",
                "Claim,Year,At,Paid,Open,Status|B,2022,2022-03-04,0,150,Open|B,2022,2022-12-04,140,,Closed");

        assertThat(values(imported.only().incurred())).isEqualTo("140");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aRecordThatAnotherSourceTakesIsNotLeftOut() {
        Imported imported = read(
                "{'sources': [{" + AXES
                        + ", 'paid': {'add': ['Sum'], 'basis': 'incremental', 'where': {'Type': ['P']}}}," + "{" + AXES
                        + ", 'paid': {'subtract': ['Sum'], 'basis': 'incremental', 'where': {'Type': ['R']}}}]}",
                "f",
                "Year,At,Type,Sum|2022,2022,P,40|2022,2022,R,5|2022,2022,X,2");

        assertThat(controls(imported)).containsExactly("paid 37 = 35 + filtered 2");
    }

    @Test
    void aQueryHasControlsToo() {
        assertThat(controls(Tables.read("AY,12,24|2022,4,7|2023,5,9", "'basis': 'cumulative', 'asOf': '2023-12-31'")))
                .containsExactly("paid 25 = 12 + after-valuation 9 + earlier-positions 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            {'version': 2, 'sources': [{$}]} ~ /version ~ 1
            {'asOf': '31.12.2023', 'sources': [{$}]} ~ /asOf ~ 2025-12-31
            {'asOf': 7, 'sources': [{$}]} ~ /asOf ~ must be a date
            {'sources': [{$, 'incurred': {'add': ['Open']}}]} ~ /sources/0/incurred/basis ~ cumulative, incremental
            {'sources': [{$, 'incurred': {'add': ['Total'], 'basis': 'cumulative'}}]} ~ /sources/0/incurred/add ~ no column is named "Total"
            {'sources': [{$, 'counts': {'add': ['Open'], 'basis': 'cumulative', 'where': {'Line': ['Fire']}}}]} ~ /sources/0/counts/where ~ they have "Motor"
            {'sources': [{$, 'file': 'claims-*.csv'}]} ~ /sources ~ no source reads the file "f"
            {'sources': [{$}, {$, 'file': 'g'}]} ~ /sources/1/file ~ the form has "f"
            {'sources': [{$, 'currency': {'column': 'Line', 'rates': {'EUR': 1}}}]} ~ /file/2/2 ~ "Motor" has no rate
            {'sources': [{$, 'currency': {'rates': {'EUR': 0}}}]} ~ /sources/0/currency/rates/EUR ~ above 0
            {'sources': [{$}], 'treaties': [{'segments': ['Motor'], 'share': 0.2}]} ~ /treaties/0/segments/0 ~ they are "triangle"
            {'sources': [{$}], 'treaties': [{'segments': ['a'], 'share': 20}]} ~ /treaties/0/share ~ 0.2 for 20%
            {'sources': [{$}], 'treaties': [{'segments': ['a'], 'retention': 5}, {'segments': ['a'], 'retention': 9}]} ~ /treaties/1/retention ~ overlaps
            {'sources': [{#}], 'treaties': [{'segments': ['triangle'], 'retention': 5}]} ~ /sources/0/claim ~ needs single claims
            {'sources': [{#, 'split': {'largeFrom': 5}}]} ~ /sources/0/split ~ needs claim
            {'sources': [{#, 'claim': 'Line'}]} ~ /file/4/3 ~ has another origin
            {'sources': [{#}, {'origin': 'At', 'valuation': 'At', 'originMonths': 3, 'incurred': {'add': ['Open'], 'basis': 'incremental'}}]} ~ /sources/1/originMonths ~ other origins
            {'sources': [{$}, {#, 'incurred': {'add': ['Open'], 'basis': 'incremental'}}]} ~ /sources/0/caseReserve ~ cannot be added
            {'sources': [{$}], 'leaveOut': ['triangle']} ~ `` ~ apart from what leaveOut names
            """)
    void aFaultIsNamedWithWhatWouldWork(String recipe, String pointer, String advice) {
        Problem problem =
                refusal(() -> read(recipe.replace("$", CLAIMS).replace("#", AXES + ", " + PAYMENTS), "f", LISTING));

        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
        assertThat(problem.detail()).contains(advice);
    }

    @Test
    void theAdviceOnMemoryWorks() {
        byte[] file = Tables.bytes(IntStream.range(0, 30_000)
                .mapToObj(k -> "|claim " + k + "," + (k % 10 == 0 ? "Fire" : "Motor") + ",2022,2022-12-05,1,1")
                .collect(Collectors.joining("", "Claim,Line,Year,At,Paid,Open", "")));
        Limits small = Limits.DEFAULT.withMemoryBytes(1_000_000);
        String recipe = "{'sources': [{" + CLAIMS + ", 'groupBy': ['Line']}]";

        assertThat(refusal(() -> Recipes.of(json(recipe + "}"), Map.of("f", file), small)
                                .compute(Fixtures.ESTIMATOR))
                        .detail())
                .contains("leaveOut");
        assertThat(values(Recipes.of(json(recipe + ", 'leaveOut': ['Motor']}"), Map.of("f", file), small)
                        .compute(Fixtures.ESTIMATOR)))
                .isEqualTo("3000");
    }
}
