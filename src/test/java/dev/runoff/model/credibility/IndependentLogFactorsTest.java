package dev.runoff.model.credibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.forecast.Variance;
import dev.runoff.model.credibility.LogFactorForecast.WeightedCumulative;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndependentLogFactorsTest {
    private static final int COLUMNS = 9;

    @Test
    void agreesWithTheCovarianceOfEveryPair() {
        RandomDraws draws = new RandomDraws(7, 0);
        for (int trial = 0; trial < 200; trial++) {
            double[] errors = Vectors.of(COLUMNS, column -> 0.2 * draws.uniform() * draws.below(3));
            double[] noises = Vectors.of(COLUMNS, column -> 0.2 * draws.uniform() * draws.below(3));
            List<WeightedCumulative> pieces = randomPieces(draws);
            double[] byOrigin = Vectors.of(6, origin -> 0.5 + 0.5 * draws.below(2));
            double process = 0;
            double parameter = 0;
            for (WeightedCumulative one : pieces) {
                for (WeightedCumulative other : pieces) {
                    double common = Math.exp(overlap(errors, one, other));
                    double own = one.origin() == other.origin()
                            ? Math.expm1(byOrigin[one.origin()] * overlap(noises, one, other))
                            : 0;
                    parameter += one.size() * other.size() * (common - 1);
                    process += one.size() * other.size() * common * own;
                }
            }

            Variance variance = new IndependentLogFactors(errors, noises, byOrigin).variance(pieces);

            assertThat(variance.process()).isCloseTo(process, within(1e-9));
            assertThat(variance.parameter()).isCloseTo(parameter, within(1e-9));
        }
    }

    /** Origins that start anywhere, in no order, with pieces of either sign at some of their columns. */
    private static List<WeightedCumulative> randomPieces(RandomDraws draws) {
        List<WeightedCumulative> pieces = new ArrayList<>();
        for (int origin = 0; origin < 6; origin++) {
            int from = draws.below(COLUMNS);
            for (int to = from + 1 + draws.below(3); to <= COLUMNS; to += 1 + draws.below(3)) {
                pieces.add(new WeightedCumulative(origin, from, to, draws.normal()));
            }
        }
        return pieces;
    }

    private static double overlap(double[] variances, WeightedCumulative one, WeightedCumulative other) {
        return IntStream.range(Math.max(one.from(), other.from()), Math.min(one.to(), other.to()))
                .mapToDouble(column -> variances[column])
                .sum();
    }
}
