package dev.runoff.review;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.CashFlows;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A review's figures on a book with a gap, on payments that cancel, and under a risk model that pays sooner. */
class ReviewArithmeticTest {
    private static final String CHAIN_LADDER = "{'type':'chain-ladder'}";
    private static final String POISSON = "{'type':'cross-classified'}";
    /** Each row is 100, 50, 20, 10 times its number, so the gap held 100. */
    private static final String GAP = "{'basis':'incremental','values':[[100,50,20,10],[200,null,40],[300,150],[400]]}";

    @Test
    void aGapCountsOnceInTheUltimateHoweverItIsSelected() {
        String methods = "'risk':" + POISSON + ",'methods':[{'name':'A','model':" + POISSON
                + "},{'name':'B','model':{'type':'cross-classified','criterion':'gamma'}}]";
        String blend = "{'weights':{'A':0.25,'B':0.75}}";
        Review review = Books.review(Books.book(
                methods,
                "{'id':'blend','triangle':" + GAP + ",'selections':[" + blend + "]}",
                "{'id':'set','triangle':" + GAP + ",'selections':[" + blend + ",{'origins':['2'],'ultimate':400}]}"));

        ReviewFigures blended = review.segments().get(0).origins().get(1);
        assertThat(blended.reconstructed()).isCloseTo(100, within(1e-6));
        assertThat(blended.ultimate()).isCloseTo(360, within(1e-6));
        assertThat(review.segments().get(1).origins().get(1).reserve()).isCloseTo(60, within(1e-6));
        assertThat(review.total().reconstructed()).isCloseTo(200, within(1e-6));
    }

    @Test
    void paymentsThatNearlyCancelShareADifferenceByTheirSizes() {
        assertThat(CashFlows.payOut(38, new double[] {100, -80}))
                .containsExactly(new double[] {110, -72}, within(1e-9));
        assertThat(CashFlows.payOut(160, new double[] {100, -20}))
                .containsExactly(new double[] {200, -40}, within(1e-9));
    }

    @Test
    void incurredAmountsAndDatesAreThoseOfTheTriangle() {
        Review review = Books.review(Books.book(Books.only(CHAIN_LADDER), Books.segment("a", Books.exact(96))));

        Books.assertClose(
                review.segments().get(0).origins().get(7).incurred(), Books.ultimate(84) * Books.incurredShare(12));
        assertThat(review.calendar().get(1).date()).isEqualTo("2025-12-31");
    }

    @Test
    void theChangeEndsAtTodaysUltimate() {
        String paid = Books.only(CHAIN_LADDER);
        ObjectNode today = Books.noisy(1, 108);
        ArrayNode oldest = (ArrayNode) today.get("values").get(0);
        oldest.set(7, oldest.get(7).asDouble() + 1);
        Review review = Books.review(Books.after(
                Books.book(paid, Books.segment("a", Books.noisy(1, 96))), Books.book(paid, Books.segment("a", today))));

        Books.assertClose(review.change().total().ultimate(), review.total().ultimate());
        Books.assertClose(review.change().total().restatedPaid(), 1);
    }

    @Test
    void theRiskAdjustmentFollowsThePresentValueOfTheSelection() {
        ObjectNode book = Books.noisy(3, 96);
        Estimate risk = estimate(triangle(book.toString()), CHAIN_LADDER, "{'discountRates':[0.1],'quantiles':[0.75]}");
        ReviewFigures total = Books.review(Books.book(
                        Books.only("{'type':'chain-ladder','tail':{'factor':1.1}}") + ",'risk':" + CHAIN_LADDER
                                + ",'riskAdjustment':{'level':0.75},'options':{'discountRates':[0.1]}",
                        Books.segment("a", book)))
                .total();

        double margin = risk.discounted().quantiles().get(0).reserve()
                        / risk.discounted().reserve()
                - 1;
        Books.assertClose(total.riskAdjustment().amount(), margin * total.discounted());
    }
}
