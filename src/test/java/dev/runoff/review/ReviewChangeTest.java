package dev.runoff.review;

import static dev.runoff.review.Books.after;
import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.exact;
import static dev.runoff.review.Books.incurredShare;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.paidShare;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.rollForward;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static dev.runoff.review.Books.ultimate;
import static dev.runoff.review.Books.withoutOldest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.triangle.CellLabel;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class ReviewChangeTest {
    private static final String PAID = only("{'type':'chain-ladder'}");
    private static final String BLEND = "'methods':[{'name':'Paid','model':{'type':'chain-ladder'}},"
            + "{'name':'Incurred','model':{'type':'chain-ladder','layer':'incurred'}},"
            + "{'name':'BF','model':{'type':'bornhuetter-ferguson','expectedLossRatio':0.7}}],"
            + "'selections':[{'weights':{'Paid':0.5,'Incurred':0.5}},{'origins':['2022','2023'],'weights':{'BF':1}}]";

    @ParameterizedTest
    @ValueSource(ints = {96, 99})
    void aReviewAgainstItselfHasNoChange(int months) {
        String request = book(
                BLEND,
                segment("a", noisy(1, months)),
                segment(
                        "b",
                        noisy(2, months, 12, 3),
                        only(
                                "{'type':'chain-ladder','exclude':[{'origin':'2018','development':'15'}],'excludeDiagonals':[9],"
                                        + "'steps':[{'development':'15','factor':1.2}],'tail':{'factor':1.05}}"),
                        "'selections':[]"));
        Review review = review(after(request, request));

        UltimateChange.Movement total = review.change().total();
        assertThat(List.of(
                        total.experience(),
                        total.assumptions(),
                        total.newOrigins(),
                        total.actualPaid(),
                        total.expectedPaid(),
                        total.expectedIncurred()))
                .containsOnly(0.0);
        assertClose(total.previousUltimate(), review.total().ultimate());
    }

    @ParameterizedTest
    @CsvSource({"96,108,12", "96,99,12", "99,102,12", "105,108,12", "96,120,12", "96,99,3", "99,111,3"})
    void dataThatFollowThePatternGiveNoExperience(int before, int now, int developmentMonths) {
        for (String settings : List.of(BLEND, "")) {
            Review review = review(after(
                    book(settings, segment("a", exact(before, 12, developmentMonths))),
                    book(settings, segment("a", exact(now, 12, developmentMonths)))));

            assertThat(review.change().months()).isEqualTo(now - before);
            boolean interpolated = (now - before) % developmentMonths != 0;
            for (UltimateChange.Movement origin : review.change().origins()) {
                assertClose(origin.experience(), 0);
                assertClose(origin.assumptions(), 0);
                double allowed = interpolated ? 0.01 * origin.ultimate() : 1e-7;
                assertThat(origin.expectedPaid()).isCloseTo(origin.actualPaid(), within(allowed));
                assertThat(origin.expectedIncurred()).isCloseTo(origin.actualIncurred(), within(2 * allowed));
            }
            assertThat(codes(review.warnings()).contains("ages-shifted")).isEqualTo(interpolated);
            assertThat(codes(review.warnings())).doesNotContain("restated-history", "valuations-disagree");
        }
    }

    /** The triangle ends before the claims do, so the previous tail holds development that today's triangle shows. */
    @ParameterizedTest
    @ValueSource(ints = {51, 60, 72})
    void aFixedTailIsNotCountedTwice(int now) {
        String settings = only("{'type':'chain-ladder','tail':{'factor':" + 1 / paidShare(48) + "}}");
        Review review = review(rollForward(book(settings, segment("a", exact(48))), segment("a", exact(now))));

        assertClose(review.change().total().experience(), 0);
        assertClose(review.change().total().assumptions(), 0);
        assertClose(review.segments().get(0).origins().get(0).ultimate(), ultimate(0));
    }

    @Test
    void aNewLossRatioIsAnAssumptionAndAnExtraPaymentIsExperience() {
        String method = "{'type':'bornhuetter-ferguson','expectedLossRatio':%s,'pattern':{'exclude':[%s]}}";
        ObjectNode today = exact(108);
        ((ArrayNode) today.get("values").get(7)).set(1, ultimate(84) * paidShare(24) + 50);
        String previous = book(only(method.formatted(0.7, "")), segment("a", exact(96)));
        UltimateChange.Movement origin = review(
                        after(previous, book(only(method.formatted(0.77, "")), segment("a", today))))
                .change()
                .origins()
                .get(7);

        assertClose(origin.actualPaid() - origin.expectedPaid(), 50);
        assertClose(origin.experience(), 50);
        assertClose(origin.assumptions(), 0.1 * ultimate(84) * (1 - paidShare(24)));
    }

    @Test
    void anIncurredMethodExpectsItsOwnIncurredAmounts() {
        String settings = only("{'type':'bornhuetter-ferguson','layer':'incurred','expectedLossRatio':1.4}");
        Review review =
                review(after(book(settings, segment("a", exact(96))), book(settings, segment("a", exact(108)))));

        assertClose(
                review.change().origins().get(7).expectedIncurred(),
                2 * ultimate(84) * (incurredShare(24) - incurredShare(12)));
    }

    @Test
    void aWildIncurredFactorDoesNotInflateTheExpectedAmount() {
        ObjectNode wild = exact(96);
        ((ArrayNode) wild.get("incurred").get(0)).set(7, 50_000.0);
        Review review = review(after(book(PAID, segment("a", wild)), book(PAID, segment("a", exact(108)))));

        assertThat(review.change().origins().get(1).expectedIncurred()).isCloseTo(0, within(1e-6));
    }

    @Test
    void restatedHistoryIsNamedAndKeptOutOfTheActualPayments() {
        ObjectNode today = exact(108);
        ArrayNode row = (ArrayNode) today.get("values").get(5);
        IntStream.range(1, row.size()).forEach(age -> row.set(age, row.get(age).asDouble() + 30));
        Review review = review(after(book(PAID, segment("a", exact(96))), book(PAID, segment("a", today))));

        UltimateChange.Movement origin = review.change().origins().get(5);
        assertClose(origin.restatedPaid(), 30);
        assertClose(origin.actualPaid(), origin.expectedPaid());
        assertThat(review.warnings())
                .filteredOn(warning -> warning.code().equals("restated-history"))
                .singleElement()
                .extracting(ReviewWarning::cells)
                .isEqualTo(List.of(new CellLabel("2021", "24"), new CellLabel("2021", "36")));
    }

    @ParameterizedTest
    @CsvSource({"1,96,108", "2,96,99", "3,99,102", "4,105,108", "5,99,123"})
    void theCausesAddUpWhateverComesAndGoes(int seed, int before, int now) {
        String previous = book(
                BLEND + ",'includeUnearned':" + (seed % 2 == 1),
                segment("kept", noisy(seed, before)),
                segment("window", noisy(seed + 10, before)),
                segment("restated", noisy(seed + 20, before)),
                segment("finer", noisy(seed + 50, before)),
                segment("closed", noisy(seed + 30, before)));
        Review last = review(previous);
        Review review = review(after(
                previous,
                book(
                        only("{'type':'cape-cod'}"),
                        segment("new", noisy(seed + 40, now)),
                        segment("window", withoutOldest(noisy(seed + 10, now))),
                        segment("kept", noisy(seed, now)),
                        segment("restated", noisy(seed + 21, now)),
                        segment("finer", noisy(seed + 50, now, 12, 3)))));

        review.segments().forEach(segment -> assertExplains(segment.change(), segment.total()));
        assertExplains(review.change(), review.total());
        UltimateChange.Movement total = review.change().total();
        assertClose(
                total.previousUltimate() + total.droppedOrigins() + total.closedSegments(),
                last.total().ultimate());
        assertClose(
                total.droppedOrigins(), last.segments().get(1).origins().get(0).ultimate());
        assertClose(total.closedSegments(), last.segments().get(4).total().ultimate());
        assertClose(total.newSegments(), review.segments().get(0).total().ultimate());
        assertClose(
                total.experience(),
                sum(review.segments(), segment -> segment.change().total().experience()));
        assertClose(review.change().reserve().opening(), last.total().reserve());
        assertThat(codes(review.warnings())).contains("new-segment", "closed-segments", "dropped-origins");
    }

    @Test
    void withoutDatesTheOriginsAgesGiveTheMonths() {
        Review review = review(after(
                book(PAID, segment("a", exact(96).remove(List.of("valuation")))),
                book(PAID, segment("a", exact(99).remove(List.of("valuation"))))));

        assertThat(review.change().months()).isEqualTo(3);
    }

    @Test
    void datesThatContradictTheAgesAreQuestioned() {
        Review review = review(after(
                book(PAID, segment("a", exact(96))),
                book(PAID, segment("a", exact(99).put("firstAgeMonths", 12)))));

        assertThat(review.change().months()).isEqualTo(3);
        assertThat(codes(review.warnings())).contains("valuations-disagree");
    }

    @Test
    void originsOfAnotherLengthAreAllNew() {
        Review review = review(rollForward(book(BLEND, segment("a", exact(96))), segment("a", exact(99, 3, 3))));

        assertExplains(review.change(), review.total());
        assertClose(review.change().total().newOrigins(), review.total().ultimate());
        assertThat(codes(review.warnings())).contains("no-common-origins");
    }

    @Test
    void settingsThatFailOnTodaysDataLeaveTheReserveStanding() {
        Review review = review(after(
                book(BLEND, segment("a", exact(96))),
                book(PAID, segment("a", exact(108).remove(List.of("incurred"))))));

        assertThat(review.total().reserve()).isPositive();
        assertThat(review.change()).isNull();
        assertThat(codes(review.warnings())).contains("change-unavailable");
    }

    @Test
    void thePreviousReviewsOwnPreviousIsIgnored() {
        String previous = after(book("'correlation':7", segment("a", exact(120))), book(PAID, segment("a", exact(96))));

        assertThat(review(after(previous, book(PAID, segment("a", exact(108)))))
                        .change()
                        .months())
                .isEqualTo(12);
    }

    private static void assertExplains(UltimateChange change, ReviewFigures today) {
        UltimateChange.Movement total = change.total();
        double movement = total.experience() + total.assumptions() + total.newOrigins();
        assertClose(total.previousUltimate() + movement, today.ultimate());
        UltimateChange.ReserveWalk walk = change.reserve();
        assertClose(walk.opening() - walk.dropped() - walk.paid() + walk.unearned() + movement, today.reserve());
        assertClose(walk.closing(), today.reserve());
        List<ToDoubleFunction<UltimateChange.Movement>> figures = List.of(
                UltimateChange.Movement::previousUltimate,
                UltimateChange.Movement::experience,
                UltimateChange.Movement::assumptions,
                UltimateChange.Movement::expectedPaid,
                UltimateChange.Movement::actualPaid);
        figures.forEach(figure -> assertClose(sum(change.origins(), figure), figure.applyAsDouble(total)));
    }
}
