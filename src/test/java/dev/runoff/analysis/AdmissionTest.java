package dev.runoff.analysis;

import static dev.runoff.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.runoff.Fixtures;
import dev.runoff.model.crossclassified.Effects;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
    private static final String LONG = "x".repeat(201);
    private static final double MEMORY_OF_A_SMALL_HEAP = 114_420_566;
    private static final String MACK = "{'type':'chain-ladder'}";

    @Test
    void aRequestAtTheLimitsIsAdmitted() {
        EstimateRequest request = request(
                "'values':" + square(600, 600) + ",'developments':['" + "\uD83D\uDE00".repeat(200) + "']", MACK);

        assertThat(Admission.admit(request, Limits.DEFAULT)).isEqualTo(request.cost());
    }

    /** The sizes are the largest that the release 1f2cc9a admitted with a heap of 256 MB. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'chain-ladder'|600",
                "'chain-ladder','tail':{'curve':'exponential'}|574",
                "'cross-classified'|471",
                "'cross-classified','criterion':'gamma'|471",
                "'cross-classified','effects':'row-column-diagonal'|339",
                "'frequency-severity'|384",
                "'bornhuetter-ferguson','expectedLossRatio':0.7|569",
                "'cape-cod'|569",
                "'growth-curve'|539",
                "'bootstrap'|397",
                "'bootstrap','simulations':1000|460",
                "'credibility'|493",
                "'paid-incurred'|337",
                "'changing-settlement'|216"
            })
    void whatAReleaseAdmittedIsStillAdmitted(String model, int periods) {
        List<List<Integer>> values = IntStream.range(0, periods)
                .mapToObj(origin -> Collections.nCopies(periods - origin, 1))
                .toList();
        EstimateRequest request = Fixtures.MAPPER.readValue(
                json("{'triangle':{'basis':'incremental','originMonths':1,'values':" + values + "},'model':{'type':"
                        + model + "},'options':{'detail':'full','discountRates':[0.03]}}"),
                EstimateRequest.class);

        assertThat(request.cost().bytes()).isLessThanOrEqualTo(MEMORY_OF_A_SMALL_HEAP);
        assertThat(request.cost().operations()).isLessThanOrEqualTo(Limits.DEFAULT.operations());
    }

    @Test
    void everyLayerIsHeldToThePeriods() {
        assertRefused(request("'values':" + square(601, 1), MACK), "/triangle/values", "601 origins", "periods");
        assertRefused(request("'values':" + square(1, 601), MACK), "/triangle/values", "601 columns", "periods");
        for (String layer : List.of("counts", "incurred", "cellExposure")) {
            assertRefused(
                    request("'values':[[1]],'" + layer + "':" + square(1, 601), MACK),
                    "/triangle/" + layer,
                    "601 columns",
                    "periods");
        }
    }

    @Test
    void aLongLabelIsRefusedWhereverItStands() {
        assertRefused(
                request("'values':[[1],[1]],'origins':['a','" + LONG + "']", MACK),
                "/triangle/origins/1",
                "201 characters",
                "label-length");
        assertRefused(
                request(
                        "'values':[[1]]",
                        "{'type':'chain-ladder','exclude':[{'origin':'1','development':'" + LONG + "'}]}"),
                "/model/exclude/0/development",
                "201 characters",
                "label-length");
    }

    @Test
    void theModelsAreCounted() {
        assertRefused(comparison(1, 51), "/models", "51 models", "models");
    }

    @Test
    void theRequestIsPricedAsAWhole() {
        assertRefused(comparison(600, 10), "", "MB of memory", "memory-bytes");
        assertRefused(
                new PowerSweepRequest(comparison(600, 1).triangle(), 0.0, 2.0, 1000, Effects.ROW_COLUMN),
                "",
                "operations",
                "operations");
    }

    private static ComparisonRequest comparison(int periods, int models) {
        EstimateRequest one = request("'values':" + square(periods, periods), MACK);
        return new ComparisonRequest(one.triangle(), Collections.nCopies(models, one.model()), null);
    }

    private static EstimateRequest request(String triangle, String model) {
        return Fixtures.MAPPER.readValue(
                json("{'triangle':{'basis':'incremental'," + triangle + "},'model':" + model + "}"),
                EstimateRequest.class);
    }

    private static String square(int rows, int columns) {
        return Collections.nCopies(rows, Collections.nCopies(columns, 1)).toString();
    }

    private static void assertRefused(Computation<?> request, String pointer, String count, String setting) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Admission.check(request, Limits.DEFAULT));

        assertThat(refusal.code()).isEqualTo(ProblemCode.TOO_LARGE);
        assertThat(refusal.violations().get(0).pointer()).isEqualTo(pointer);
        assertThat(refusal.getMessage()).contains(count, "(runoff.limits." + setting + ")");
    }
}
