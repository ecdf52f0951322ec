package dev.runoff.review;

import static dev.runoff.review.Books.after;
import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.codes;
import static dev.runoff.review.Books.exact;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.paidShare;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.rollForward;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.withoutOldest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.adjustment.Inflation;
import dev.runoff.findings.codes.Severity;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.StepSelection;
import dev.runoff.model.credibility.Credibility;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SelectionSpec;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RollForwardTest {
    private static final String SELECTED =
            "{'type':'chain-ladder','exclude':[{'origin':'2019','development':'24'}],'excludeDiagonals':[6],"
                    + "'steps':[{'development':'24','lastPeriods':3,'note':'Faster lately'}],"
                    + "'tail':{'curve':'exponential','periods':10,'fitFrom':'36','fitTo':'72','attachAt':'72'}}";

    @Test
    void everySettingAndNoteIsCarried() {
        String settings =
                "'note':'Year end','methods':[{'name':'A','model':{'type':'cape-cod','decay':0.8},'note':'Stable'}],"
                        + "'risk':{'type':'bootstrap','simulations':100},'correlation':0.3,'riskAdjustment':{'level':0.8},'includeUnearned':true,'options':{'quantiles':[0.9]}";
        String own = "'note':'Direct only','selections':[{'origins':['2020'],'ultimate':1300,'note':'A large claim'}]";
        String previous = book(settings, segment("a", noisy(1, 96), own));
        ReviewRequest next =
                rollForward(after(book("", segment("a", noisy(1, 84))), previous), segment("a", noisy(1, 108)));

        assertThat(settingsOf(next)).isEqualTo(normalised(book(settings, segment("a", noisy(1, 108), own))));
        assertThat(Fixtures.text(next.previous())).isEqualTo(normalised(previous));
        assertThat(codes(next.warnings())).containsExactly("words-carried", "ultimate-carried");
        assertThat(next.segments().get(0).history())
                .containsExactly(review(previous).segments().get(0).booked());
        assertThat(review(next).change().total().assumptions()).isZero();
    }

    @Test
    void aDroppedOriginMovesNothingToAnotherLabel() {
        String previous = book(
                "'methods':[{'name':'CL','model':" + SELECTED + "},"
                        + "{'name':'BF','model':{'type':'bornhuetter-ferguson','expectedLossRatios':[0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8]}},"
                        + "{'name':'GLM','model':{'type':'cross-classified','shocks':[1,5],'exclude':[{'origin':'2016','development':'24'},{'origin':'2017','development':'24'}]}}]",
                segment(
                        "a",
                        noisy(1, 96),
                        "'selections':[{'origins':['2016'],'ultimate':900,'note':'Commuted'},{'origins':['2016','2023'],'weights':{'BF':1}}]"));
        ReviewRequest next = rollForward(previous, segment("a", withoutOldest(noisy(1, 108))));

        assertThat(next.methods())
                .extracting(MethodSpec::model)
                .containsExactly(
                        Fixtures.model(SELECTED.replace("[6]", "[5]")),
                        Fixtures.model(
                                "{'type':'bornhuetter-ferguson','expectedLossRatios':[0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.8]}"),
                        Fixtures.model(
                                "{'type':'cross-classified','shocks':[4],'exclude':[{'origin':'2017','development':'24'}]}"));
        assertThat(next.segments().get(0).selections())
                .containsExactly(new SelectionSpec(List.of("2023"), Map.of("BF", 1.0), null, null, null));
        assertThat(codes(next.warnings()))
                .contains(
                        "selection-not-carried",
                        "setting-not-carried",
                        "setting-extended",
                        "new-origin-unselected",
                        "dropped-origins");
        assertThat(next.warnings()).anyMatch(warning -> warning.message().contains("Commuted"));
        assertRuns(next);
    }

    @Test
    void aQuarterOnEachSettingGoesToTheStepThatItOverlapsMost() {
        ReviewRequest next = rollForward(book(only(SELECTED), segment("a", noisy(1, 96))), segment("a", noisy(1, 99)));

        assertThat(next.methods().get(0).model())
                .isEqualTo(Fixtures.model(SELECTED.replace("'24'", "'27'")
                        .replace("'36'", "'39'")
                        .replace("'72'", "'75'")
                        .replace("[6]", "[7]")));
        assertThat(codes(next.warnings())).contains("setting-moved");
        assertRuns(next);
    }

    @Test
    void fourQuartersEndWhereOneYearWould() {
        String start = book(only(SELECTED), segment("a", noisy(1, 96)));
        String review = start;
        for (int months = 99; months <= 108; months += 3) {
            ReviewRequest next = rollForward(review, segment("a", noisy(1, months)));
            assertRuns(next);
            review = settingsOf(next);
        }

        assertThat(review).isEqualTo(settingsOf(rollForward(start, segment("a", noisy(1, 108)))));
    }

    @Test
    void ownFactorsKeepTheirAgesAndAreInterpolatedAQuarterOn() {
        String previous = book(only("{'type':'chain-ladder','factors':[2,1.5,null,null]}"), segment("a", exact(60)));
        ReviewRequest quarter = rollForward(previous, segment("a", exact(63)));

        assertThat(pattern(rollForward(previous, segment("a", exact(72)))).factors())
                .containsExactly(2.0, 1.5, null, null, null);
        List<Double> factors = pattern(quarter).factors();
        assertClose(
                factors.get(0),
                paidShare(12) / paidShare(3) * (1 + (paidShare(15) - paidShare(12)) / (paidShare(24) - paidShare(12))));
        assertThat(factors.get(1)).isBetween(1.5, 2.0);
        assertThat(factors.get(2)).isBetween(paidShare(48) / paidShare(36), 1.5);
        assertThat(factors.subList(3, 5)).containsOnlyNulls();
        assertThat(codes(quarter.warnings())).contains("factors-interpolated", "setting-extended");
    }

    @Test
    void aYearlyFactorIsSharedOutOverQuarterlySteps() {
        String previous = book(
                only("{'type':'chain-ladder','steps':[{'development':'12','factor':2,'note':'Benchmark'}]}"),
                segment("a", exact(60)));
        ReviewRequest next = rollForward(previous, segment("a", exact(63, 12, 3)));

        List<StepSelection> steps = pattern(next).steps();
        assertThat(steps).extracting(StepSelection::development).containsExactly("12", "15", "18", "21");
        assertThat(steps).allMatch(step -> step.factor() > 1 && step.note().equals("Benchmark"));
        assertClose(
                steps.stream().mapToDouble(StepSelection::factor).reduce(1, (product, factor) -> product * factor), 2);
        assertRuns(next);
    }

    @Test
    void aTailGrowsWhenTheTriangleEndsEarlier() {
        String previous = book(
                only("{'type':'chain-ladder','tail':{'factor':" + 1 / paidShare(48) + "}}"), segment("a", exact(48)));
        ReviewRequest next = rollForward(previous, segment("a", withoutOldest(exact(51))));

        assertThat(pattern(next).tail().factor()).isCloseTo(1 / paidShare(39), within(0.005));
    }

    @Test
    void priorsAreExtendedOrLeftOutWithAWarning() {
        String previous = book(
                only(
                        "{'type':'credibility','priorMean':[400,300,200,100],'priorMeanSd':[40,30,20,10],'priorSd':[4,3,2,1],'predictionError':'published'}"),
                segment("a", noisy(1, 48)));
        ReviewRequest year = rollForward(previous, segment("a", noisy(1, 60)));
        ReviewRequest quarter = rollForward(previous, segment("a", noisy(1, 51)));

        assertThat(((Credibility) year.methods().get(0).model()).priorMean())
                .containsExactly(400.0, 300.0, 200.0, 100.0, 100.0);
        assertThat(codes(year.warnings())).contains("setting-extended");
        assertThat(quarter.methods().get(0).model()).isEqualTo(Fixtures.model("{'type':'credibility'}"));
        assertThat(codes(quarter.warnings())).contains("priors-not-carried");
        assertThat(review(quarter).warnings())
                .as("the loss of the priors shows as experience")
                .anyMatch(warning ->
                        warning.code().equals("priors-not-carried") && warning.severity() == Severity.CAUTION);
        assertRuns(year);
        assertRuns(quarter);
    }

    @Test
    void aCurvesBasisGetsARowForTheNewColumn() {
        String model =
                "{'type':'credibility','curve':{'basis':[[4],[3],[2],[1]]},'varianceCurve':{'basis':[[4],[3],[2],[1]],'priorMean':[1e-4],'priorCovariance':[[1e-9]]}}";
        ReviewRequest next = rollForward(book(only(model), segment("a", noisy(1, 48))), segment("a", noisy(1, 60)));

        assertThat(Fixtures.text(next.methods().get(0).model()))
                .isEqualTo(Fixtures.text(Fixtures.model(model.replace("[1]]", "[1],[1]]"))));
        assertRuns(next);
    }

    @Test
    void poolingStartsAtTheSameAge() {
        ReviewRequest next = rollForward(
                book(only("{'type':'per-claim-closed','poolFrom':'36'}"), segment("a", noisy(1, 48))),
                segment("a", noisy(1, 51)));

        assertThat(next.methods().get(0).model())
                .isEqualTo(Fixtures.model("{'type':'per-claim-closed','poolFrom':'39'}"));
    }

    @Test
    void ratesOfInflationStayWithTheirYears() {
        String previous = book(
                "'methods':[{'name':'M','model':{'type':'chain-ladder'},'adjustments':[{'type':'inflation','pastRates':[0.08,0.02],'futureRates':[0.05,0.03]}]}]",
                segment("a", noisy(1, 48)));
        Inflation quarter = (Inflation) rollForward(previous, segment("a", noisy(1, 51)))
                .methods()
                .get(0)
                .adjustments()
                .get(0);

        assertThat(rollForward(previous, segment("a", noisy(1, 60)))
                        .methods()
                        .get(0)
                        .adjustments())
                .containsExactly(new Inflation(List.of(0.05, 0.08, 0.02), List.of(0.03)));
        assertClose(1 + quarter.pastRates().get(0), Math.pow(1.05, 0.25) * Math.pow(1.08, 0.75));
        assertClose(1 + quarter.futureRates().get(0), Math.pow(1.05, 0.75) * Math.pow(1.03, 0.25));
    }

    @Test
    void aSharedMethodThatComesOutDifferentlyMovesIntoItsSegment() {
        String previous = book(
                only("{'type':'chain-ladder','tail':{'factor':1.2}}"),
                segment("a", noisy(1, 48)),
                segment("b", noisy(2, 48)));
        ReviewRequest next = rollForward(previous, segment("a", noisy(1, 60)), segment("b", noisy(2, 60)));

        assertThat(next.segments().get(1).methods()).isNotNull().isNotEqualTo(next.methods());
        assertThat(review(next).change().total().assumptions()).isZero();
    }

    @Test
    void aCorrelationMatrixFollowsTheSegments() {
        String previous = book(
                "'correlation':[[1,0.1,0.5],[0.1,1,0.3],[0.5,0.3,1]]",
                segment("a", noisy(1, 48)),
                segment("b", noisy(2, 48)),
                segment("c", noisy(3, 48)));
        ReviewRequest next = rollForward(
                previous, segment("c", noisy(3, 51)), segment("d", noisy(4, 51)), segment("a", noisy(1, 51)));

        assertThat(next.correlation().grid().rows())
                .isDeepEqualTo(new double[][] {{1, 0.2, 0.5}, {0.2, 1, 0.2}, {0.5, 0.2, 1}});
        assertThat(codes(next.warnings())).contains("closed-segments", "new-segment", "setting-extended");
        assertRuns(next);
    }

    @Test
    void aRequestThatCannotRunSaysWhatToEdit() {
        String previous =
                book("", segment("a", noisy(1, 48), "'selections':[{'weights':{'Incurred chain ladder':1}}]"));

        assertThat(codes(rollForward(previous, segment("a", noisy(1, 60).remove(List.of("incurred"))))
                        .warnings()))
                .contains("layers-missing", "needs-editing");
    }

    @Test
    void faultsPointAtTheItemsOrThePreviousReview() {
        String previous = book("", segment("a", noisy(1, 48)));
        String item = segment("a", noisy(1, 60));

        assertThat(Stream.<Runnable>of(
                                () -> rollForward(previous, item, item),
                                () -> rollForward(
                                        previous, segment("a", noisy(1, 60).put("developmentMonths", 5))),
                                () -> rollForward(previous, segment("a", noisy(1, 36))))
                        .map(work -> Fixtures.refusal(work).errors().get(0).pointer()))
                .containsExactly(
                        "/items/1/id",
                        "/items/0/triangle/developmentMonths",
                        "/previous/segments/0/triangle/valuation");
    }

    private static ChainLadder pattern(ReviewRequest request) {
        return (ChainLadder) request.methods().get(0).model();
    }

    private static String normalised(String request) {
        return Fixtures.text(Fixtures.READER.read(Fixtures.json(request), ReviewRequest.class));
    }

    /** Every carried method fits, and the carried settings are the very ones that measure experience. */
    private static void assertRuns(ReviewRequest next) {
        Review review = review(next);
        assertThat(review.segments())
                .allSatisfy(segment -> assertThat(segment.methods())
                        .extracting(MethodResult::problem)
                        .containsOnlyNulls());
        assertThat(review.change().total().assumptions()).isZero();
    }

    private static String settingsOf(ReviewRequest next) {
        return Fixtures.text(next.alone()
                .withSegments(next.segments().stream()
                        .map(segment -> segment.withHistory(null))
                        .toList()));
    }
}
