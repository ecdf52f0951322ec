package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.Severity;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Ter Berg (2005), section 9.4. */
class SmoothingTest {
    private static final String BOTH = "{'type':'cross-classified','smooth':['origin','development']}";

    @Test
    void smoothedOriginsInLogsAreTheDenseRandomWalk() {
        double[][] upper = Synthetic.upper(drifting(new RandomDraws(1, 0), 9));
        DenseMixedModel dense = new DenseMixedModel(
                upper,
                (origin, age) -> Vectors.of(9, k -> k == age ? 1 : 0),
                (cell, other) -> Math.min(cell[0], other[0]));

        assertMatches(upper, "origin", dense);
    }

    @Test
    void smoothedDevelopmentInLogsIsTheDenseIntegratedRandomWalk() {
        double[][] upper = Synthetic.upper(drifting(new RandomDraws(2, 0), 9));
        DenseMixedModel dense = new DenseMixedModel(
                upper,
                (origin, age) -> Vectors.of(10, k -> k == 9 ? age : k == origin ? 1 : 0),
                (cell, other) -> IntStream.range(1, Math.min(cell[1], other[1]))
                        .map(bend -> (cell[1] - bend) * (other[1] - bend))
                        .sum());

        assertMatches(upper, "development", dense);
    }

    @Test
    void anOriginAndColumnsWithoutDataContinueTheirNeighbours() {
        double[] premiums = {100, 120, 90, 150, 160, 200};
        double[][] square = Synthetic.square(6, 7, (origin, age) -> premiums[origin] * Math.pow(0.5, age + 1));
        double[][] known = Synthetic.square(6, 7, (origin, age) -> origin + age < 5 ? square[origin][age] : Double.NaN);
        TriangleSpec book =
                triangle(TriangleSpec.of(Basis.INCREMENTAL, known), "'exposure':" + Arrays.toString(premiums));
        Estimate estimate = estimate(book, BOTH);

        for (int origin = 0; origin < 6; origin++) {
            assertThat(estimate.completion().incremental().rows()[origin])
                    .containsExactly(square[origin], within(1e-6));
        }
        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.code().equals("effects-extrapolated"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("origin 6, age 6, age 7"));
        assertThat(refusal(() -> estimate(book, "{'type':'cross-classified','smooth':['origin']}"))
                        .detail())
                .contains("smooth: [\"development\"]");
    }

    @Test
    void aRiseThatIsContinuedIsFlagged() {
        String book = "{'basis':'incremental','values':[[10,15,%d,null],[11,16],[12]]}";

        assertThat(warningCodes(estimate(triangle(book.formatted(24)), BOTH))).contains("development-rising");
        assertThat(refusal(() -> estimate(triangle(book.formatted(60)), BOTH)).detail())
                .contains("still rise at age 3");
        assertThat(warningCodes(estimate(triangle(book.formatted(2)), BOTH))).doesNotContain("development-rising");
    }

    @Test
    void aLateStarterIsNotCarriedUpItsEarlyRise() {
        String starter =
                "{'basis':'incremental','values':[[0,0,0,0,0,0],[0,0,0,0,0],[0,0,0,0],[10,30,90],[20,60],[10]]%s}";
        for (String exposure : List.of("", ",'exposure':[0,0,0,100,200,100]", ",'exposure':[50,50,50,100,200,100]")) {
            Estimate estimate = estimate(
                    triangle(starter.formatted(exposure)), "{'type':'cross-classified','smooth':['development']}");

            assertThat(estimate.total().reserve()).isCloseTo(180 + 30 + 90, within(1e-3));
            assertThat(warningCodes(estimate)).contains("columns-without-business");
        }
    }

    @Test
    void aFitThatOnlyItsPenaltyKeepsFiniteIsRefused() {
        TriangleSpec recordedLate =
                triangle("{'basis':'incremental','values':[[0,0,0,0,122],[0,0,0,378],[0,0,478],[0,278],[126]],"
                        + "'exposure':[404,1330,1760,1690,1236]}");

        for (String model : List.of(BOTH, "{'type':'cross-classified','smooth':['origin']}")) {
            assertThat(refusal(() -> estimate(recordedLate, model)).detail()).contains("runs away");
        }
        assertThat(estimate(recordedLate, "{'type':'incremental-additive'}")
                        .total()
                        .reserve())
                .isBetween(1000.0, 6420.0);
    }

    @Test
    void recoveriesUnderAPositiveSmoothedMeanStillSettle() {
        double[][] square = drifting(new RandomDraws(5, 0), 10);
        for (int origin = 0; origin < 4; origin++) {
            square[origin][9 - origin] = -60;
        }
        Estimate estimate =
                estimate(Synthetic.upperTriangle(square), BOTH.replace("}", ",'randomCalendar':'independent'}"));

        assertThat(estimate.calendar())
                .allSatisfy(flow -> assertThat(flow.amount()).isPositive());
        assertThat(warningCodes(estimate)).contains("recoveries-smoothed");
    }

    @Test
    void originsThatHaveNothingInCommonAreFlagged() {
        double[][] square = drifting(new RandomDraws(6, 0), 8);
        assertThat(warningCodes(estimate(Synthetic.upperTriangle(square), BOTH)))
                .doesNotContain("effects-erratic");
        square[4] = Vectors.scaled(square[4], 1000);

        assertThat(warningCodes(estimate(Synthetic.upperTriangle(square), BOTH)))
                .contains("effects-erratic");
    }

    @Test
    void aNewOriginWithNothingPaidYetGetsAReserveOnItsPremium() {
        double[][] square = Synthetic.poissonSquare(new RandomDraws(3, 0), 8, 60);
        square[7][0] = 0;
        TriangleSpec book = Synthetic.upperTriangle(square);
        Estimate plain = estimate(book, "{'type':'cross-classified'}");

        assertThat(plain.origins().get(7).reserve()).isZero();
        assertThat(plain.warnings())
                .filteredOn(warning -> warning.code().equals("zero-means"))
                .extracting(Warning::severity)
                .containsExactly(Severity.CAUTION);
        assertThat(estimate(book, "{'type':'cross-classified','smooth':['origin']}")
                        .origins()
                        .get(7)
                        .reserve())
                .isPositive();
    }

    @Test
    void smoothingMissesByLessAndKnowsByHowMuch() {
        ModelSpec smoothed = Fixtures.model(BOTH);
        double[] squares = new double[3];
        for (int book = 0; book < 300; book++) {
            double[][] square = drifting(new RandomDraws(17, book), 10);
            TriangleSpec upper = Synthetic.upperTriangle(square);
            Synthetic.Miss miss = Synthetic.Miss.of(estimate(upper, smoothed), Synthetic.future(square));
            squares[0] += Math.pow(miss.actual(), 2);
            squares[1] += Math.pow(miss.reported(), 2);
            squares[2] += Math.pow(
                    estimate(upper, "{'type':'cross-classified'}").total().reserve() - Synthetic.future(square), 2);
        }

        assertThat(squares[0]).isLessThan(0.9 * squares[2]);
        assertThat(Math.sqrt(squares[1] / squares[0])).isBetween(0.9, 1.25);
    }

    /** The service fits once, at the mean of τ², and stops when that has settled to 1%. */
    private static void assertMatches(double[][] upper, String effect, DenseMixedModel dense) {
        DenseMixedModel.Prediction averaged = dense.averaged(5);
        DenseMixedModel.Prediction atMean = dense.at(averaged.ratio());
        DenseMixedModel.assertMatches(
                estimate(
                        TriangleSpec.of(Basis.INCREMENTAL, upper),
                        "{'type':'cross-classified','criterion':'log-least-squares','smooth':['" + effect + "']}"),
                new DenseMixedModel.Prediction(
                        atMean.mean(), atMean.covariance(), averaged.dispersion(), averaged.ratio(), 0),
                0.02);
    }

    /** Origins that drift by 4% a year, on a pattern that bends a little. */
    private static double[][] drifting(RandomDraws draws, int size) {
        double[] levels = Vectors.of(size, origin -> 0.04 * draws.normal());
        Arrays.parallelPrefix(levels, Double::sum);
        return Synthetic.square(size, size, (origin, age) -> {
            double mean = 1000 * Math.exp(levels[origin] - 0.15 * age - 0.01 * age * age);
            return Synthetic.gamma(draws, mean, 15 * mean);
        });
    }
}
