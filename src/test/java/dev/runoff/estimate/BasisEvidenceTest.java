package dev.runoff.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasisEvidenceTest {
    /** Payments die away at the given yearly rate, from a short tail to a long one, with a noise of 30%. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.6, 0.8})
    void simulatedBooksShowTheirBasis(double decay) {
        Random random = new Random(7);
        int shown = 0;
        for (int book = 0; book < 50; book++) {
            List<double[]> increments = IntStream.range(0, 10)
                    .mapToObj(origin -> Vectors.of(
                            10 - origin,
                            age -> Math.rint(1000 * Math.pow(decay, age) * Math.exp(0.3 * random.nextGaussian()))))
                    .toList();
            List<double[]> sums = increments.stream()
                    .map(row -> Vectors.of(
                            row.length, age -> Arrays.stream(row, 0, age + 1).sum()))
                    .toList();

            Optional<Basis> ofIncrements = new BasisEvidence(increments).basis();
            shown += ofIncrements.isPresent() ? 1 : 0;
            assertThat(ofIncrements).isNotEqualTo(Optional.of(Basis.CUMULATIVE));
            assertThat(new BasisEvidence(sums).basis()).contains(Basis.CUMULATIVE);
        }
        assertThat(shown).isGreaterThanOrEqualTo(decay < 0.8 ? 50 : 40);
    }

    @Test
    void flatCumulativesThatAreSentAsIncrementsAreDoubted() {
        String values = "'values': [[410,635,656,654,654],[455,705,728,726],[430,666,688],[520,806],[565]]}";

        assertThat(codes("{'basis': 'incremental', " + values)).contains("basis-doubtful");
        assertThat(codes("{'basis': 'cumulative', " + values)).doesNotContain("basis-doubtful");
    }

    private static List<String> codes(String triangle) {
        return Fixtures.warningCodes(Fixtures.estimate(Fixtures.triangle(triangle), "{'type': 'chain-ladder'}"));
    }
}
