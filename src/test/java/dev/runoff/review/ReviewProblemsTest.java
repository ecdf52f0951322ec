package dev.runoff.review;

import static dev.runoff.review.Books.after;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.exact;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.analysis.Admission;
import dev.runoff.problem.Problem;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

class ReviewProblemsTest {
    private static final String METHODS =
            "'methods':[{'name':'A','model':{'type':'chain-ladder'}},{'name':'B','model':{'type':'cape-cod'}}]";
    private static final String ONE = segment("a", noisy(1, 48));
    private static final String TWO = segment("b", noisy(2, 48));

    static Stream<Arguments> faults() {
        ObjectNode undated = noisy(1, 48).remove(List.of("valuation"));
        String laterUndated = segment("a", noisy(1, 60).remove(List.of("valuation")));
        return Stream.of(
                selection("{'weights':{'A':0.5,'B':0.4}}", "/weights", "add up to 0.9"),
                selection("{'weights':{'A':1.5,'B':-0.5}}", "/weights/B", "between 0 and 1"),
                selection("{'weights':{}}", "/weights", "add up to 0"),
                selection("{'weights':{'A':null}}", "/weights/A", "a number"),
                selection("{'weights':{'a/b':1}}", "/weights/a~1b", "its methods are A, B"),
                selection("{'origins':['2017','1999'],'weights':{'A':1}}", "/origins/1", "the labels are 2016"),
                selection("{'origins':[],'weights':{'A':1}}", "/origins", "size"),
                selection("{'ultimate':5}", "/origins", "one origin"),
                selection("{'origins':['2016','2017'],'ultimate':5}", "/origins", "one origin"),
                selection("{'origins':['2016'],'ultimate':5,'weights':{'A':1}}", "/ultimate", "not both"),
                selection("{'origins':['2016']}", "", "selects nothing"),
                Arguments.of(book(""), "/segments", "empty"),
                Arguments.of(book("", ONE, ONE), "/segments/1/id", "repeats"),
                Arguments.of(book("", segment(" ", undated)), "/segments/0/id", "blank"),
                Arguments.of(book(METHODS.replace("'B'", "'A'"), ONE), "/methods/1/name", "repeats"),
                Arguments.of(book("'methods':[]", ONE), "/methods", "size"),
                Arguments.of(
                        book("'selections':[{'origins':['2016'],'ultimate':5}]", ONE, TWO),
                        "/selections/0/ultimate",
                        "2 segments"),
                Arguments.of(
                        book("", ONE, segment("b", noisy(2, 51))), "/segments/1/triangle/valuation", "one valuation"),
                Arguments.of(book("", segment("b", undated), laterUndated), "/segments/1/triangle", "one valuation"),
                Arguments.of(book("'correlation':20", ONE, TWO), "/correlation", "not a percentage"),
                Arguments.of(book("'correlation':'high'", ONE, TWO), "/correlation", "a number"),
                Arguments.of(book("'correlation':-0.6", ONE, TWO, segment("c", undated)), "/correlation", "below -0.5"),
                Arguments.of(book("'correlation':[[1]]", ONE, TWO), "/correlation", "2 rows"),
                Arguments.of(book("'correlation':[[1,0.2],[0.3,1]]", ONE, TWO), "/correlation/1/0", "symmetric"),
                Arguments.of(
                        book("'correlation':[[1,0.9,-0.9],[0.9,1,0.9],[-0.9,0.9,1]]", ONE, TWO, segment("c", undated)),
                        "/correlation",
                        "no correlation matrix"),
                Arguments.of(book("'riskAdjustment':{}", ONE), "/riskAdjustment", "either"),
                Arguments.of(
                        book("'riskAdjustment':{'level':0.7,'costOfCapital':0.06}", ONE), "/riskAdjustment", "either"),
                Arguments.of(book("'riskAdjustment':{'level':75}", ONE), "/riskAdjustment/level", "not a percentage"),
                Arguments.of(
                        after(book("", segment("a", noisy(1, 60))), book("", ONE)),
                        "/previous/segments/0/triangle/valuation",
                        "not before"),
                Arguments.of(
                        after(book("", segment("a", noisy(2, 48))), book("", ONE)),
                        "/previous/segments/0/triangle/valuation",
                        "not before"),
                Arguments.of(
                        after(book("", laterUndated), book("", segment("a", undated))),
                        "/previous/segments/0/triangle",
                        "12 months older"),
                Arguments.of(after(book("", ONE, ONE), book("", laterUndated)), "/previous/segments/1/id", "repeats"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("faults")
    void aFaultIsPointedAt(String request, String pointer, String words) {
        Problem problem = Fixtures.refusal(() -> review(request));

        assertThat(problem.code()).isEqualTo("invalid-request");
        assertThat(problem.errors()).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.message()).contains(words);
        });
    }

    @Test
    void aFaultOfAModelPointsAtTheListThatHoldsIt() {
        String faulty = only("{'type':'chain-ladder','exclude':[{'origin':'1999','development':'12'}]}");
        Review review = review(book(faulty, ONE, segment("b", noisy(2, 48), faulty)));

        assertThat(review.segments())
                .extracting(segment -> segment.problem().errors().get(0).pointer())
                .containsExactly("/methods/0/model/exclude/0/origin", "/segments/1/methods/0/model/exclude/0/origin");
    }

    @Test
    void theLimitsPriceTheWholeReview() {
        String simulated = only("{'type':'bootstrap','simulations':1000000}");
        String[] segments = IntStream.range(0, 200)
                .mapToObj(k -> segment("s" + k, exact(120)))
                .toArray(String[]::new);
        String heavy = book(simulated, segments);

        Admission.check(
                new ReviewJob(Fixtures.READER.read(Fixtures.json(book(simulated, segments[0])), ReviewRequest.class)),
                Limits.DEFAULT);
        assertThat(Fixtures.refusal(() -> review(heavy)).code()).isEqualTo("too-large");
        assertThat(Fixtures.refusal(() -> review(after(heavy, book("", segment("s0", exact(132))))))
                        .code())
                .isEqualTo("too-large");
        assertThat(Fixtures.refusal(() -> review(book("'risk':{'type':'bootstrap','simulations':2000000}", ONE)))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/risk/simulations");
    }

    @Test
    void theDeadlineEndsTheWholeReview() {
        assertThat(Fixtures.refusal(() -> Deadline.within(Duration.ofSeconds(-1), () -> review(book("", ONE, TWO))))
                        .code())
                .isEqualTo("deadline-exceeded");
    }

    private static Arguments selection(String selection, String pointer, String words) {
        return Arguments.of(
                book(METHODS, segment("a", noisy(1, 48), "'selections':[" + selection + "]")),
                "/segments/0/selections/0" + pointer,
                words);
    }
}
