package dev.runoff.model.credibility;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Draws;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CredibilityTest {
    private static final TriangleSpec PAYMENTS = sample("credibility");
    private static final String PRIORS =
            "'type':'credibility','priorMean':[1000,4000,2000,500,200],'priorMeanSd':[100,200,200,150,100],'priorSd':[400,1000,500,150,100]";

    @ParameterizedTest
    @CsvSource({"0, 1004, 400, 413", "1, 1010, 283, 303", "2, 1025, 256, 279", "3, 1038, 234, 260", "4, 1028, 227, 253"
    })
    void theFirstColumnOfTaylorsTables64And65(int year, double mean, double sd, double predictionError) {
        CredibilityResult.Column column = result(
                        estimate(asOf(PAYMENTS, year), "{" + PRIORS + ",'predictionError':'published'}"))
                .columns()
                .get(0);

        assertThat(new double[] {column.mean(), column.sd(), column.predictionError()})
                .containsExactly(new double[] {mean, sd, predictionError}, within(0.6));
    }

    @Test
    void columnsThatNoOriginHasReachedComeFromThePrior() {
        Estimate estimate =
                estimate(triangle("{'basis':'incremental','values':[[1126,3960,null,null,null]]}"), "{" + PRIORS + "}");

        assertThat(estimate.total().reserve()).isCloseTo(2700, within(1e-9));
        assertThat(estimate.total().standardError()).isCloseTo(596, within(0.5));
        assertThat(Fixtures.warningCodes(estimate)).contains("forecast-from-prior");
    }

    /** Tables 7.1, 8.3 and 8.4 at development year 2 give Table 8.5. Their three decimals allow an error of 0.08%. */
    @ParameterizedTest
    @CsvSource({
        "20182, 0.300, 0.049, 27917",
        "17099, 0.286, 0.034, 23142",
        "39995, 0.307, 0.028, 55127",
        "40852, 0.307, 0.043, 56764",
        "34230, 0.254, 0.030, 44779"
    })
    void theLognormalIdentityGivesTaylorsTable85(double latest, double logFactor, double squaredError, double printed) {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[" + latest + ",null]]}"),
                "{'type':'credibility','observation':'log-factors','priorMean':[" + logFactor
                        + "],'priorMeanSd':[0],'priorSd':[" + Math.sqrt(squaredError) + "]}");

        assertThat(estimate.total().ultimate()).isCloseTo(printed, withinPercentage(0.08));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{" + PRIORS + "}",
                "{'type':'credibility','observation':'log-factors','priorMean':[1.5,0.3,0.1,0],'priorMeanSd':[0.2,0.1,0.1,0.1],'priorSd':[0.2,0.1,0.05,0.02]}",
                "{'type':'credibility','priorSd':[400,900,500,150,100],'pooledVariance':true,'curve':{'basis':[[1,1],[4,1],[2,1],[0.5,1],[0.2,1]],'priorMean':[900,0],'priorCovariance':[[1e4,50],[50,1e3]]}}"
            })
    void eachPointOfTheEvolutionIsTheEstimateOfItsOwnValuation(String model) {
        TriangleSpec book = triangle(PAYMENTS, "'exposure':[1,1.1,0.9,1,1.2]");
        List<CredibilityResult.History> evolution =
                result(estimate(book, model)).evolution();
        int before = model.contains("log-factors") ? 0 : 1;
        for (int year = 0; year < 5; year++) {
            List<Reserve> then = estimate(asOf(book, year), model).origins();
            for (int origin = 0; origin <= year; origin++) {
                CredibilityResult.Point point = evolution.get(origin).path().get(year - origin + before);
                assertThat(point.mean()).isCloseTo(then.get(origin).ultimate(), within(1e-7));
                assertThat(point.standardError()).isCloseTo(then.get(origin).standardError(), within(1e-7));
            }
        }
        assertThat(evolution.get(0).path().get(4 + before).standardError()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"increments, 100, 10, 8", "log-factors, 0.2, 0.03, 0.04"})
    void bayesianIntervalsCoverAsStatedUnderThePrior(String observation, double mean, double meanSd, double sd) {
        boolean logged = observation.equals("log-factors");
        int columns = logged ? 5 : 6;
        ModelSpec model = model("{'type':'credibility','observation':'" + observation
                + "','varianceInertia':1e9,'priorMean':" + Collections.nCopies(columns, mean) + ",'priorMeanSd':"
                + Collections.nCopies(columns, meanSd) + ",'priorSd':" + Collections.nCopies(columns, sd) + "}");
        Options interval = new Options(List.of(0.05, 0.95), null, Detail.SUMMARY);
        long inside = IntStream.range(0, 3000)
                .filter(seed -> {
                    Draws draws = new Draws(seed, 0);
                    double[] means = Vectors.of(6, age -> mean + meanSd * draws.normal());
                    double[][] sums = Synthetic.accumulated(
                            Synthetic.square(6, 6, (origin, age) -> means[age] + sd * draws.normal()));
                    double[][] cumulative = Synthetic.square(
                            6, 6, (origin, age) -> logged ? Math.exp(sums[origin][age]) : sums[origin][age]);
                    Reserve total = new EstimateRequest(
                                    TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(cumulative)), model, interval)
                            .compute(Fixtures.ESTIMATOR)
                            .total();
                    double outcome =
                            Arrays.stream(cumulative).mapToDouble(row -> row[5]).sum() - total.latest();
                    return outcome > total.quantiles().get(0).reserve()
                            && outcome < total.quantiles().get(1).reserve();
                })
                .count();

        assertThat(inside / 3000.0).isCloseTo(0.9, within(0.017));
    }

    @Test
    void aCurveWithACoefficientForEachColumnIsTheModelByColumn() {
        Estimate byColumn = estimate(PAYMENTS, "{" + PRIORS + "}");
        Estimate onCurve = estimate(
                PAYMENTS,
                "{'type':'credibility','priorSd':[400,1000,500,150,100],'curve':{'basis':"
                        + Arrays.deepToString(Matrices.identity(5))
                        + ",'priorMean':[1000,4000,2000,500,200],'priorCovariance':"
                        + Arrays.deepToString(
                                Matrices.rescaled(Matrices.identity(5), new double[] {100, 200, 200, 150, 100}))
                        + "}}");

        assertThat(onCurve.total().reserve()).isCloseTo(byColumn.total().reserve(), within(1e-7));
        assertThat(onCurve.total().standardError()).isCloseTo(byColumn.total().standardError(), within(1e-7));
        assertThat(byColumn.origins().get(3).reserve()).isCloseTo(2645, within(0.5));
    }

    @Test
    void withNoPriorsItAnswersAndSaysWhatItAssumed() {
        Estimate estimate = estimate(PAYMENTS, "{'type':'credibility'}");

        assertThat(estimate.origins().get(2).reserve()).isCloseTo((426 + 496) / 2.0 + 215, within(1e-9));
        assertThat(Fixtures.warningCodes(estimate)).contains("no-prior-mean", "no-prior-sd");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'priorSd':[1,2,3]                                                                     | /model/priorSd
            'priorMean':[1,2]                                                                     | /model/priorMeanSd
            'predictionError':'published'                                                         | /model/predictionError
            'curve':{'basis':[[1,0],[1,1]],'priorMean':[0,0],'priorCovariance':[[1,2],[2,1]]}     | /model/curve/priorCovariance
            'curve':{'basis':[[1,2],[2,4]]},'priorSd':[1,1]                                       | /model/curve/basis
            'observation':'log-factors'                                                           | /triangle/values/1/0
            """)
    void aFaultIsPointedAt(String settings, String pointer) {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'cumulative','values':[[5,8],[0,4],[3]]}"),
                "{'type':'credibility'," + settings + "}"));

        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
    }

    private static TriangleSpec asOf(TriangleSpec triangle, int year) {
        double[][] values = Synthetic.square(
                year + 1,
                5,
                (origin, age) -> origin + age <= year ? triangle.values().at(origin, age) : Double.NaN);
        return new TriangleSpec(
                Basis.INCREMENTAL,
                new Grid(values),
                null,
                null,
                null,
                null,
                null,
                null,
                triangle.exposure() == null ? null : triangle.exposure().subList(0, year + 1),
                null,
                null,
                null,
                null,
                null);
    }

    private static CredibilityResult result(Estimate estimate) {
        return estimate.section(CredibilityResult.class).orElseThrow();
    }
}
