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
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.nio.file.Path;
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
                "{" + PRIORS + ",'meanVarianceCorrelation':0.4}",
                "{'type':'credibility','observation':'log-factors','priorMean':[1.5,0.3,0.1,0],'priorMeanSd':[0.2,0.1,0.1,0.1],'priorSd':[0.2,0.1,0.05,0.02]}",
                "{'type':'credibility','priorSd':[400,900,500,150,100],'pooledVariance':true,'curve':{'basis':[[1,1],[4,1],[2,1],[0.5,1],[0.2,1]],'priorMean':[900,0],'priorCovariance':[[1e4,50],[50,1e3]]}}"
            })
    void eachPointOfTheEvolutionIsTheEstimateOfItsOwnValuation(String model) {
        TriangleSpec book = triangle(PAYMENTS, "'exposure':[1,1.1,0.9,1,1.2]");
        List<CredibilityResult.OriginEvolution> evolution =
                result(estimate(book, model)).evolution();
        int before = model.contains("log-factors") ? 0 : 1;
        for (int year = 0; year < 5; year++) {
            List<Reserve> then = estimate(asOf(book, year), model).origins();
            for (int origin = 0; origin <= year; origin++) {
                CredibilityResult.EvolutionPoint point =
                        evolution.get(origin).path().get(year - origin + before);
                assertThat(point.mean()).isCloseTo(then.get(origin).ultimate(), within(1e-7));
                assertThat(point.standardError()).isCloseTo(then.get(origin).standardError(), within(1e-7));
            }
        }
        assertThat(result(estimate(book, model)).valuations())
                .extracting(CredibilityValuation::diagonals)
                .containsExactly(0, 1, 2, 3, 4, 5);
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
                    RandomDraws draws = new RandomDraws(seed, 0);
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

    @ParameterizedTest
    @ValueSource(strings = {"increments", "log-factors"})
    void withWeightsByVolumeTheEvolutionEndsAtTheEstimate(String observation) {
        Estimate estimate = estimate(
                triangle(PAYMENTS, "'exposure':[1,2,0.9,4,3]"),
                "{'type':'credibility','weights':'volume','observation':'" + observation + "'}");

        for (int origin = 0; origin < 5; origin++) {
            List<CredibilityResult.EvolutionPoint> path =
                    result(estimate).evolution().get(origin).path();
            Reserve now = estimate.origins().get(origin);
            assertThat(path.get(path.size() - 1).mean()).isCloseTo(now.ultimate(), within(1e-7));
            assertThat(path.get(path.size() - 1).standardError()).isCloseTo(now.standardError(), within(1e-7));
        }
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
            'weights':'volume'                                                                    | /triangle/exposure
            'meanVarianceCorrelation':0.5                                                         | /model/meanVarianceCorrelation
            'varianceCurve':{'basis':[[1],[-1]],'priorMean':[4],'priorCovariance':[[1]]}          | /model/varianceCurve/basis/1
            'varianceCurve':{'basis':[[1],[1]],'priorMean':[4,1],'priorCovariance':[[1]]}         | /model/varianceCurve/priorMean
            'varianceCurve':{'basis':[[1],[1]],'priorMean':[4],'priorCovariance':[[0]]}           | /model/varianceCurve/priorCovariance
            'observation':'log-factors'                                                           | /triangle/values/1/0
            'varianceInertia':5,'varianceCurve':{'basis':[[1],[1]],'priorMean':[4],'priorCovariance':[[1]]} | /model/varianceInertia
            """)
    void aFaultIsPointedAt(String settings, String pointer) {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'cumulative','values':[[5,8],[0,4],[3]]}"),
                "{'type':'credibility'," + settings + "}"));

        assertThat(problem.errors().get(0).pointer()).isEqualTo(pointer);
    }

    /** Rows k = 2 of Table 6.2, and the first column of Tables 6.4 and 6.5, from one request. */
    @Test
    void theValuationsAreTaylorsTables() {
        List<CredibilityValuation> valuations = result(
                        estimate(PAYMENTS, "{" + PRIORS + ",'predictionError':'published'}"))
                .valuations();
        double[][] printed = {{1004, 400, 413}, {1010, 283, 303}, {1025, 256, 279}, {1038, 234, 260}, {1028, 227, 253}};
        List<CredibilityValuation.ColumnAtValuation> third = valuations.get(3).columns();

        for (int year = 0; year < 5; year++) {
            CredibilityValuation.ColumnAtValuation first =
                    valuations.get(year + 1).columns().get(0);
            assertThat(new double[] {first.mean(), first.sd(), first.predictionError()})
                    .containsExactly(printed[year], within(0.6));
        }
        assertThat(new double[] {
                    third.get(0).average(),
                    third.get(1).average(),
                    third.get(2).average(),
                    third.get(0).sampleSd()
                })
                .containsExactly(new double[] {1080, 4072, 1818, 53}, within(0.6));
        assertThat(valuations.get(0).columns().get(2).toUltimate()).isEqualTo(2700);
        assertThat(valuations.get(0).columns().get(2).toUltimateError()).isCloseTo(596, within(0.5));
        assertThat(result(estimate(PAYMENTS, "{" + PRIORS + "}", "{'detail':'summary'}"))
                        .valuations())
                .isNull();
    }

    /** The identity by which Tables 8.3 and 8.4 give Table 8.5. */
    @Test
    void theLoggedFactorsToUltimateGiveEachValuationsUltimates() {
        TriangleSpec incurred = sample("credibility-curves");
        CredibilityResult result = result(Fixtures.MAPPER
                .readValue(Path.of("examples", "credibility-curves.json"), EstimateRequest.class)
                .compute(Fixtures.ESTIMATOR));

        for (int origin = 0; origin < 18; origin++) {
            for (int age = 0; age < Math.min(17, 18 - origin); age++) {
                CredibilityValuation.ColumnAtValuation column =
                        result.valuations().get(origin + age + 1).columns().get(age);
                double logFactor = column.toUltimate() + Math.pow(column.toUltimateError(), 2) / 2;
                assertThat(result.evolution().get(origin).path().get(age).mean())
                        .isCloseTo(incurred.values().at(origin, age) * Math.exp(logFactor), within(1e-6));
            }
        }
    }

    @Test
    void theVarianceCurveIsTheDenseLinearBayesEstimate() {
        double[][] basis = {{1, 0}, {4, 1}, {2, 1}, {0.2, 0}, {0.1, 0.1}};
        double[][] prior = {{4e8, 1e8}, {1e8, 9e8}};
        double[] expected = Matrices.times(basis, new double[] {3e4, 2e4});
        double[][] covariance = Matrices.times(basis, Matrices.times(prior, Matrices.transposed(basis)));
        double[][] observed = Synthetic.square(
                4,
                4,
                (row, column) -> covariance[row][column]
                        + (row == column ? 2 * (expected[row] * expected[row] + covariance[row][row]) / (4 - row) : 0));
        double[] surprise = Cholesky.of(observed)
                .orElseThrow()
                .solve(Vectors.of(4, age -> payments(age).variance() - expected[age]));
        Estimate estimate = estimate(
                PAYMENTS,
                "{'type':'credibility','varianceCurve':{'basis':" + Arrays.deepToString(basis)
                        + ",'priorMean':[3e4,2e4],'priorCovariance':" + Arrays.deepToString(prior) + "}}");

        assertThat(Fixtures.estimates(estimate, "sigma"))
                .containsExactly(
                        Vectors.of(5, age -> Math.sqrt(expected[age] + Vectors.dot(covariance[age], surprise, 4))),
                        within(1e-7));
        assertThat(Fixtures.estimates(estimate, "variance-curve")).hasSize(2);
    }

    @Test
    void aVarianceCurveThatFallsBelowZeroIsHeldUpWithACaution() {
        Estimate estimate = estimate(
                PAYMENTS,
                "{'type':'credibility','varianceCurve':{'basis':[[1,0],[1,0],[1,0],[1,0],[9,-8]],"
                        + "'priorMean':[1e6,1e6],'priorCovariance':[[1e12,0],[0,1]]}}");

        assertThat(Fixtures.estimates(estimate, "sigma")[4]).isCloseTo(100, within(1e-9));
        assertThat(Fixtures.warningCodes(estimate)).contains("variance-floored");
    }

    /** Section 4.2 with the whole matrix Z = Γ(Γ + V)⁻¹, for the average and the sample variance of one column. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.6, 1e-12, 0.8})
    void aCorrelatedPriorIsTheDenseCredibilityEstimate(double correlation) {
        RunningMoments sample = payments(1);
        double varianceSpread = 2 * 1e12 / 2;
        double covariance = correlation * 200 * Math.sqrt(varianceSpread);
        double[][] prior = {{200 * 200, covariance}, {covariance, varianceSpread}};
        double[][] total = Matrices.copy(prior);
        total[0][0] += (1e6 + (sample.variance() - 1e6) * 4 / 6) / 4;
        total[1][1] += 2 * 1e12 / 4;
        double[][] credibility =
                Matrices.times(prior, Cholesky.of(total).orElseThrow().inverse());
        double[] change = Matrices.times(credibility, new double[] {sample.mean() - 4000, sample.variance() - 1e6});
        double meanError = prior[0][0] - Vectors.dot(credibility[0], prior[0]);
        CredibilityResult.Column column = result(
                        estimate(PAYMENTS, "{" + PRIORS + ",'meanVarianceCorrelation':" + correlation + "}"))
                .columns()
                .get(1);

        assertThat(new double[] {column.mean(), column.meanWeight(), column.sd(), column.predictionError()})
                .containsExactly(
                        new double[] {
                            4000 + change[0],
                            credibility[0][0],
                            Math.sqrt(1e6 + change[1]),
                            Math.sqrt(1e6 + change[1] + meanError)
                        },
                        within(1e-7));
    }

    @Test
    void weightsByVolumeGiveTheAdditiveMethodAndItsError() {
        TriangleSpec growing =
                triangle("{'basis':'incremental','exposure':[10,100,400],'values':[[9,5],[50,20],[240]]}");
        double rate = 25 / 110.0;
        double variance = Math.pow(5 - 10 * rate, 2) / 10 + Math.pow(20 - 100 * rate, 2) / 100;
        Estimate estimate = estimate(growing, "{'type':'credibility','weights':'volume'}");

        assertThat(estimate.total().reserve()).isCloseTo(400 * rate, within(1e-9));
        assertThat(estimate.total().standardError())
                .isCloseTo(Math.sqrt(variance * (400 + 400 * 400 / 110.0)), within(1e-9));
        assertThat(Fixtures.warningCodes(estimate)).doesNotContain("unequal-volumes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"increments", "log-factors"})
    void weightsByVolumeGiveTheTrueSpreadOfAGrowingBook(String observation) {
        double[] premiums = Vectors.of(10, origin -> 100 * Math.pow(1.5, origin));
        boolean logged = observation.equals("log-factors");
        double ratio = Synthetic.errorRatio(600, draws -> {
            double[][] sums = Synthetic.accumulated(Synthetic.square(
                    10,
                    5,
                    (origin, age) -> 0.3 * Math.pow(0.6, age) + 0.5 * draws.normal() / Math.sqrt(premiums[origin])));
            double[][] cumulative = Synthetic.square(
                    10,
                    5,
                    (origin, age) -> premiums[origin] * (logged ? Math.exp(sums[origin][age]) : sums[origin][age]));
            Estimate estimate = estimate(
                    triangle(
                            TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(cumulative)),
                            "'exposure':" + Arrays.toString(premiums)),
                    "{'type':'credibility','weights':'volume','observation':'" + observation + "'}",
                    "{'detail':'summary'}");
            return Synthetic.Miss.of(
                    estimate,
                    Arrays.stream(cumulative).mapToDouble(row -> row[4]).sum()
                            - estimate.total().latest());
        });

        assertThat(ratio).isCloseTo(1, within(0.08));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'values':[[9,5],[50,20],[240]],'exposure':[10,100,400]                  | increments  | true
            'values':[[9,5],[50,20],[240]],'exposure':[10,100,400]                  | log-factors | true
            'values':[[9,5],[50,20],[240]],'cellExposure':[[9,1],[9,9],[9,9]]       | increments  | true
            'values':[[9,5],[50,20],[240]]                                          | increments  | true
            'values':[[9,5],[50,20],[240]],'exposure':[100,150,200]                 | increments  | false
            'values':[[9,5],[12,6],[14]]                                            | increments  | false
            """)
    void originsOfVeryDifferentSizesGetACaution(String fields, String observation, boolean expected) {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental'," + fields + "}"),
                "{'type':'credibility','observation':'" + observation + "'}");

        assertThat(Fixtures.warningCodes(estimate).contains("unequal-volumes")).isEqualTo(expected);
    }

    @Test
    void aVarianceThatExtrapolatesToZeroGetsACaution() {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental','values':[[9,5,0,4],[8,6,0],[7,4],[9]]}"), "{'type':'credibility'}");

        assertThat(Fixtures.warningCodes(estimate)).contains("sigma-assumed");
    }

    private static RunningMoments payments(int age) {
        RunningMoments column = new RunningMoments();
        IntStream.range(0, 5 - age)
                .forEach(origin -> column.add(PAYMENTS.values().at(origin, age)));
        return column;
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
                null,
                null,
                null);
    }

    private static CredibilityResult result(Estimate estimate) {
        return estimate.section(CredibilityResult.class).orElseThrow();
    }
}
