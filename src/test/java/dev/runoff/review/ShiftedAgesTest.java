package dev.runoff.review;

import static dev.runoff.review.Books.after;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.rollForward;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.triangle;
import static dev.runoff.review.Books.ultimate;
import static dev.runoff.review.Books.withoutOldest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.triangle.CellLabel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Quarter-ends on yearly columns, where the ages go from 12, 24 to 3, 15, 27. */
class ShiftedAgesTest {

    /** Accidents spread over a year and paid after an exponential delay. The speed peaks at 12 months, which no cubic sees. */
    private static double share(int age, double delay) {
        int exposed = Math.min(age, 12);
        return (exposed - delay * (Math.exp((exposed - age) / delay) - Math.exp(-age / delay))) / 12;
    }

    private static ObjectNode peaked(int months) {
        return triangle(
                months,
                12,
                12,
                (start, age) -> ultimate(start) * share(age, 24),
                (start, age) -> ultimate(start) * share(age, 10));
    }

    @Test
    void rightFactorsAndTailGiveNoExperienceThroughAYear() {
        List<Double> factors = IntStream.range(1, 10)
                .mapToObj(year -> share(12 * year + 12, 24) / share(12 * year, 24))
                .toList();
        String last = book(
                only("{'type':'chain-ladder','factors':" + factors + ",'tail':{'factor':" + 1 / share(120, 24) + "}}"),
                segment("a", peaked(120)));
        for (int months = 123; months <= 132; months += 3) {
            ReviewRequest next = rollForward(last, segment("a", peaked(months)));
            Review review = review(next);

            assertThat(review.change().origins()).allSatisfy(origin -> {
                assertThat(origin.experience()).isCloseTo(0, within(2e-4 * origin.ultimate()));
                // The oldest origin is in the tail, whose timing no data show.
                double allowed = (origin.origin().equals("2016") ? 1e-3 : 2e-4) * origin.ultimate();
                assertThat(origin.expectedPaid()).isCloseTo(origin.actualPaid(), within(allowed));
                assertThat(origin.expectedIncurred()).isCloseTo(origin.actualIncurred(), within(allowed));
            });
            assertThat(review.segments().get(0).origins().get(10).ultimate()).isCloseTo(ultimate(120), within(0.5));
            assertThat(codes(review.warnings())).doesNotContain("factors-interpolated", "tail-rebased");
            last = Fixtures.text(next.alone());
        }
    }

    @ParameterizedTest
    @CsvSource({"values,24", "incurred,10"})
    void ownFactorsAreCarriedOnANamedLayer(String layer, double delay) {
        String model = "{'type':'chain-ladder','layer':'" + layer + "','factors':[null,"
                + share(36, delay) / share(24, delay) + ",null,null,null,null,null]}";
        ReviewRequest next = rollForward(book(only(model), segment("a", peaked(96))), segment("a", peaked(99)));

        assertThat(((ChainLadder) next.methods().get(0).model()).factors().get(2))
                .isCloseTo(share(39, delay) / share(27, delay), within(1e-9));
        assertThat(codes(next.warnings())).doesNotContain("setting-not-carried");
    }

    @Test
    void theFirstStepIsLeftToTheDataIfTheyShowNothingThen() {
        Books.Development late = (start, age) -> age < 6 ? 0 : ultimate(start) * share(age, 24);
        ReviewRequest next = rollForward(
                book(
                        only("{'type':'chain-ladder','factors':[2,null,null,null]}"),
                        segment("a", triangle(60, 12, 12, late, late))),
                segment("a", triangle(63, 12, 12, late, late)));

        assertThat(((ChainLadder) next.methods().get(0).model()).factors().get(0))
                .isNull();
        assertThat(codes(next.warnings())).contains("setting-not-carried");
    }

    @Test
    void aRestatementInOtherUnitsDoesNotMoveTheExpectedAmounts() {
        String previous = book(only("{'type':'chain-ladder'}"), segment("a", peaked(96)));
        Books.Development thousandfold = (start, age) -> 1000 * ultimate(start) * share(age, 24);
        UltimateChange.Movement restated = review(after(
                        previous, book("", segment("a", triangle(99, 12, 12, thousandfold, thousandfold)))))
                .change()
                .total();
        double actual = review(after(previous, book("", segment("a", peaked(99)))))
                .change()
                .total()
                .actualPaid();

        assertThat(restated.expectedPaid()).isCloseTo(actual, within(0.15 * actual));
    }

    @ParameterizedTest
    @CsvSource({"14,3 6 9 12", "17,15 6 9 12", "20,15 18 9 12", "23,15 18 21 12"})
    void anExclusionFollowsItsLargeClaim(int month, String ages) {
        Books.Development paid =
                (start, age) -> ultimate(start) * share(age, 24) + (start == 36 && age >= month ? 900 : 0);
        String last = book(
                only("{'type':'chain-ladder','exclude':[{'origin':'2019','development':'12'}]}"),
                segment("a", triangle(96, 12, 12, paid, paid)));
        int months = 96;
        for (String age : ages.split(" ", -1)) {
            months += 3;
            ReviewRequest next = rollForward(last, segment("a", triangle(months, 12, 12, paid, paid)));

            assertThat(((ChainLadder) next.methods().get(0).model()).exclude())
                    .containsExactly(new CellLabel("2019", age));
            last = Fixtures.text(next.alone());
        }
    }

    @Test
    void developmentThatDropsOutOfTheTriangleIsQuestioned() {
        ObjectNode cut = noisy(1, 63);
        for (String layer : List.of("values", "incurred")) {
            ((ArrayNode) cut.get(layer).get(0)).remove(5);
        }
        cut.withArray("developments").remove(5);
        String withTail = "{'type':'chain-ladder','tail':{'factor':1.03}}";

        assertThat(warningsAfter("{'type':'chain-ladder'}", withoutOldest(noisy(1, 63))))
                .contains("triangle-ends-earlier");
        assertThat(warningsAfter(withTail, cut)).contains("triangle-ends-earlier");
        assertThat(warningsAfter(withTail, withoutOldest(noisy(1, 63)))).doesNotContain("triangle-ends-earlier");
        assertThat(warningsAfter("{'type':'chain-ladder'}", noisy(1, 63))).doesNotContain("triangle-ends-earlier");
    }

    private static List<String> warningsAfter(String model, ObjectNode today) {
        return codes(review(rollForward(book(only(model), segment("a", noisy(1, 60))), segment("a", today)))
                .warnings());
    }
}
