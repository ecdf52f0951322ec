package dev.runoff.review;

import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.rollForward;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.estimate.CashFlow;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.ScenarioResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class BookedFigureTest {
    private static final String LADDER = only("{'type':'chain-ladder'}") + ",'risk':{'type':'chain-ladder'}";
    private static final List<ToDoubleFunction<ReviewFigures>> AMOUNTS = List.of(
            ReviewFigures::paid,
            ReviewFigures::incurred,
            ReviewFigures::caseReserve,
            ReviewFigures::ibnr,
            ReviewFigures::reserve,
            ReviewFigures::ultimate,
            ReviewFigures::unearned,
            ReviewFigures::discounted);
    private static final List<ToDoubleFunction<ReviewFigures>> TOTALS = Stream.<ToDoubleFunction<ReviewFigures>>concat(
                    AMOUNTS.stream(),
                    Stream.of(ReviewFigures::expenses, ReviewFigures::discountedExpenses, ReviewFigures::liability))
            .toList();

    @Test
    void expensesAndCessionsHaveOnlyTheirShareOfRecoveries() {
        String salvage = "{'basis':'cumulative','values':[[700,1100,1050,1000],[700,1100,1050],[700,1100],[700]]}";
        String theirs = "{'basis':'cumulative','values':[[14,22,21,20],[14,22,21],[14,22],[14]]}";
        String request = "{'segments':[{'id':'A','triangle':" + salvage + ",'ceded':{'share':0.02,'triangle':" + theirs
                + "}}],'options':{'discountRates':[0.03]},'expenses':{'rate':0.05}," + LADDER + "}";
        Review review = review(request);

        assertClose(review.total().discountedExpenses(), 0.05 * review.total().discounted());
        assertClose(review.ceded().total().discounted(), 0.02 * review.total().discounted());
    }

    @ParameterizedTest
    @CsvSource({"1, 96", "2, 99", "3, 102", "4, 105"})
    void grossLessCededIsNetInEveryFigureOriginAndPeriod(int seed, int valuation) {
        Review review = review(BookedBooks.request(seed, valuation, 0.03));

        Stream.of(List.of(review), review.segments(), review.groups())
                .<Sided>flatMap(List::stream)
                .forEach(part -> {
                    TOTALS.forEach(figure -> assertReconciles(
                            figure,
                            part.total(),
                            part.ceded().total(),
                            part.net().total()));
                    assertReconciles(
                            total -> total.riskAdjustment().amount(),
                            part.total(),
                            part.ceded().total(),
                            part.net().total());
                });
        for (SegmentResult segment : review.segments()) {
            for (int origin = 0; origin < segment.origins().size(); origin++) {
                ReviewFigures net = segment.net().origins().get(origin);
                for (ToDoubleFunction<ReviewFigures> figure : AMOUNTS) {
                    assertReconciles(
                            figure,
                            segment.origins().get(origin),
                            segment.ceded().origins().get(origin),
                            net);
                }
                assertClose(net.paid() + net.reserve() + net.unearned(), net.ultimate());
            }
            IntStream.range(0, segment.net().calendar().size())
                    .forEach(period -> assertClose(
                            amount(segment.calendar(), period)
                                    - amount(segment.ceded().calendar(), period),
                            amount(segment.net().calendar(), period)));
            assertClose(
                    sum(segment.ceded().calendar(), CashFlow::amount),
                    segment.ceded().total().reserve());
        }
        assertClose(
                sum(review.net().calendar(), CashFlow::amount),
                review.net().total().reserve());
    }

    @ParameterizedTest
    @CsvSource({"1, 96", "2, 99"})
    void segmentsAndGroupsAddUpToTheBook(int seed, int valuation) {
        Review review = review(BookedBooks.request(seed, valuation, 0.03));

        for (Side side : Side.values()) {
            ReviewFigures book = review.figures(side);
            for (ToDoubleFunction<ReviewFigures> figure : TOTALS) {
                assertClose(
                        sum(review.segments(), segment -> figure.applyAsDouble(segment.figures(side))),
                        figure.applyAsDouble(book));
                for (String tag : List.of("Line", "Entity")) {
                    assertClose(
                            sum(
                                    review.groups(),
                                    group -> group.tag().equals(tag) ? figure.applyAsDouble(group.figures(side)) : 0),
                            figure.applyAsDouble(book));
                }
            }
            assertClose(
                    book.liability(),
                    book.discounted()
                            + book.discountedExpenses()
                            + book.riskAdjustment().amount());
        }
    }

    @Test
    void theRiskAdjustmentIsAllocatedByEachSegmentsPartOfTheVariance() {
        Review review = review(BookedBooks.request(1, 96, 0.03));
        double errors = sum(review.segments(), segment -> segment.total().standardError());

        for (SegmentResult segment : review.segments()) {
            double own = segment.total().standardError();
            assertClose(
                    segment.total().riskAdjustment().allocated(),
                    review.total().riskAdjustment().amount()
                            * own
                            * (0.7 * own + 0.3 * errors)
                            / Math.pow(review.total().standardError(), 2));
        }
    }

    @Test
    void aQuotaShareGivesTheNetFiguresOfASmallerBook() {
        String settings = LADDER
                + ",'correlation':0.3,'riskAdjustment':{'costOfCapital':0.06},'options':{'discountRates':[0.03]}";
        ReviewFigures net = review(
                        book(settings, segment("a", noisy(1, 99), "'ceded':{'share':0.4}"), segment("b", noisy(2, 99))))
                .net()
                .total();
        ReviewFigures smaller = review(book(
                        settings, segment("a", BookedBooks.part(noisy(1, 99), 0.6)), segment("b", noisy(2, 99))))
                .total();

        assertThat(new double[] {
                    net.reserve(), net.discounted(), net.standardError(), net.oneYearError(), net.liability()
                })
                .containsExactly(
                        new double[] {
                            smaller.reserve(),
                            smaller.discounted(),
                            smaller.standardError(),
                            smaller.oneYearError(),
                            smaller.liability()
                        },
                        within(1e-6));
    }

    @Test
    void aSharedPremiumCountsOnceInTotalsAndScenarios() {
        ObjectNode whole = noisy(1, 99);
        Function<Double, ObjectNode> part =
                share -> BookedBooks.part(whole, share).set("exposure", whole.get("exposure"));
        String settings = LADDER + ",'scenarios':[{'name':'Young','lossRatio':0.05,'latest':2}]";
        Review split = review(book(
                settings,
                segment("small", part.apply(0.7), "'sharesExposure':'M'"),
                segment("large", part.apply(0.3), "'sharesExposure':'M'")));
        Review one = review(book(settings, segment("all", whole)));

        assertClose(split.total().lossRatio(), one.total().lossRatio());
        assertClose(
                split.scenarios().get(0).total().reserve(),
                one.scenarios().get(0).total().reserve());
        assertClose(
                one.scenarios().get(0).total().reserve() - one.total().reserve(),
                0.05
                        * (whole.get("exposure").get(7).asDouble()
                                + whole.get("exposure").get(8).asDouble() / 4));
    }

    @Test
    void inflationAndTheSameRiseInRatesCancel() {
        Review review = review(book(
                LADDER + ",'scenarios':[{'name':'Both','inflation':0.03,'discount':0.03}]",
                segment("a", noisy(1, 99), "'ceded':{'share':0.25}")));
        ScenarioResult both = review.scenarios().get(0);

        assertThat(both.total().reserve()).isGreaterThan(1.02 * review.total().reserve());
        assertClose(both.total().discounted(), review.total().reserve());
        assertClose(both.net().total().liability(), review.net().total().liability());
    }

    @Test
    void aSharedPatternIsThatOfEveryMethodWhichUsesIt() {
        String pattern = "'lastPeriods':3,'tail':{'factor':1.01}";
        String methods =
                "'methods':[{'name':'A','model':{'type':'chain-ladder','layer':'incurred'%s}%s},{'name':'B','model':{'type':'cape-cod','layer':'incurred'%s}%s}]";
        String shared = book(
                methods.formatted("", ",'usesPattern':true", "", ",'usesPattern':true"),
                segment("a", noisy(1, 96), "'patterns':{'incurred':{" + pattern + "}}"));
        String apart = book(
                methods.formatted("," + pattern, "", ",'pattern':{" + pattern + "}", ""), segment("a", noisy(1, 96)));

        assertThat(review(shared).segments().get(0).methods())
                .isEqualTo(review(apart).segments().get(0).methods());
        Review later = review(rollForward(shared, segment("a", noisy(1, 99))));
        assertClose(
                later.total().reserve(),
                review(rollForward(apart, segment("a", noisy(1, 99)))).total().reserve());
        assertClose(later.change().total().assumptions(), 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'ceded':{'share':30} | /ceded/share",
                "'ceded':{'shares':[0.1,0.2]} | /ceded/shares",
                "'ceded':{} | /ceded",
                "'ceded':{'share':0.1,'methods':[{'name':'M','model':{'type':'chain-ladder'}}]} | /ceded/methods",
                "'ceded':{'triangle':{'basis':'cumulative','values':[[1,2],[3]]}} | /ceded/triangle/origins",
                "'ceded':{'triangle':{'basis':'cumulative','values':[[1,2],[3]],'valuation':'2020-12-31'}} | /ceded/triangle/valuation",
                "'stated':{'reserve':1} | /triangle",
                "'tags':{'Line':' '} | /tags/Line",
                "'selections':[{'latest':1,'origins':['2016'],'weights':{'M':1}}] | /selections/0/latest",
                "'history':[{'valuation':'2030-12-31'}] | /history/0/valuation",
                "'history':[{'valuation':'2020-12-31','origins':['2016'],'ultimates':[1,2]}] | /history/0/ultimates",
                "'methods':[{'name':'M','model':{'type':'munich'},'usesPattern':true}] | /methods/0/usesPattern",
                "'methods':[{'name':'M','model':{'type':'cape-cod'},'priorFromHistory':true}] | /methods/0/priorFromHistory"
            })
    void aFaultIsPointedAt(String field, String pointer) {
        assertThat(Fixtures.refusedAt(() -> review(book(LADDER, segment("a", noisy(1, 96), field)))))
                .isEqualTo("/segments/0" + pointer);
    }

    @Test
    void faultsBetweenSegmentsArePointedAt() {
        ObjectNode other = noisy(2, 96);
        other.withArray("exposure").set(3, 5.0);

        assertThat(Fixtures.refusedAt(() -> review(book(
                        "",
                        segment("a", noisy(1, 96), "'sharesExposure':'M'"),
                        segment("b", other, "'sharesExposure':'M'")))))
                .isEqualTo("/segments/1/triangle/exposure/3");
        assertThat(Fixtures.refusedAt(
                        () -> review(book("", "{'id':'s','stated':{'reserve':1,'yearlyShares':[0.7,0.2]}}"))))
                .isEqualTo("/segments/0/stated/yearlyShares");
        assertThat(Fixtures.refusedAt(() -> review(book(
                        "'scenarios':[{'name':'S','ultimate':0.1,'tags':{'Line':'None'}}]",
                        segment("a", noisy(1, 96))))))
                .isEqualTo("/scenarios/0/tags");
        assertThat(review(book(
                                "'methods':[{'name':'M','model':{'type':'cape-cod'},'usesPattern':true}]",
                                segment("a", noisy(1, 96), "'patterns':{'paid':{'factors':[2]}}")))
                        .segments()
                        .get(0)
                        .problem()
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/segments/0/patterns/paid/factors");
    }

    private static void assertReconciles(
            ToDoubleFunction<ReviewFigures> figure, ReviewFigures gross, ReviewFigures ceded, ReviewFigures net) {
        assertClose(figure.applyAsDouble(gross) - figure.applyAsDouble(ceded), figure.applyAsDouble(net));
    }

    private static double amount(List<CashFlow> calendar, int period) {
        return period < calendar.size() ? calendar.get(period).amount() : 0;
    }
}
