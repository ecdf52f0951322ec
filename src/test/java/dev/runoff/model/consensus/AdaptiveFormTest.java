package dev.runoff.model.consensus;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.text;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.Quantile;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveFormTest {
    private static final String CONSENSUS = "{'type':'consensus'}";
    private static final TriangleSpec BOOK = sample("consensus");
    private static final double[] HEALTH_PATTERN = {
        0.25, 0.45, 0.15, 0.06, 0.03, 0.02, 0.015, 0.01, 0.006, 0.004, 0.003, 0.002
    };
    private static final int MONTHS = 36;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void aMonthlyBookWithATrendAndSeasonsIsUnbiasedAndSure(int month) {
        int books = 60;
        double reserves = 0;
        double outcomes = 0;
        int inside = 0;
        for (int seed = 0; seed < books; seed++) {
            double[][] square = health(month, 0.08, new RandomDraws(seed, month));
            Estimate estimate = estimate(monthly(square), CONSENSUS, "{'detail':'totals','quantiles':[0.05,0.95]}");
            List<Quantile> interval = estimate.total().quantiles();
            double outcome = unpaid(square);
            reserves += estimate.total().reserve();
            outcomes += outcome;
            inside += interval.get(0).reserve() < outcome
                            && outcome < interval.get(1).reserve()
                    ? 1
                    : 0;

            assertThat(estimate.total().standardError())
                    .isLessThan(0.12 * estimate.total().reserve());
            assertThat(estimate.warnings()).isEmpty();
        }

        assertThat(reserves).isCloseTo(outcomes, relative(outcomes, 0.03));
        assertThat(inside).isGreaterThan(books * 8 / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 11})
    void withoutNoiseATrendAndSeasonsLeaveTheTrueReserve(int month) {
        double[][] square = health(month, 0, new RandomDraws(1, 0));

        assertThat(estimate(monthly(square), CONSENSUS).total().reserve()).isCloseTo(unpaid(square), within(1e-6));
    }

    @Test
    void whereTheFirstYearIsMostlyNoiseThePremiumsBeatTheChainLadder() {
        double[] misses = new double[2];
        for (int seed = 0; seed < 100; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            double[][] square = Synthetic.square(10, 10, (origin, age) -> {
                double mean = age == 0 ? 20 : 200 * Math.pow(0.6, age);
                return Synthetic.gamma(draws, mean, 10 * mean);
            });
            TriangleSpec book =
                    triangle(Synthetic.upperTriangle(square), "'exposure':" + text(Vectors.filled(10, 500)));
            List<ConsensusResult.MemberReserve> members =
                    section(estimate(book, CONSENSUS)).members();
            for (int member = 0; member < 2; member++) {
                misses[member] += Math.abs(members.get(member).reserve() - Synthetic.future(square));
            }
        }

        assertThat(misses[1]).isLessThan(0.6 * misses[0]);
    }

    @Test
    void theCapeCodMembersAreBornhuetterFergusonWithTheLossRatiosShown() {
        Estimate consensus = estimate(BOOK, CONSENSUS);
        double expected = estimate(
                        BOOK,
                        "{'type':'bornhuetter-ferguson','layer':'incurred','expectedLossRatios':"
                                + text(estimates(consensus, "incurred-loss-ratio")) + ",'pattern':{'factors':"
                                + text(estimates(consensus, "incurred-factor")) + "}}")
                .total()
                .reserve();

        assertThat(section(consensus).members().get(3).reserve()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theRecordIsThatOfFiveBackTestsOfThePaidChainLadder() {
        Triangle whole = Triangle.of(BOOK);
        double squares = 0;
        for (int back = 1; back <= 5; back++) {
            Triangle earlier = History.withoutDiagonals(whole, back);
            double forecast = estimate(earlier.spec(), "{'type':'chain-ladder','recency':0.7}")
                    .calendar()
                    .get(0)
                    .amount();
            double outcome = 0;
            for (int origin = 1; origin < earlier.origins(); origin++) {
                outcome += whole.amounts().incremental(origin, earlier.firstFuture(origin));
            }
            squares += Math.pow(2 * (forecast - outcome) / (forecast + outcome), 2);
        }
        ConsensusResult section = section(estimate(BOOK, CONSENSUS));
        double multiple = Math.pow(Math.sqrt(squares / 5 + 1e-4) / 0.2, 5 / 9.0);
        List<Double> given = section.constants().weights();

        assertThat(section.record().tests()).isEqualTo(5);
        assertThat(section.record().miss()).isCloseTo(Math.sqrt(squares / 5), within(1e-12));
        assertThat(section.record().multiple()).isCloseTo(multiple, within(1e-12));
        assertThat(section.members().get(1).weight() / section.members().get(3).weight())
                .isCloseTo(given.get(1) / given.get(3) / multiple, within(1e-12));
    }

    @Test
    void theVarianceIsThatOfItsFormula() {
        Estimate estimate = estimate(triangle(BOOK, "'incurred':null,'exposure':null"), """
                {'type':'consensus','constants':{'paidAlone':{'weights':[1],'disagreement':0,'systematic':0.02,
                'lumpiness':0.003,'volatility':0,'wideShare':0.2,'wideRatio':2,'shift':2,'reopening':0.005,'adaptive':true}}}""");
        double reserve = estimate.total().reserve();
        double shared = Vectors.sum(Vectors.of(
                9, year -> Math.sqrt(year + 0.5) * estimate.calendar().get(year).amount()));

        assertThat(estimate.total().standardError())
                .isCloseTo(
                        section(estimate).record().multiple()
                                * Math.sqrt(0.02 * shared * shared + 0.008 * reserve * reserve),
                        within(1e-6));
    }

    @Test
    void aSettledOriginOfAnOpenBookCanReopen() {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental','values':[[50,30,0,0,0],[55,28,0,0],[48,35,0],[60,31],[52]]}"),
                CONSENSUS,
                "{'quantiles':[0.5,0.995]}");

        assertThat(estimate.origins().get(2).reserve()).isZero();
        assertThat(estimate.origins().get(2).quantiles().get(0).reserve()).isCloseTo(0, within(1e-6));
        assertThat(estimate.origins().get(2).quantiles().get(1).reserve()).isBetween(0.5, 10.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'basis':'cumulative'",
                "'incurred':null",
                "'firstAgeMonths':3",
                "'originMonths':3,'developmentMonths':3",
                "'originMonths':1,'developmentMonths':1"
            })
    void theRunOffFollowsThePaymentsAndAddsUpToTheVariance(String fields) {
        TriangleSpec book = triangle(BOOK, fields);
        Estimate estimate = estimate(book, CONSENSUS);
        OneYear oneYear = (OneYear) estimate.sections().get("oneYear");
        double variance = Math.pow(estimate.total().standardError(), 2);
        double paidInYear = estimate.calendar().stream()
                .limit(12 / Triangle.of(book).developmentMonths())
                .mapToDouble(CashFlow::amount)
                .sum();
        double remaining = Math.max(0, 1 - paidInYear / estimate.total().reserve());

        assertThat(oneYear.runOff().stream()
                        .mapToDouble(year -> Math.pow(year.standardError(), 2))
                        .sum())
                .isCloseTo(variance, relative(variance, 1e-9));
        assertThat(Math.pow(oneYear.standardError(), 2))
                .isCloseTo(
                        variance
                                * (1
                                        - Math.pow(
                                                remaining,
                                                section(estimate).constants().emergence())),
                        relative(variance, 1e-9));
        for (int origin = 0; origin < 10; origin++) {
            assertThat(oneYear.origins().get(origin).standardError())
                    .isBetween(0.0, estimate.origins().get(origin).standardError() + 1e-9);
        }
    }

    @Test
    void columnsThatDoNotDivideAYearGiveNoOneYearView() {
        Estimate estimate = estimate(triangle(BOOK, "'originMonths':24,'developmentMonths':24"), CONSENSUS);

        assertThat(estimate.sections()).doesNotContainKey("oneYear");
        assertThat(warningCodes(estimate)).contains("one-year-unavailable", "unlike-calibration");
    }

    @ParameterizedTest
    @CsvSource({
        "4,12,true",
        "5,12,false",
        "20,12,false",
        "21,12,true",
        "8,3,true",
        "16,3,false",
        "40,3,false",
        "60,1,false"
    })
    void theCautionComesOnlyWhereTheEvidenceEnds(int size, int months, boolean unlike) {
        TriangleSpec book = triangle(
                Synthetic.upperTriangle(Synthetic.square(size, size, (origin, age) -> 100 * Math.pow(0.8, age))),
                "'originMonths':" + months);

        assertThat(warningCodes(estimate(book, CONSENSUS)).contains("unlike-calibration"))
                .isEqualTo(unlike);
    }

    /** Claims grow by 7% a year on level premiums, and peak in December, which is month 11. The last origin is {@code month}. */
    private static double[][] health(int month, double noise, RandomDraws draws) {
        return Synthetic.square(MONTHS, HEALTH_PATTERN.length, (origin, age) -> {
            int calendarMonth = (origin + 1 + month) % 12;
            double season = 1 + 0.08 * Math.cos(Math.PI * (calendarMonth + 1) / 6) + (calendarMonth == 11 ? 0.1 : 0);
            double mean = 800 * Math.pow(1.07, origin / 12.0) * season * HEALTH_PATTERN[age];
            return noise == 0 ? mean : Synthetic.gamma(draws, mean, noise * noise * 200 * mean);
        });
    }

    private static TriangleSpec monthly(double[][] square) {
        double[][] known = Synthetic.square(
                MONTHS,
                HEALTH_PATTERN.length,
                (origin, age) -> origin + age < MONTHS ? square[origin][age] : Double.NaN);
        return triangle(
                TriangleSpec.of(Basis.INCREMENTAL, known),
                "'originMonths':1,'exposure':" + text(Vectors.filled(MONTHS, 1000)));
    }

    private static double unpaid(double[][] square) {
        double unpaid = 0;
        for (int origin = 0; origin < MONTHS; origin++) {
            for (int age = MONTHS - origin; age < HEALTH_PATTERN.length; age++) {
                unpaid += square[origin][age];
            }
        }
        return unpaid;
    }

    private static ConsensusResult section(Estimate estimate) {
        return (ConsensusResult) estimate.sections().get("consensus");
    }
}
