package dev.runoff.review;

import static dev.runoff.Fixtures.MAPPER;
import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Discounted;
import dev.runoff.forecast.Quantile;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReviewRiskTest {
    private static final String MACK = only("{'type':'chain-ladder'}") + ",'risk':{'type':'chain-ladder'}";
    private static final List<Double> LEVELS = List.of(0.05, 0.5, 0.75, 0.9, 0.995);
    private static final String AT_LEVELS = ",'options':{'quantiles':" + LEVELS + "}";

    @Test
    void theDistributionIsScaledToTheSelectedReserve() {
        ReviewFigures own = review(book(MACK, segment("a", noisy(1, 96)))).total();
        ReviewFigures raised = review(
                        book(MACK, segment("a", noisy(1, 96), "'selections':[{'origins':['2023'],'ultimate':3000}]")))
                .total();

        double scale = raised.reserve() / own.reserve();
        assertThat(scale).isGreaterThan(1.5);
        assertClose(raised.standardError(), scale * own.standardError());
        assertClose(
                raised.quantiles().get(5).reserve(),
                scale * own.quantiles().get(5).reserve());
    }

    @Test
    void aReserveBelowZeroShiftsTheDistribution() {
        ReviewFigures own = review(book(MACK, segment("a", noisy(1, 96)))).total();
        Review review =
                review(book(MACK, segment("a", noisy(1, 96), "'selections':[{'origins':['2023'],'ultimate':-2000}]")));

        assertClose(review.total().standardError(), own.standardError());
        assertClose(
                review.total().quantiles().get(5).reserve() - review.total().reserve(),
                own.quantiles().get(5).reserve() - own.reserve());
        assertThat(codes(review.warnings())).contains("risk-shifted", "negative-reserve", "ultimate-below-paid");
    }

    @Test
    void aRiskModelWithoutErrorsLeavesTheReservesStanding() {
        Review review = review(book(
                "'riskAdjustment':{'level':0.75}",
                segment("a", noisy(1, 96)),
                segment("b", noisy(2, 96), "'risk':{'type':'munich'}")));

        assertThat(review.total().reserve()).isPositive();
        assertThat(review.total().standardError()).isNull();
        assertThat(review.total().riskAdjustment()).isNull();
        assertThat(review.segments().get(0).total().riskAdjustment()).isNotNull();
        assertThat(codes(review.warnings())).contains("risk-unavailable");
    }

    @Test
    void aLevelGivesTheQuantileOfThePresentValueLessItsMean() {
        String options = "{'discountRates':[0.05],'quantiles':[0.8]}";
        Discounted value = Fixtures.estimate(
                        Fixtures.triangle(noisy(1, 96).toString()), "{'type':'chain-ladder'}", options)
                .discounted();
        Review review =
                review(book(MACK + ",'riskAdjustment':{'level':0.8},'options':" + options, segment("a", noisy(1, 96))));

        assertClose(
                review.total().riskAdjustment().amount(),
                value.quantiles().get(0).reserve() - value.reserve());
    }

    @Test
    void theCostOfCapitalChargesEachYearsErrorAndReportsItsLevel() {
        OneYear view =
                (OneYear) Fixtures.estimate(Fixtures.triangle(noisy(1, 96).toString()), "{'type':'chain-ladder'}")
                        .sections()
                        .get("oneYear");
        String basis = MACK + ",'options':{'discountRates':[0.04]},'riskAdjustment':";
        ReviewFigures.RiskAdjustment alone = review(book(basis + "{'costOfCapital':0.06}", segment("a", noisy(1, 96))))
                .total()
                .riskAdjustment();

        assertClose(
                alone.amount(),
                sum(view.runOff(), year -> 0.06 * 2.576 * year.standardError() * Math.pow(1.04, -year.year())));
        String[] segments = {segment("a", noisy(1, 96)), segment("b", noisy(2, 96, 3, 3))};
        Review charged = review(book(basis + "{'costOfCapital':0.06}", segments));
        ReviewFigures.RiskAdjustment ofBook = charged.total().riskAdjustment();
        assertClose(
                review(book(basis + "{'level':" + ofBook.level() + "}", segments))
                        .total()
                        .riskAdjustment()
                        .amount(),
                ofBook.amount());
        assertThat(ofBook.amount())
                .isBetween(
                        alone.amount(),
                        sum(
                                charged.segments(),
                                segment -> segment.total().riskAdjustment().amount()));
    }

    @Test
    void withoutARunOffTheVarianceFollowsTheCashFlows() {
        Review review = review(book("'riskAdjustment':{'costOfCapital':0.06}", segment("a", noisy(1, 96, 24, 24))));

        ReviewFigures total = review.total();
        assertThat(codes(review.warnings())).contains("run-off-by-cash-flow");
        double whole = sum(review.calendar(), flow -> Math.abs(flow.amount()));
        assertClose(
                total.riskAdjustment().amount(),
                sum(
                        review.calendar(),
                        flow -> 0.06 * 2.576 * total.standardError() * Math.sqrt(Math.abs(flow.amount()) / whole)));
    }

    @Test
    void fullyCorrelatedSegmentsAddTheirQuantiles() {
        Review review = review(book(
                "'correlation':1" + AT_LEVELS,
                segment("a", noisy(1, 96)),
                segment("b", noisy(2, 96), "'risk':{'type':'bootstrap','simulations':4000}")));

        assertClose(
                review.total().standardError(),
                sum(review.segments(), segment -> segment.total().standardError()));
        for (int level = 0; level < LEVELS.size(); level++) {
            int k = level;
            assertThat(review.total().quantiles().get(k).reserve())
                    .isCloseTo(
                            sum(
                                    review.segments(),
                                    segment ->
                                            segment.total().quantiles().get(k).reserve()),
                            within(0.02 * review.total().standardError()));
        }
    }

    /** A plain simulation of correlated lognormals, which shares no code with the copula, must leave each level's share below. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "0.2", "-0.4", "[[1,0.7,-0.3],[0.7,1,0.1],[-0.3,0.1,1]]"})
    void aSimulationConfirmsTheBooksQuantiles(String correlation) {
        String wide = "'risk':{'type':'chain-ladder','tail':{'factor':1.01,'sigma':0,'standardError':%s}}";
        Review review = review(book(
                MACK + ",'correlation':" + correlation + AT_LEVELS,
                segment("a", noisy(1, 96), wide.formatted(0.3)),
                segment("b", noisy(2, 96), wide.formatted(0.15)),
                segment("c", noisy(3, 96))));
        JsonNode given = MAPPER.readTree(correlation);
        double[][] lower = Cholesky.of(Synthetic.square(
                        3,
                        3,
                        (row, column) -> row == column
                                ? 1
                                : (given.isArray() ? given.get(row).get(column) : given).asDouble()))
                .orElseThrow()
                .lower();
        double[] means = Vectors.of(3, k -> review.segments().get(k).total().reserve());
        double[] spreads = Vectors.of(
                3,
                k -> Math.sqrt(
                        Math.log1p(Math.pow(review.segments().get(k).total().standardError() / means[k], 2))));

        int runs = 200_000;
        Random random = new Random(7);
        double[] totals = Vectors.of(runs, run -> {
            double[] normals = Vectors.of(3, k -> random.nextGaussian());
            return Vectors.sum(Vectors.of(
                    3,
                    k -> means[k] * Math.exp(spreads[k] * (Vectors.dot(lower[k], normals, k + 1) - spreads[k] / 2))));
        });

        assertThat(spreads[0]).as("a skewed segment").isGreaterThan(0.7);
        for (Quantile quantile : review.total().quantiles()) {
            double below = Arrays.stream(totals)
                            .filter(total -> total <= quantile.reserve())
                            .count()
                    / (double) runs;
            assertThat(below)
                    .isCloseTo(
                            quantile.level(), within(5 * Math.sqrt(quantile.level() * (1 - quantile.level()) / runs)));
        }
    }

    /** The sum of opposed twins is below its 90% quantile while one of them lies between its own 5% and 95%. */
    @Test
    void opposedSegmentsLeaveOnlyTheirSkewness() {
        Review review = review(book(
                MACK + ",'correlation':-1,'options':{'quantiles':[0.05,0.95,0.9]}",
                segment("a", noisy(1, 96)),
                segment("b", noisy(1, 96))));

        ReviewFigures twin = review.segments().get(0).total();
        assertThat(review.total().standardError()).isZero();
        assertThat(review.total().quantiles().get(2).reserve())
                .isCloseTo(
                        twin.quantiles().get(0).reserve()
                                + twin.quantiles().get(1).reserve(),
                        within(0.02 * twin.standardError()));
    }
}
