package dev.runoff.review;

import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.runoff.Fixtures;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.codes.Severity;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.ReviewWarning;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class ReviewTest {
    private static final String THREE =
            "'methods':[{'name':'Paid','model':{'type':'chain-ladder','tail':{'factor':1.03}}},"
                    + "{'name':'Incurred','model':{'type':'chain-ladder','layer':'incurred'}},"
                    + "{'name':'BF','model':{'type':'bornhuetter-ferguson','expectedLossRatio':0.7}}]";
    private static final String MIXED = "'selections':[{'weights':{'Paid':0.25,'Incurred':0.75}},"
            + "{'origins':['2023'],'weights':{'BF':1},'note':'Young'},{'origins':['2020'],'ultimate':1500,'note':'A large claim'}]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'consensus'}",
                "{'type':'chain-ladder','tail':{'curve':'exponential'}}",
                "{'type':'chain-ladder','layer':'incurred','tail':{'factor':1.02}}",
                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'layer':'incurred'}",
                "{'type':'cape-cod'}",
                "{'type':'cross-classified'}",
                "{'type':'growth-curve','curve':'loglogistic'}",
                "{'type':'credibility'}",
                "{'type':'incremental-additive'}",
                "{'type':'bootstrap','simulations':200}",
                "{'type':'bootstrap','simulations':200,'layer':'incurred'}"
            })
    void aReviewOfOneMethodIsItsEstimate(String model) {
        String options = "{'discountRates':[0.02,0.04]}";
        for (ObjectNode triangle : List.of(noisy(1, 96), noisy(2, 84, 6, 6), noisy(3, 72, 12, 3))) {
            Estimate estimate = Fixtures.estimate(Fixtures.triangle(triangle.toString()), model, options);
            Review review =
                    review(book(only(model) + ",'risk':" + model + ",'options':" + options, segment("a", triangle)));

            assertSame(review.total(), estimate.total());
            assertClose(review.total().discounted(), estimate.discounted().reserve());
            for (int k = 0; k < estimate.total().quantiles().size(); k++) {
                assertClose(
                        review.total().quantiles().get(k).reserve(),
                        estimate.total().quantiles().get(k).reserve());
            }
            for (int origin = 0; origin < estimate.origins().size(); origin++) {
                assertSame(
                        review.segments().get(0).origins().get(origin),
                        estimate.origins().get(origin));
            }
            assertThat(review.calendar()).hasSameSizeAs(estimate.calendar());
            for (int period = 0; period < estimate.calendar().size(); period++) {
                assertClose(
                        review.calendar().get(period).amount(),
                        estimate.calendar().get(period).amount());
                assertThat(review.calendar().get(period).date())
                        .isEqualTo(estimate.calendar().get(period).date());
            }
        }
    }

    @Test
    void aMethodTakesItsAdjustments() {
        String settings =
                "'model':{'type':'chain-ladder'},'adjustments':[{'type':'inflation','pastRates':[0.02],'futureRates':[0.1]}]";
        Estimate estimate =
                Fixtures.compute(EstimateRequest.class, "{'triangle':" + noisy(1, 96) + "," + settings + "}");
        Review review = review(book(
                "'methods':[{'name':'M'," + settings + "},{'name':'Plain','model':{'type':'chain-ladder'}}]",
                segment("a", noisy(1, 96))));

        assertClose(review.total().reserve(), estimate.total().reserve());
        assertThat(review.segments().get(0).methods().get(1).total().ultimate())
                .isLessThan(review.total().ultimate() - 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {96, 99, 102, 105})
    void thePartsAddUpByOriginSegmentAndPeriod(int months) {
        Review review = review(book(
                THREE + ",'options':{'discountRates':[0.03],'detail':'full'}",
                segment("yearly", noisy(1, months), MIXED),
                segment("quarterly", noisy(2, months, 3, 3)),
                segment("mixed", noisy(3, months, 12, 3), MIXED)));

        assertAddUp(review.segments().stream().map(SegmentResult::total).toList(), review.total());
        assertClose(sum(review.calendar(), CashFlow::amount), review.total().reserve());
        assertThat(review.calendar().get(0).months()).isEqualTo(12);
        assertClose(
                review.calendar().get(0).amount(),
                review.segments().stream()
                        .flatMap(segment -> segment.calendar().stream())
                        .filter(flow -> flow.months() <= 12)
                        .mapToDouble(CashFlow::amount)
                        .sum());
        for (SegmentResult segment : review.segments()) {
            assertAddUp(segment.origins(), segment.total());
            assertClose(
                    sum(segment.calendar(), CashFlow::amount), segment.total().reserve());
            double length = segment.calendar().get(0).months();
            assertClose(
                    sum(segment.calendar(), flow -> flow.amount() * Math.pow(1.03, -(flow.months() - length / 2) / 12)),
                    segment.total().discounted());
            for (int origin = 0; origin < segment.origins().size(); origin++) {
                ReviewFigures figures = segment.origins().get(origin);
                assertClose(
                        figures.paid() + figures.caseReserve() + figures.ibnr() + figures.unearned(),
                        figures.ultimate());
                assertClose(Vectors.sum(segment.payments().rows()[origin]), figures.reserve());
            }
        }
    }

    @Test
    void laterSelectionsWinAndCarryTheirNotes() {
        SegmentResult segment = review(book(THREE, segment("a", noisy(1, 96), MIXED)))
                .segments()
                .get(0);

        assertClose(
                segment.origins().get(6).ultimate(),
                0.25 * ultimateOf(segment, 0, 6) + 0.75 * ultimateOf(segment, 1, 6));
        assertClose(segment.origins().get(7).ultimate(), ultimateOf(segment, 2, 7));
        assertThat(segment.origins().get(4).ultimate()).isEqualTo(1500);
        assertThat(segment.origins())
                .extracting(ReviewFigures::note)
                .containsExactly(null, null, null, null, "A large claim", null, null, "Young");
        assertThat(segment.origins())
                .filteredOn(origin -> origin.ultimateSet() != null)
                .extracting(ReviewFigures::origin)
                .containsExactly("2020");
    }

    @Test
    void aSetUltimateIsPaidAsTheWeightsBeforeItWouldPay() {
        String settings = only("{'type':'chain-ladder'}") + ",'options':{'detail':'full'}";
        SegmentResult plain =
                review(book(settings, segment("a", noisy(1, 96)))).segments().get(0);
        SegmentResult set = review(
                        book(
                                settings,
                                segment(
                                        "a",
                                        noisy(1, 96),
                                        "'selections':[{'origins':['2021'],'ultimate':2000},{'origins':['2016'],'ultimate':1300}]")))
                .segments()
                .get(0);

        double scale = set.origins().get(5).reserve() / plain.origins().get(5).reserve();
        for (int period = 0; period < plain.calendar().size(); period++) {
            assertClose(set.payments().at(5, period), scale * plain.payments().at(5, period));
        }
        assertClose(set.payments().at(0, 0), 1300 - set.origins().get(0).paid());
    }

    @Test
    void theUnearnedPartIsShownAndLeftOut() {
        String settings = only("{'type':'chain-ladder'}") + ",'risk':{'type':'chain-ladder'}";
        Review earned = review(book(settings, segment("a", noisy(1, 99))));
        Review whole = review(book(settings + ",'includeUnearned':true", segment("a", noisy(1, 99))));
        ReviewFigures newest = earned.segments().get(0).origins().get(8);

        assertClose(newest.unearned(), 0.75 * newest.ultimate());
        assertThat(newest.standardError())
                .isLessThan(whole.segments().get(0).origins().get(8).standardError() / 4);
        assertClose(earned.total().unearned(), newest.unearned());
        assertClose(whole.total().unearned(), newest.unearned());
        assertClose(whole.total().reserve() - earned.total().reserve(), newest.unearned());
        assertThat(codes(earned.warnings()))
                .contains("unearned-left-out")
                .doesNotContain("risk-shifted", "exposure-looks-earned");
    }

    @Test
    void aPremiumThatIsOnlyEarnedSoFarIsQuestioned() {
        ObjectNode triangle = noisy(1, 99);
        triangle.withArray("exposure").set(8, 530.0);

        assertThat(codes(review(book("", segment("a", triangle))).warnings())).contains("exposure-looks-earned");
    }

    @Test
    void aLargeEarlyClaimThatTheMethodIgnoresIsQuestioned() {
        String settings = only("{'type':'expected-loss','layer':'incurred','expectedLossRatio':0.7}");
        ObjectNode triangle = noisy(1, 99);
        assertThat(codes(review(book(settings, segment("a", triangle))).warnings()))
                .doesNotContain("earned-below-known");

        ((ArrayNode) triangle.get("incurred").get(8)).set(0, 900.0);
        assertThat(codes(review(book(settings, segment("a", triangle))).warnings()))
                .contains("earned-below-known");
    }

    @Test
    void theDefaultMethodsFollowTheData() {
        ObjectNode paidAlone = noisy(1, 96).remove(List.of("incurred", "exposure"));
        Review review = review(book("", segment("all", noisy(2, 96)), segment("paid", paidAlone)));

        assertThat(review.segments().get(0).methods())
                .extracting(MethodResult::name)
                .containsExactly(
                        "Consensus",
                        "Paid chain ladder",
                        "Paid Cape Cod",
                        "Incurred chain ladder",
                        "Incurred Cape Cod");
        assertThat(review.segments().get(1).methods())
                .extracting(MethodResult::name)
                .containsExactly("Consensus", "Paid chain ladder");
        assertThat(review.segments().get(1).origins().get(0).weights()).isEqualTo(Map.of("Consensus", 1.0));
        assertThat(review.total().ibnr()).as("a total is never short").isNull();
        assertThat(review.total().exposure()).isNull();
        assertThat(codes(review.warnings())).contains("correlation-assumed");
    }

    @Test
    void aFailingMethodStopsItsSegmentOnlyIfItHasWeight() {
        ObjectNode paidAlone = noisy(1, 96).remove(List.of("incurred"));
        Review unweighted =
                review(book(THREE, segment("a", paidAlone, "'selections':[{'weights':{'Paid':1,'Incurred':0}}]")));
        Review weighted = review(book(THREE, segment("fine", noisy(2, 96)), segment("a", paidAlone, MIXED)));

        assertThat(unweighted.total()).isNotNull();
        assertThat(unweighted
                        .segments()
                        .get(0)
                        .methods()
                        .get(1)
                        .problem()
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/segments/0/triangle/incurred");
        assertThat(weighted.total()).isNull();
        assertThat(weighted.calendar()).isEmpty();
        assertThat(weighted.segments().get(0).total()).isNotNull();
        assertThat(weighted.segments().get(1).problem().errors().get(0).pointer())
                .isEqualTo("/segments/1/triangle/incurred");
        assertThat(weighted.segments().get(1).methods().get(0).total())
                .as("the methods that work")
                .isNotNull();
    }

    @Test
    void aSegmentWithoutBusinessAddsNothingAndOneWithoutCellsFailsInPlace() {
        String basis = "'riskAdjustment':{'costOfCapital':0.06},'options':{'discountRates':[0.03]}";
        ObjectNode zeros = Books.triangle(96, 12, 12, (start, age) -> 0, (start, age) -> 0);
        Review alone = review(book(basis, segment("a", noisy(1, 96))));
        Review both =
                review(book(basis, segment("a", noisy(1, 96)), segment("none", zeros.remove(List.of("exposure")))));
        Review broken = review(
                book("", segment("a", noisy(1, 96)), "{'id':'none','triangle':{'basis':'cumulative','values':[]}}"));

        assertClose(both.total().reserve(), alone.total().reserve());
        assertClose(
                both.total().quantiles().get(5).reserve(),
                alone.total().quantiles().get(5).reserve());
        assertClose(
                both.total().riskAdjustment().amount(),
                alone.total().riskAdjustment().amount());
        assertThat(broken.total()).isNull();
        assertThat(broken.segments().get(1).problem().errors().get(0).pointer())
                .isEqualTo("/segments/1/triangle/values");
    }

    @Test
    void aSegmentAnswersTheSameAloneAndWithTotalsOnly() {
        String settings = THREE + ",'risk':{'type':'bootstrap','simulations':200},'riskAdjustment':{'level':0.75}";
        String second = segment("b", noisy(2, 99), MIXED);
        Review both = review(book(settings, segment("a", noisy(1, 99)), second));
        Review totals = review(book(settings + ",'options':{'detail':'totals'}", segment("a", noisy(1, 99)), second));

        assertThat(withoutAllocation(review(book(settings, second)).segments().get(0)))
                .isEqualTo(withoutAllocation(both.segments().get(1)));
        assertThat(totals.total()).isEqualTo(both.total());
        assertThat(totals.segments().get(0).origins()).isEmpty();
    }

    @Test
    void aWarningThatMethodsShareIsGivenOnce() {
        String heavy = "'tail':{'factor':2.5}";
        String methods =
                "'methods':[{'name':'Plain','model':{'type':'chain-ladder'}},{'name':'A','model':{'type':'chain-ladder',"
                        + heavy + "}},{'name':'B','model':{'type':'cape-cod','pattern':{" + heavy + "}}}]";
        Review review = review(book(
                methods,
                segment("motor", noisy(1, 96), "'selections':[{'weights':{'B':1}}]"),
                segment("fire", noisy(2, 96))));

        assertThat(review.warnings())
                .filteredOn(warning -> warning.code().equals("heavy-tail"))
                .extracting(
                        ReviewWarning::segment,
                        ReviewWarning::methods,
                        ReviewWarning::severity,
                        warning ->
                                warning.message().substring(0, warning.message().indexOf(':')))
                .containsExactly(
                        tuple("motor", List.of("A", "B"), Severity.CAUTION, "motor (A, B)"),
                        tuple("fire", List.of("A", "B"), Severity.NOTE, "fire (A, B)"));
    }

    private static double ultimateOf(SegmentResult segment, int method, int origin) {
        return segment.methods().get(method).origins().get(origin).ultimate();
    }

    private static void assertSame(ReviewFigures figures, Reserve reserve) {
        assertClose(figures.paid(), reserve.latest());
        assertClose(figures.reserve(), reserve.reserve());
        assertClose(figures.ultimate(), reserve.ultimate());
        assertClose(figures.ibnr(), reserve.ibnr());
        assertClose(figures.lossRatio(), reserve.lossRatio());
        assertClose(figures.standardError(), reserve.standardError());
    }

    private static void assertAddUp(List<ReviewFigures> parts, ReviewFigures total) {
        List<ToDoubleFunction<ReviewFigures>> figures = List.of(
                ReviewFigures::exposure,
                ReviewFigures::paid,
                ReviewFigures::incurred,
                ReviewFigures::caseReserve,
                ReviewFigures::ibnr,
                ReviewFigures::reserve,
                ReviewFigures::ultimate,
                ReviewFigures::unearned,
                ReviewFigures::discounted);
        figures.forEach(figure -> assertClose(sum(parts, figure), figure.applyAsDouble(total)));
    }

    /** Only its part of the book's risk adjustment depends on the other segments. */
    private static JsonNode withoutAllocation(SegmentResult segment) {
        ObjectNode json = Fixtures.MAPPER.valueToTree(segment);
        json.withObject("/total").remove("liability");
        json.withObject("/total/riskAdjustment").remove("allocated");
        json.withObject("/booked").remove("riskAdjustment");
        return json;
    }
}
