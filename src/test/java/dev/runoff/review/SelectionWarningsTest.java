package dev.runoff.review;

import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.exact;
import static dev.runoff.review.Books.incurredShare;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.paidShare;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.triangle;
import static dev.runoff.review.Books.ultimate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.findings.codes.Severity;
import dev.runoff.review.request.ReviewWarning;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class SelectionWarningsTest {

    private static final String PAID = only("{'type':'chain-ladder'}");

    @Test
    void aSlipInASetUltimateIsQuestioned() {
        assertThat(cautions(exact(96), "{'origins':['2020'],'ultimate':12400}"))
                .contains("reserve-far-from-risk-model");
        assertThat(cautions(exact(96), "{'origins':['2023'],'ultimate':700}")).contains("ultimate-below-incurred");
        assertThat(cautions(exact(96), "{'origins':['2023'],'ultimate':1500}"))
                .doesNotContain("reserve-far-from-risk-model", "ultimate-below-incurred");
    }

    @Test
    void aReserveFarBelowTheCaseReservesIsACaution() {
        ObjectNode strong = triangle(
                96,
                12,
                12,
                (start, age) -> ultimate(start) * paidShare(age),
                (start, age) -> 2 * ultimate(start) * incurredShare(age));

        assertThat(cautions(strong, "")).contains("negative-ibnr");
        assertThat(cautions(exact(96), "")).doesNotContain("negative-ibnr");
    }

    @Test
    void aGeneralEntryThatUndoesASetUltimateIsQuestioned() {
        String set = "{'origins':['2023'],'ultimate':1500,'note':'A large claim'}";
        String general = "{'weights':{'M':1}}";

        assertThat(cautions(exact(96), set + "," + general)).contains("selection-overridden");
        assertThat(cautions(exact(96), general + "," + set)).doesNotContain("selection-overridden");
    }

    @Test
    void aChainLadderOnThreeOddMonthsIsQuestioned() {
        ObjectNode heavy = exact(99);
        ((ArrayNode) heavy.get("values").get(8)).set(0, 2 * ultimate(96) * paidShare(3));

        assertThat(cautions(heavy, "")).contains("unended-origin-out-of-line");
        assertThat(cautions(heavy, "{'origins':['2024'],'ultimate':3000}"))
                .doesNotContain("unended-origin-out-of-line");
        assertThat(cautions(heavy.remove(List.of("exposure")), "")).contains("unended-origin-out-of-line");
        assertThat(cautions(exact(99), "")).doesNotContain("unended-origin-out-of-line");
    }

    @Test
    void onlyTheRiskModelsErrorsAreQuestioned() {
        String prior = "{'type':'bornhuetter-ferguson','expectedLossRatio':0.7}";

        assertThat(Books.codes(
                        review(book(only(prior), segment("a", exact(96)))).warnings()))
                .doesNotContain("prior-taken-as-certain");
        assertThat(Books.codes(review(book(only(prior), segment("a", exact(96), "'risk':" + prior)))
                        .warnings()))
                .contains("prior-taken-as-certain");
    }

    private static List<String> cautions(ObjectNode triangle, String selections) {
        return review(book(PAID, segment("a", triangle, "'selections':[" + selections + "]"))).warnings().stream()
                .filter(warning -> warning.severity() == Severity.CAUTION)
                .map(ReviewWarning::code)
                .toList();
    }
}
