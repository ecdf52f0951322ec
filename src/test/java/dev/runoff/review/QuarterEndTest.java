package dev.runoff.review;

import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Closes simulated books inside a year, and holds the figures against the same claims' own future. */
class QuarterEndTest {
    private static final int DECEMBER = 120;
    private static final String RATES = ",'options':{'discountRates':[0.04]}";
    private static final String LADDER = "{'type':'chain-ladder'}";
    private static final String BF = "{'type':'bornhuetter-ferguson','layer':'incurred','expectedLossRatio':0.7}";

    @ParameterizedTest
    @CsvSource({"1.5, 12", "1.5, 3", "5, 12", "5, 3", "14, 12", "14, 3"})
    void twelveQuarterEndsAgreeWithQuarterlyOrigins(double delay, int columns) {
        SimulatedClaims claims = SimulatedClaims.exact(delay, 0);
        for (int valuation = DECEMBER + 3; valuation <= DECEMBER + 36; valuation += 3) {
            Review quarterly = close(claims.triangle(valuation, 3, 3), LADDER);
            double[] payments = new double[200];
            quarterly.calendar().forEach(flow -> payments[(flow.months() - 1) / columns] += flow.amount());
            double value =
                    Vectors.dot(payments, Vectors.of(200, period -> Math.pow(1.04, -(period + 0.5) * columns / 12)));
            for (String model : List.of(LADDER, BF, "{'type':'cape-cod'}")) {
                Review yearly = close(claims.triangle(valuation, 12, columns), model);
                String at = model + " at " + valuation;
                assertThat(yearly.total().reserve())
                        .as(at)
                        .isCloseTo(quarterly.total().reserve(), withinPercentage(1));
                assertThat(yearly.total().discounted()).as(at).isCloseTo(value, withinPercentage(0.5));
                assertThat(yearly.calendar().get(0).amount()).as(at).isCloseTo(payments[0], withinPercentage(10));
                assertThat(codes(yearly.warnings())).as(at).doesNotContain("uneven-earning");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'chain-ladder','layer':'incurred'}",
                "{'type':'expected-loss','expectedLossRatio':0.7}",
                "{'type':'incremental-additive'}",
                "{'type':'cross-classified'}",
                "{'type':'bootstrap','simulations':200}",
                "{'type':'credibility'}",
                "{'type':'munich'}",
                "{'type':'case-outstanding'}",
                "{'type':'paid-incurred'}",
                "{'type':'consensus'}",
                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'iterations':2}"
            })
    void everyModelReservesTheEarnedPart(String model) {
        SimulatedClaims claims = SimulatedClaims.exact(14, 0);
        for (int valuation = DECEMBER + 3; valuation < DECEMBER + 12; valuation += 3) {
            assertThat(close(claims.triangle(valuation, 12, 12), model).total().reserve())
                    .as("at " + valuation)
                    .isCloseTo(claims.reserve(valuation), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"changing-settlement", "bootstrap"})
    void aSimulationOnIncurredReservesTheEarnedPart(String type) {
        SimulatedClaims claims = SimulatedClaims.exact(14, 0);
        String model = "{'type':'" + type + "','layer':'incurred','simulations':1000}";
        assertThat(close(claims.triangle(DECEMBER + 3, 12, 12), model).total().reserve())
                .isCloseTo(claims.reserve(DECEMBER + 3), withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 3", "14, 3", "14, 12"})
    void underwritingYearsLeaveOutWhatIsUnearned(double delay, int columns) {
        SimulatedClaims claims = SimulatedClaims.exact(delay, 12);
        for (int valuation = DECEMBER; valuation < DECEMBER + 12; valuation += 3) {
            Review review = close(claims.triangle(valuation, 12, columns), BF);
            assertThat(review.total().reserve()).isCloseTo(claims.reserve(valuation), withinPercentage(1));
            assertThat(review.calendar().get(0).amount())
                    .isCloseTo(claims.payments(valuation, 0, columns), withinPercentage(10));
            assertThat(codes(review.warnings())).doesNotContain("uneven-earning", "exposure-looks-earned");
        }
    }

    @Test
    void aGrowthCurveKnowsWhenUnderwritingYearsEarn() {
        SimulatedClaims claims = SimulatedClaims.exact(14, 12);
        assertThat(close(claims.triangle(DECEMBER, 12, 12), "{'type':'growth-curve'}")
                        .total()
                        .reserve())
                .isCloseTo(claims.reserve(DECEMBER), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {BF, "{'type':'cape-cod','layer':'incurred'}"})
    void aClaimThatHasHappenedIsEarned(String model) {
        ObjectNode triangle = SimulatedClaims.exact(14, 0).triangle(DECEMBER + 3, 12, 12);
        double before = close(triangle, model).total().reserve();
        ArrayNode newest = (ArrayNode) triangle.get("incurred").get(10);
        newest.set(0, newest.get(0).asDouble() + 200);

        assertThat(close(triangle, model).total().reserve() - before).isBetween(199.9, 210.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void heavyWintersAreNoticedAndTheGivenShareMendsThem(int columns) {
        SimulatedClaims claims = SimulatedClaims.exact(1.5, 0, month -> month < 3 ? 1.6 : 0.8);
        ObjectNode triangle = claims.triangle(DECEMBER + 3, 12, columns);

        assertThat(close(triangle, LADDER).warnings())
                .filteredOn(warning -> warning.code().equals("uneven-earning"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).containsPattern("about 0[.](3[3-9]|4)"));
        ArrayNode earned = triangle.putArray("earned");
        IntStream.range(0, 10).forEach(origin -> earned.addNull());
        earned.add(0.4);
        Review mended = close(triangle, LADDER);
        assertThat(mended.total().reserve()).isCloseTo(claims.reserve(DECEMBER + 3), withinPercentage(0.1));
        assertThat(mended.calendar().get(0).amount())
                .isCloseTo(claims.payments(DECEMBER + 3, 0, columns), withinPercentage(10));
        assertThat(codes(mended.warnings())).doesNotContain("uneven-earning");
    }

    @ParameterizedTest
    @CsvSource({"1.5, 12", "1.5, 3", "14, 12", "14, 3"})
    void theDefaultRiskIsSteadyThroughTheYear(double delay, int columns) {
        List<SimulatedClaims> books = IntStream.range(0, 15)
                .mapToObj(seed -> SimulatedClaims.noisy(seed, delay))
                .toList();
        IntFunction<List<Review>> closed = valuation -> books.stream()
                .map(claims -> review(book(
                        only("{'type':'consensus'}") + ",'riskAdjustment':{'costOfCapital':0.06}",
                        segment("A", claims.triangle(valuation, 12, columns)))))
                .toList();
        ToDoubleFunction<Review> error = review -> review.total().standardError();
        ToDoubleFunction<Review> capital =
                review -> review.total().riskAdjustment().amount();
        List<Review> december = closed.apply(DECEMBER);
        for (int valuation = DECEMBER + 3; valuation < DECEMBER + 12; valuation += 3) {
            List<Review> reviews = closed.apply(valuation);
            assertThat(median(reviews, error))
                    .as("at " + valuation)
                    .isCloseTo(median(december, error), withinPercentage(25));
            assertThat(median(reviews, capital))
                    .as("at " + valuation)
                    .isCloseTo(median(december, capital), withinPercentage(12));
            assertThat(reviews)
                    .allSatisfy(review -> assertThat(codes(review.warnings())).doesNotContain("uneven-earning"));
        }
    }

    /** The chain ladder knows less of a young origin in March than in December, and its error must say so. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6, 9})
    void theChainLaddersErrorIsItsRealMiss(int months) {
        double misses = 0;
        double variances = 0;
        for (int seed = 0; seed < 40; seed++) {
            SimulatedClaims claims = SimulatedClaims.noisy(seed, 1.5);
            ReviewFigures total =
                    close(claims.triangle(DECEMBER + months, 12, 12), LADDER).total();
            misses += Math.pow(total.reserve() - claims.reserve(DECEMBER + months), 2);
            variances += Math.pow(total.standardError(), 2);
        }
        assertThat(Math.sqrt(variances / misses)).isBetween(0.75, 1.33);
    }

    private static double median(List<Review> reviews, ToDoubleFunction<Review> figure) {
        return reviews.stream().mapToDouble(figure).sorted().toArray()[reviews.size() / 2];
    }

    private static Review close(ObjectNode triangle, String model) {
        return review(book(only(model) + ",'risk':" + LADDER + RATES, segment("A", triangle)));
    }
}
