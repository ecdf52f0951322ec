package dev.runoff.table;

import static dev.runoff.Fixtures.MAPPER;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.table.Recipes.ids;
import static dev.runoff.table.Recipes.latest;
import static dev.runoff.table.Recipes.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.table.suggest.Question;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SuggestionTest {
    private static final Map<String, String> GRIDS = Map.of(
            "$P", "AY,12,24,36,48|2021,400,900,1150,1250|2022,450,980,1300|2023,430,1010|2024,520|",
            "$I", "AY,12,24,36,48|2021,1200,1280,1300,1290|2022,1330,1450,1480|2023,1340,1500|2024,1510|",
            "$C", "AY,12,24,36,48|2021,800,380,150,40|2022,880,470,180|2023,910,490|2024,990|",
            "$Q", "AY,12,24,36,48|2021,90,130,140,141|2022,70,110,135|2023,95,120|2024,60|",
            "$J", "AY,12,24,36,48|2021,150,145,142,141|2022,120,140,139|2023,160,150|2024,115|",
            "$S", "AY,12,24,36,48|2021,490,1030,1290,1391|2022,520,1090,1435|2023,525,1130|2024,580|");

    @ParameterizedTest
    @CsvSource({
        "plain-pair.csv, 5822, 7907,",
        "packed.csv.gz, 5822, 0,",
        "paired-by-name.csv, 20959, 28465,",
        "total-of-the-others.csv, 20959, 28465,",
        "premium-for-each-line.csv, 20959, 28465,",
        "case-reserves.csv, 5822, 7907,",
        "increments-and-cumulatives.csv, 5822, 0,",
        "weights-below.csv, 5822, 0,",
        "flat-cumulatives.csv, 3439, 0,",
        "two-bases.csv, 5822, 7907,",
        "digits-in-names.csv, 5822, 7907,",
        "numbered-periods.csv, 5822, 0,",
        "one-name-two-codes.csv, 34932, 0,",
        "spaces.txt, 5822, 0,",
        "typed-amounts.csv, 5822, 7907,",
        "running-incurred.csv, 5822, 7907,",
        "positions-by-claim.csv, 5822, 7907,",
        "numbered-columns.csv, 5822, 0,",
        "movements.csv, 1674520, 2167647,",
        "loss-run.csv, 1674520, 2167647,",
        "incurred-with-bulk.csv, 5822, 7907, /sources/0/incurred",
        "whole-square.csv, 5822, 0, /asOf",
        "numbered-square.csv, 5822, 0, /asOf",
        "two-paid-columns.csv, 6113, 0, /sources/0/paid",
        "claims.csv, 1674520, 2167647, /sources/0/paid /sources/0/currency"
    })
    void theSuggestionReadsAFileOfEachKind(String name, double paid, double incurred, String asked) throws IOException {
        check(resource("files/" + name), paid, incurred, asked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            $I|$P ~ 4080 ~ 5780 ~
            $C|$I|$P ~ 4080 ~ 5780 ~
            Paid|$P|Paid|$Q|Incurred|$J|Incurred|$I ~ 4080 ~ 5780 ~ /leaveOut
            Motor|Paid|$P|Incurred|$I|Fire|Paid|$Q|Incurred|$J ~ 4536 ~ 6325 ~
            Motor paid|$P|Fire paid|$Q|Reported 1|$J|Reported 2|$I ~ 4536 ~ 6325 ~
            Motor|$P|Fire|$Q|Book|$S ~ 4536 ~ 0 ~
            Motor|$P|Total|$S ~ 4080 ~ 0 ~ /leaveOut
            Gross paid|$S|Ceded paid|$Q|Net paid|$P ~ 4536 ~ 0 ~ /leaveOut
            Paid|$P|Incurred|$I|Case reserves|$C|Average paid|$Q ~ 4080 ~ 5780 ~
            Incurred|$I|Case reserves|$C ~ 4080 ~ 5780 ~
            Paid|$P|Incurred|$J ~ 4080 ~ 545 ~ /sources/0/incurred
            Motor|$P|Fire|$Q|AY,Premium|2021,5|2022,6|2023,7|2024,8 ~ 4536 ~ 0 ~ /sources/0/exposure /sources/1/exposure
            Motor (EUR)|$P|Japan (JPY)|$Q ~ 4536 ~ 0 ~ /sources/1/currency
            Motor|$P|AY,Premium|2021,5|2022,6|2023,7|2024,8||Fire|$Q|AY,Premium|2021,1|2022,2|2023,3|2024,4 ~ 4536 ~ 0 ~
            Paid|$P|AY,2021,2022,2023,2024|Earned premium,5,6,7,8 ~ 4080 ~ 0 ~ /sources
            Claim,Loss date,Booked,Paid|A,2021-03-04,2021-05-06,40|A,2021-03-04,2021-06-06,40|A,2021-03-04,2021-12-06,40 ~ 120 ~ 0 ~ /sources/0/paid/basis
            Claim,Loss date,Booked,Trans,Amount|A,2021-03-04,2021-05-06,R,40|A,2021-03-04,2021-06-06,P,9|A,2021-03-04,2021-07-06,R,-9|B,2021-03-05,2021-05-06,R,8|B,2021-03-05,2021-12-06,P,8|B,2021-03-05,2021-12-07,R,-8 ~ 48 ~ 0 ~ /sources/0/paid/where
            i,j,x|1,1,40|1,2,9|1,3,1|2,1,50|2,2,8|3,1,60 ~ 168 ~ 0 ~ /sources/0/origin
            AY,12,24,36|2021,-,700,820|2022,440,790|2023,480 ~ 2090 ~ 0 ~ /sources/0/dash
            Line,AY,Lag,Paid|A,2021,1,4|A,2021,2,7|A,2022,1,5|B,2021,1,10|B,2021,2,12|B,2022,1,30|All,2021,1,14|All,2021,2,19|All,2022,1,35 ~ 54 ~ 0 ~
            AY,Lag,Measure,Value|2021,1,Paid,4|2021,2,Paid,7|2022,1,Paid,5|2021,1,Incurred,9|2021,2,Incurred,8|2022,1,Incurred,10 ~ 12 ~ 18 ~
            Claim,Loss date,Paid on,Type,Amount|A,2021-03-04,2021-05-06,Payment,40|A,2021-03-04,2022-12-06,Salvage,5|B,2022-03-04,2022-05-06,Payment,7 ~ 42 ~ 0 ~
            Claim,Loss date,Report date,Paid|A,2021-03-04,2021-05-06,40|B,2022-03-04,2022-12-06,7 ~ 47 ~ 0 ~ /sources/0/valuation
            Loss date,Payment date,Paid|2021-03-04,2021-05-06,40|2021-03-14,2022-11-06,7|2022-03-14,2022-10-06,1 ~ 48 ~ 0 ~ /asOf
            """)
    void theNumbersDecideOrItAsks(String text, double paid, double incurred, String asked) throws IOException {
        check(sheet(text), paid, incurred, asked);
    }

    @Test
    void premiumsInRowsFindTheirSheets() throws IOException {
        byte[] workbook = new Sheets()
                .with("Motor", "Paid|" + GRIDS.get("$P"))
                .with("Fire", "Paid|" + GRIDS.get("$Q"))
                .with("Total", "Paid|" + GRIDS.get("$S"))
                .with(
                        "Premiums",
                        IntStream.range(0, 8)
                                .mapToObj(k -> "|" + (2021 + k % 4) + (k < 4 ? ",FIRE,2" : ",Motor,9"))
                                .collect(Collectors.joining("", "Year,Line,Earned", "")))
                .bytes();

        Imported imported = check(workbook, 4536, 0, null);

        assertThat(ids(imported)).containsExactly("Motor", "Fire");
        assertThat(imported.items())
                .extracting(item -> item.triangle().exposure().get(3))
                .containsExactly(9.0, 2.0);
    }

    @Test
    void aCurrencyFarBelowTheFirstRecordsIsAskedAbout() throws IOException {
        String record = "|2021-03-04,2021-12-06,1,A01,B02,";
        byte[] file = Tables.bytes(
                "Loss date,Payment date,Paid,diag1,diag2,Currency" + (record + "EUR").repeat(25_000) + record + "JPY");

        check(file, 25_001, 0, "/sources/0/currency");
    }

    @Test
    void otherSpreadsheetsAreNamed() {
        byte[] binary =
                new Sheets().with("a", "1").withPart("xl/workbook.bin", "").bytes();

        assertThat(refusal(() -> Tables.read(resource("files/paid.ods"), Tables.CUMULATIVE))
                        .detail())
                .contains("an ods workbook");
        assertThat(refusal(() -> Tables.read(binary, Tables.CUMULATIVE)).detail())
                .contains("an xlsb workbook");
    }

    private static byte[] sheet(String text) {
        String whole = text;
        for (Map.Entry<String, String> grid : GRIDS.entrySet()) {
            whole = whole.replace(grid.getKey(), grid.getValue());
        }
        return Tables.bytes(whole);
    }

    /** Also tries every choice of every question, each of which must give a recipe that can be read. */
    private static Imported check(byte[] file, double paid, double incurred, String asked) throws IOException {
        Preview preview = new FilePreview(new ByteArrayInputStream(file), Map.of(), Limits.DEFAULT).read();
        Imported imported = Recipes.read(MAPPER.writeValueAsBytes(preview.recipe()), Map.of("file", file));

        assertThat(preview.questions().stream().map(Question::pointer))
                .as("%s", preview.questions())
                .containsExactly(asked == null ? new String[0] : asked.split(" "));
        assertThat(List.of(latest(imported, Measure.PAID), latest(imported, Measure.INCURRED)))
                .as(Fixtures.text(preview.recipe()))
                .containsExactly(paid, incurred);
        for (Question question : preview.questions()) {
            for (Question.Choice choice : question.choices()) {
                JsonNode recipe = MAPPER.valueToTree(preview.recipe());
                JsonPointer pointer = JsonPointer.compile(question.pointer());
                ((ObjectNode) recipe.at(pointer.head()))
                        .set(pointer.last().getMatchingProperty(), MAPPER.valueToTree(choice.value()));
                assertThat(Recipes.read(MAPPER.writeValueAsBytes(recipe), Map.of("file", file))
                                .items())
                        .isNotEmpty();
            }
        }
        return imported;
    }
}
