package dev.runoff.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.runoff.Fixtures;
import dev.runoff.table.FilePreview;
import dev.runoff.table.Imported;
import dev.runoff.table.Recipes;
import dev.runoff.triangle.Triangle;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An input is a recipe, a zero byte, a file, and perhaps another zero byte and a second file. The files are called a and
 * b. An input without a recipe is read with the one that a preview suggests.
 */
class RecipeFuzzTest {
    private static final String CLAIMS = """
            Claim,Line,Loss,Booked,Currency,Event,Type,Paid,Open,Status,Premium
            A,Motor,2022-03-04,2022-05-06,EUR,,Payment,10.5,90,Open,400
            A,Motor,2022-03-04,2023-02-05,EUR,,Payment,70,0,Closed,400
            B,Fire,2023-01-09,2023-12-07,USD,Storm,Reserve,5,20,Open,300
            C,Motor,2023-07-01,2023-08-07,USD,,Recovery,-2,8,Open,420
            """;
    private static final String NUMBERED = "Claim,Loss,Booked,Paid,Open\n1,1,1,4,9\n1,1,2,7,3\n2,2,2,5,8\n2,2,3,9,0\n";
    private static final String PREMIUMS = "Year,Line,Earned\n2022,Motor,400\n2023,Motor,420\n2023,Fire,300\n";
    private static final String GRIDS = """
            Motor paid
            AY,Premium,12,24,36
            2021,9,4,7,8
            2022,9,5,8
            2023,9,6

            Motor outstanding
            AY,12,24,36
            2021,5,2,1
            2022,6,3
            2023,7

            Total paid
            AY,12,24,36
            2021,4,3,1
            2022,5,3
            2023,6

            """;
    private static final String RECORDS =
            "'origin':'Loss','valuation':'Booked','paid':{'add':['Paid'],'basis':'incremental'}";
    private static final String BY_CLAIM =
            RECORDS + ",'claim':'Claim','caseReserve':{'add':['Open'],'basis':'cumulative'}";
    private static final String LISTED =
            "{'file':'b','origin':'Year','groupBy':['Line'],'exposure':{'add':['Earned']}}";

    static Stream<byte[]> seeds() {
        return Stream.of(
                        List.of(
                                "{'asOf':'2023-12-31','sources':[{'file':'a'," + BY_CLAIM
                                        + ",'groupBy':['Line'],'closedWhen':{'Status':['Closed']},"
                                        + "'currency':{'column':'Currency','rates':{'EUR':1,'USD':0.9}},'split':{'largeFrom':50,'event':'Event'}},"
                                        + LISTED + "],"
                                        + "'treaties':[{'segments':['Motor'],'origins':['2022'],'retention':20,'limit':30,'share':0.2}],'leaveOut':['Fire/events']}",
                                CLAIMS,
                                PREMIUMS),
                        List.of(
                                "{'sources':[{" + RECORDS
                                        + ",'groupBy':['Line'],'originMonths':6,'exposure':{'add':['Premium']},"
                                        + "'incurred':{'add':['Paid','Open'],'basis':'cumulative','where':{'Type':['Payment']}}}],'rename':{'Fire':'Motor'}}",
                                CLAIMS),
                        List.of("{'asOf':2,'sources':[{" + BY_CLAIM + "},{" + RECORDS + "}]}", NUMBERED),
                        List.of("{'sources':[{" + BY_CLAIM.replace("valuation", "development") + "}]}", NUMBERED),
                        List.of(
                                "{'sources':[{'file':'a','segment':'Motor','paid':{'add':['1'],'subtract':['3'],'basis':'cumulative'},"
                                        + "'caseReserve':{'add':['2'],'basis':'incremental'},'exposure':{'add':['Premium']}},"
                                        + LISTED + "]}",
                                GRIDS,
                                PREMIUMS),
                        List.of("", CLAIMS),
                        List.of("", NUMBERED),
                        List.of("", GRIDS + PREMIUMS))
                .map(parts -> Fixtures.json(String.join("\0", parts)));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "10m")
    void everyRecipeGetsControlledTrianglesOrAProblem(byte[] input) {
        if (input == null) {
            return;
        }
        String[] parts = new String(input, StandardCharsets.ISO_8859_1).split("\0", 3);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int k = 1; k < parts.length; k++) {
            files.put(k == 1 ? "a" : "b", parts[k].getBytes(StandardCharsets.ISO_8859_1));
        }
        String answer = Harness.answer(() -> {
            byte[] recipe = parts[0].isEmpty() && files.size() == 1
                    ? suggested(files.get("a"))
                    : parts[0].getBytes(StandardCharsets.ISO_8859_1);
            Imported imported = Harness.run(Recipes.of(recipe, files, Harness.LIMITS));
            imported.items()
                    .forEach(item ->
                            assertThatCode(() -> Triangle.of(item.triangle())).doesNotThrowAnyException());
            return imported;
        });

        assertThat(answer).containsAnyOf("\"controls\"", "\"errors\"").doesNotContain("\"cause\":\"other\"");
    }

    private static byte[] suggested(byte[] file) {
        return Harness.MAPPER.writeValueAsBytes(
                Harness.run(new FilePreview(new ByteArrayInputStream(file), Map.of(), Harness.LIMITS))
                        .recipe());
    }
}
