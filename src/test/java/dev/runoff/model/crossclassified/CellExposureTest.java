package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exposure matrix of ter Berg (2005): its completion (section 2), and its part in the criteria (3, 6 and 7). */
class CellExposureTest {
    private static final String POISSON = "{'type':'cross-classified'}";
    private static final String UNWEIGHTED = "{'type':'cross-classified','criterion':'unweighted-least-squares'}";

    @Test
    void anIncompleteMatrixIsCompletedByItsOwnChainLadder() {
        double[][][] book = payments(new RandomDraws(1, 0));
        Grid completed = estimate(Synthetic.upperTriangle(book[0]), "{'type':'chain-ladder'}")
                .completion()
                .incremental();
        Estimate given = estimate(withVolumes(book[1], completed.rows()), POISSON);
        Estimate estimated = estimate(withVolumes(book[1], Synthetic.upper(book[0])), POISSON);

        assertThat(estimated.total().reserve())
                .isCloseTo(given.total().reserve(), relative(given.total().reserve(), 1e-9));
        assertThat(estimated.total().processError()).isGreaterThan(given.total().processError());
        assertThat(estimated.warnings())
                .filteredOn(warning -> warning.code().equals("exposure-completed"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.cells()).hasSize(28));
    }

    @Test
    void theErrorIncludesThatOfTheVolumes() {
        ModelSpec gamma = Fixtures.model("{'type':'cross-classified','criterion':'gamma'}");
        double ratio = Synthetic.errorRatio(500, draws -> {
            double[][][] book = payments(draws);
            return Synthetic.Miss.of(
                    estimate(withVolumes(book[1], Synthetic.upper(book[0])), gamma), Synthetic.future(book[1]));
        });

        assertThat(ratio).isCloseTo(1, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [[4,2],[]]         | cross-classified   | /triangle/cellExposure/1
            [[4],[5]]          | cross-classified   | /triangle/cellExposure/0/1
            [[null,2],[5]]     | cross-classified   | /triangle/cellExposure
            [[4,-2],[5]]       | cross-classified   | /triangle/cellExposure/0/1
            [[4,2],[null,0]]   | cross-classified   | /triangle/cellExposure/1/0
            [[4,2],[5]]        | credibility        | /triangle/cellExposure/1
            [[4,2],[5,null]]   | frequency-severity | /triangle/cellExposure/1
            """)
    void volumesThatCannotBeCompletedAreNamed(String volumes, String type, String pointer) {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'incremental','values':[[9,3],[8]],'counts':[[2,1],[2]],'cellExposure':" + volumes
                        + "}"),
                "{'type':'" + type + "'}"));

        assertThat(problem.errors()).extracting(Violation::pointer).containsExactly(pointer);
    }

    @Test
    void theUnweightedFitMakesTheMarginsOfSectionSevensUVanish() {
        double[][][] book = payments(new RandomDraws(2, 0));
        Estimate estimate = estimate(withVolumes(book[1], book[0]), UNWEIGHTED);
        Grid means = estimate.diagnostics().fitted();
        double[] margins = new double[16];
        double squares = 0;
        for (int origin = 0; origin < 8; origin++) {
            for (int age = 0; origin + age < 8; age++) {
                double mean = means.at(origin, age);
                margins[origin] += mean * mean - book[1][origin][age] * mean;
                margins[8 + age] += mean * mean - book[1][origin][age] * mean;
                squares += Math.pow(book[1][origin][age] - mean, 2);
            }
        }

        assertThat(margins).containsExactly(new double[16], within(1e-8 * squares));
        assertThat(estimate.diagnostics().dispersion()).isCloseTo(squares / 21, relative(squares, 1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[10,18,22,23],[14,null,33],[9,17],[20]]", "[[10,18,22,15],[14,27,33],[9,17],[20]]"})
    void unweightedAnOriginsExposureChangesNothing(String values) {
        TriangleSpec book = triangle("{'basis':'cumulative','values':" + values + "}");
        Estimate plain = estimate(book, "{'type':'cross-classified','criterion':'least-squares'}");
        Estimate unweighted = estimate(triangle(book, "'exposure':[3,50,7,20]"), UNWEIGHTED);

        assertThat(unweighted.total().reserve()).isCloseTo(plain.total().reserve(), within(1e-7));
        assertThat(unweighted.total().standardError()).isCloseTo(plain.total().standardError(), within(1e-7));
        assertThat(unweighted.diagnostics().logLikelihood())
                .isCloseTo(plain.diagnostics().logLikelihood(), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"lognormal, extreme-correction", "none, extreme-skew"})
    void aSmallCellInAFitOfLogsIsFlagged(String correction, String code) {
        double[][][] book = payments(new RandomDraws(3, 0));
        String model = "{'type':'cross-classified','criterion':'log-least-squares','correction':'" + correction + "'}";
        assertThat(warningCodes(estimate(withVolumes(book[1], book[0]), model))).doesNotContain(code);
        book[0][7][3] = 0.2;

        assertThat(estimate(withVolumes(book[1], book[0]), model).warnings())
                .filteredOn(warning -> warning.code().equals(code))
                .singleElement()
                .satisfies(warning -> assertThat(warning.cells()).containsExactly(new CellLabel("8", "4")));
    }

    @Test
    void aCalibrationThatDoublesTheForecastIsFlagged() {
        assertThat(warningCodes(estimate(
                        triangle("{'basis':'incremental','values':[[1,900,1],[900,1],[30]]}"),
                        "{'type':'cross-classified','criterion':'log-least-squares','correction':'calibration'}")))
                .contains("extreme-correction");
    }

    /** The number of payments in each cell, and their amounts. */
    private static double[][][] payments(RandomDraws draws) {
        double[][] numbers = Synthetic.square(
                8,
                8,
                (origin, age) ->
                        Synthetic.gamma(draws, Synthetic.mean(origin, age) / 5, Synthetic.mean(origin, age) / 5));
        return new double[][][] {
            numbers, Synthetic.square(8, 8, (origin, age) -> draws.gamma(numbers[origin][age]) * (10 + age))
        };
    }

    private static TriangleSpec withVolumes(double[][] amounts, double[][] volumes) {
        return triangle(Synthetic.upperTriangle(amounts), "'cellExposure':" + Fixtures.text(new Grid(volumes)));
    }
}
