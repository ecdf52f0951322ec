package dev.runoff.review;

import static dev.runoff.review.Books.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.review.answer.ExplainedReview;
import dev.runoff.review.answer.ExplainedReview.BasisChange;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.ReviewRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingEffectsTest {
    private static final String PREVIOUS = BookedBooks.request(1, 108, 0.03);

    @ParameterizedTest
    @ValueSource(ints = {111, 120})
    void theEffectsOfMethodsAndWeightsAddUpToTheChangeOfAssumptions(int valuation) {
        ExplainedReview explained = explain(BookedBooks.request(1, valuation, 0.03)
                .replace("'factor':1.02", "'factor':1.05")
                .replace("'latest':2,'weights':{'BF':1}", "'latest':3,'weights':{'BF':0.6,'Paid':0.4}")
                .replace("'expectedLossRatio':0.7", "'expectedLossRatio':0.75"));

        assertThat(explained.selections())
                .extracting(change -> change.getClass().getSimpleName())
                .contains("MethodChange", "ChoiceChange");
        for (SegmentResult segment : explained.review().segments().stream()
                .filter(each -> !each.origins().isEmpty())
                .toList()) {
            assertThat(explained.selections().stream()
                            .filter(change -> change.segment().equals(segment.id()))
                            .mapToDouble(change -> change.effect().onEarlier())
                            .sum())
                    .isCloseTo(segment.change().total().assumptions(), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Discount rates|'discountRates':[0.03|'discountRates':[0.01",
                "Risk adjustment|'level':0.75|'costOfCapital':0.06",
                "Correlation|'correlation':0.3|'correlation':0.6",
                "Claims handling expenses|'rate':0.05|'rate':0.07",
                "Reinsurance|'share':0.3,|'share':0.4,"
            })
    void aSettingsEffectIsTheDifferenceBetweenTwoReviews(String setting, String before, String after) {
        String unchanged = BookedBooks.request(1, 120, 0.03);
        ExplainedReview explained = explain(unchanged.replace(before, after));
        Review without = Books.review(unchanged);

        assertThat(explained.basis())
                .extracting(BasisChange::setting)
                .containsExactlyInAnyOrder(setting, "Stated reserve");
        BasisChange change = explained.basis().stream()
                .filter(each -> each.setting().equals(setting))
                .findFirst()
                .orElseThrow();
        assertClose(
                change.gross(),
                explained.review().total().liability() - without.total().liability());
        assertClose(
                change.net(),
                explained.review().net().total().liability()
                        - without.net().total().liability());
    }

    @Test
    void whatARollForwardDoesIsNoChangeOfASetting() {
        String previous = Books.book(
                Books.only(
                        "{'type':'chain-ladder','factors':[2.0,1.4,null,null,null,null,null,null],'tail':{'factor':1.02}}"),
                Books.segment("Motor", Books.noisy(1, 108)));
        ReviewRequest next = Books.rollForward(previous, Books.segment("Motor", Books.noisy(1, 111)));

        ExplainedReview explained = new ReportJob(next).compute(Fixtures.ESTIMATOR);

        assertThat(explained.selections()).isEmpty();
        assertThat(explained.basis()).isEmpty();
    }

    private static ExplainedReview explain(String today) {
        return new ReportJob(
                        Fixtures.MAPPER.readValue(Fixtures.json(Books.after(PREVIOUS, today)), ReviewRequest.class))
                .compute(Fixtures.ESTIMATOR);
    }
}
