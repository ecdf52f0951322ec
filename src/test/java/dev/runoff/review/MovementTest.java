package dev.runoff.review;

import static dev.runoff.review.Books.after;
import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.exact;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.rollForward;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static dev.runoff.review.Books.withoutOldest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.review.answer.GroupResult;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.ReviewRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class MovementTest {
    private static final String LADDER = only("{'type':'chain-ladder'}") + ",'risk':{'type':'chain-ladder'}";
    private static final String RATES = LADDER + ",'options':{'discountRates':[0.04]}";
    private static final List<Function<LiabilityMovement, MovementLine>> PARTS = List.of(
            LiabilityMovement::presentValue,
            LiabilityMovement::expenses,
            LiabilityMovement::riskAdjustment,
            LiabilityMovement::total);

    @ParameterizedTest
    @CsvSource({"1, 96, 108", "2, 96, 99", "3, 99, 102", "4, 105, 108"})
    void everyMovementAddsUpAndRunsFromOneLiabilityToTheNext(int seed, int then, int now) {
        String previous = BookedBooks.request(
                seed,
                then,
                0.02,
                segment("Gone", noisy(8, then), "'tags':{'Line':'Marine','Entity':'North'}", "'ceded':{'share':0.5}"),
                segment("Moved", noisy(7, then), "'tags':{'Line':'Motor','Entity':'North'}"));
        Review before = review(previous);
        Review today = review(after(
                previous,
                BookedBooks.request(
                        seed,
                        now,
                        0.035,
                        segment("New", noisy(9, now), "'tags':{'Line':'Motor','Entity':'North'}"),
                        segment(
                                "Moved",
                                withoutOldest(noisy(7, now)),
                                "'tags':{'Line':'Liability','Entity':'North'}",
                                "'ceded':{'share':0.1}"))));

        for (Side side : Side.values()) {
            Stream.of(List.of(today), today.segments(), today.groups())
                    .<Sided>flatMap(List::stream)
                    .forEach(part -> {
                        PARTS.stream()
                                .map(line -> line.apply(part.movement(side)))
                                .forEach(line -> assertClose(
                                        line.opening()
                                                + line.restated()
                                                + line.transferred()
                                                + line.currentService()
                                                + line.pastService()
                                                - line.paid()
                                                + line.unwind()
                                                + line.rateChange(),
                                        line.closing()));
                        assertClose(
                                part.movement(side).total().closing(),
                                part.figures(side).liability());
                    });
            assertClose(
                    today.movement(side).total().opening(), before.figures(side).liability());
            assertClose(
                    sum(
                            today.groups(),
                            group -> group.tag().equals("Line")
                                    ? group.movement(side).total().pastService()
                                    : 0),
                    today.movement(side).total().pastService());
            for (GroupResult old : before.groups()) {
                assertClose(
                        sum(
                                today.groups(),
                                group -> group.tag().equals(old.tag())
                                                && group.value().equals(old.value())
                                        ? group.movement(side).total().opening()
                                        : 0),
                        old.figures(side).liability());
            }
        }
        assertThat(today.movement(Side.GROSS).presentValue().rateChange()).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"96, 108, 12, 12", "96, 99, 3, 3", "96, 99, 12, 3", "99, 102, 12, 3"})
    void dataThatFollowThePatternGiveNoPastService(int then, int now, int originMonths, int developmentMonths) {
        String ceded = "'ceded':{'share':0.3}";
        Review review = review(after(
                book(RATES, segment("a", exact(then, originMonths, developmentMonths), ceded)),
                book(RATES, segment("a", exact(now, originMonths, developmentMonths), ceded))));

        for (Side side : Side.values()) {
            assertClose(review.movement(side).presentValue().pastService(), 0);
            assertClose(review.movement(side).presentValue().rateChange(), 0);
            assertThat(review.movement(side).presentValue().currentService()).isPositive();
        }
    }

    /** Each year's payments are taken to fall at its middle, and a quarter on that middle has moved. */
    @Test
    void yearlyColumnsLeaveLittlePastServiceAfterAQuarter() {
        MovementLine line = review(after(book(RATES, segment("a", exact(96))), book(RATES, segment("a", exact(99)))))
                .movement(Side.GROSS)
                .presentValue();

        assertThat(line.pastService()).isCloseTo(0, within(0.002 * line.opening()));
    }

    @Test
    void aNewSegmentsOldPaymentsAreNotThisPeriods() {
        String previous = book(RATES, segment("a", noisy(1, 96)));
        Review alone = review(after(previous, book(RATES, segment("a", noisy(1, 108)))));
        Review joined = review(after(previous, book(RATES, segment("a", noisy(1, 108)), segment("b", noisy(2, 108)))));
        ReviewFigures added = joined.segments().get(1).total();

        assertClose(
                joined.movement(Side.GROSS).total().paid(),
                alone.movement(Side.GROSS).total().paid());
        assertClose(joined.movement(Side.GROSS).total().transferred(), added.liability());
        assertClose(joined.change().reserve().paidBefore(), added.paid());
    }

    @Test
    void aStormSinceTheLastReviewIsCurrentService() {
        String storm =
                "{'id':'Storm','ceded':{'share':0.4},'stated':{'reserve':500,'paid':50,'occurred':'2024-11-03'}}";
        SegmentResult result = review(after(
                        book(RATES, segment("a", noisy(1, 96))), book(RATES, segment("a", noisy(1, 108)), storm)))
                .segments()
                .get(1);

        assertClose(result.movement(Side.GROSS).total().currentService(), 50 + 500 / Math.sqrt(1.04));
        assertClose(result.movement(Side.NET).total().paid(), 30);
        assertClose(result.movement(Side.NET).total().transferred(), 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGapOnALatestDiagonalIsNoService(boolean inPrevious) {
        ObjectNode before = exact(96);
        ObjectNode today = exact(108);
        ArrayNode row = (ArrayNode) (inPrevious ? before : today).get("values").get(5);
        row.setNull(row.size() - 1);
        MovementLine line = review(after(book(RATES, segment("a", before)), book(RATES, segment("a", today))))
                .movement(Side.GROSS)
                .total();

        assertClose(line.pastService(), 0);
        assertClose(
                line.paid(),
                review(after(book(RATES, segment("a", exact(96))), book(RATES, segment("a", exact(108)))))
                        .movement(Side.GROSS)
                        .total()
                        .paid());
    }

    @Test
    void whatWasSignedOffStaysBookedThroughLaterChanges() {
        String settings = RATES + ",'riskAdjustment':{'level':0.75},'expenses':{'rate':0.05}";
        Review signed = review(book(settings, segment("a", noisy(1, 96), "'ceded':{'share':0.3}")));
        String frozen = "'history':[" + Fixtures.text(signed.segments().get(0).booked()) + "]";
        assertThat(codes(review(book(settings, segment("a", noisy(1, 96), "'ceded':{'share':0.3}", frozen)))
                        .warnings()))
                .doesNotContain("differs-from-booked");

        String edited = book(
                settings.replace(
                        "'M','model':{'type':'chain-ladder'",
                        "'M','model':{'type':'chain-ladder','tail':{'factor':1.05}"),
                segment("a", noisy(1, 96), "'ceded':{'share':0.3}", frozen));
        Review next = review(rollForward(edited, segment("a", noisy(1, 108))));

        assertThat(codes(review(edited).warnings())).contains("differs-from-booked");
        for (Side side : Side.values()) {
            assertClose(
                    next.movement(side).total().opening(), signed.figures(side).liability());
            assertClose(
                    next.movement(side).total().restated(),
                    review(edited).figures(side).liability()
                            - signed.figures(side).liability());
        }
        assertClose(
                next.development().ultimates().at(3, 0),
                signed.segments().get(0).origins().get(3).ultimate());
    }

    @Test
    void rollingForwardBuildsTheDevelopmentTableAndRestatesNothing() {
        String request = BookedBooks.request(1, 96, 0.03);
        List<Review> reviews = new ArrayList<>(List.of(review(request)));
        for (int valuation = 99; valuation <= 105; valuation += 3) {
            ReviewRequest next = rollForward(request, items(valuation));
            assertThat(codes(next.warnings())).contains("stated-carried").doesNotContain("needs-editing");
            request = Fixtures.text(next.alone());
            reviews.add(review(next));
        }
        Review last = reviews.get(3);

        assertThat(codes(last.warnings())).doesNotContain("differs-from-booked");
        assertClose(
                last.movement(Side.NET).total().opening(),
                reviews.get(2).net().total().liability());
        assertThat(last.development().valuations())
                .isEqualTo(reviews.stream().map(Review::valuation).toList());
        for (int column = 0; column < reviews.size(); column++) {
            assertClose(
                    last.development()
                            .ultimates()
                            .at(last.development().origins().indexOf("2022"), column),
                    sum(
                            reviews.get(column).segments().subList(0, 3),
                            segment -> segment.origins().get(6).ultimate()));
        }
    }

    @Test
    void anImportedTriangleOfUltimatesIsHistoryAndGivesThePriors() {
        String booked =
                "'bookedUltimates':{'basis':'cumulative','valuation':'2022-12-31','origins':['2021','2022'],'values':[[1300,1350],[1400]]}";
        SegmentResult segment = review(book(
                        "'methods':[{'name':'M','model':{'type':'expected-loss','expectedLossRatio':0.5},'priorFromHistory':true}]",
                        segment("a", noisy(1, 96), booked)))
                .segments()
                .get(0);

        assertThat(segment.development().valuations())
                .extracting(LocalDate::getYear)
                .containsExactly(2021, 2022, 2023);
        assertThat(segment.development().origins())
                .isEqualTo(segment.origins().stream().map(ReviewFigures::origin).toList());
        assertClose(segment.origins().get(5).ultimate(), 1350);
        assertClose(segment.origins().get(6).ultimate(), 1400);
        assertClose(segment.origins().get(7).lossRatio(), 0.5);
    }

    @Test
    void aCededTriangleWithoutASuccessorIsNeverDroppedInSilence() {
        ReviewRequest next = rollForward(
                book(
                        LADDER,
                        segment("a", noisy(1, 96), "'ceded':{'triangle':" + BookedBooks.part(noisy(2, 96), 0.1) + "}")),
                segment("a", noisy(1, 108)));

        assertThat(codes(next.warnings())).contains("needs-editing");
        assertThat(Fixtures.refusedAt(() -> review(next))).isEqualTo("/segments/0/ceded/triangle/valuation");
    }

    /** The new data alone, as an import gives them. */
    private static String[] items(int valuation) {
        return Stream.of(BookedBooks.segments(1, valuation))
                .map(text -> (ObjectNode) Fixtures.MAPPER.readTree(Fixtures.json(text)))
                .filter(item -> item.has("triangle"))
                .map(item -> {
                    JsonNode theirs = item.path("ceded").get("triangle");
                    item.retain("id", "triangle");
                    if (theirs != null) {
                        item.putObject("ceded").set("triangle", theirs);
                    }
                    return item.toString();
                })
                .toArray(String[]::new);
    }
}
