package dev.runoff.review;

import static dev.runoff.review.Books.assertClose;
import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static dev.runoff.review.Books.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.review.answer.MethodResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class MembersTest {
    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{'type':'inflation','pastRates':[0.05],'futureRates':[0.08]}]"})
    void theMembersOfAConsensusAddUpToIt(String adjustments) {
        ObjectNode triangle = SimulatedClaims.noisy(1, 14).triangle(123, 12, 12);
        String methods = "'methods':[{'name':'Blend','model':{'type':'consensus'},'adjustments':" + adjustments
                + "},{'name':'Ladder','model':{'type':'chain-ladder'}}]";
        List<MethodResult> results =
                review(book(methods, segment("A", triangle))).segments().get(0).methods();
        MethodResult blend = results.get(0);

        assertThat(blend.members())
                .extracting(MethodResult.Member::name)
                .containsExactly("paid-chain-ladder", "paid-cape-cod", "incurred-chain-ladder", "incurred-cape-cod");
        assertClose(sum(blend.members(), MethodResult.Member::weight), 1);
        assertClose(
                sum(blend.members(), member -> member.weight() * member.total().ultimate()),
                blend.total().ultimate());
        IntStream.range(0, 11)
                .forEach(origin -> assertClose(
                        sum(
                                blend.members(),
                                member -> member.weight()
                                        * member.origins().get(origin).ultimate()),
                        blend.origins().get(origin).ultimate()));
        assertThat(blend.members())
                .extracting(member -> member.total().ultimate())
                .doesNotHaveDuplicates();
        assertThat(results.get(1).members()).isNull();
    }
}
