package dev.runoff.model.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Gaussian;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LognormalMixtureTest {
    private static final Calibration SHAPE =
            new Calibration(List.of(1.0), 0.0, 0.0, 0.0, 0.0, 0.3, 6.0, 2.0, null, null, null);

    @ParameterizedTest
    @CsvSource({"-500,0", "0,0", "40,0", "1e4,0", "0,900", "40,300"})
    void itsQuantilesIntegrateToTheMeanAndVariance(double mean, double rare) {
        Distribution distribution = LognormalMixture.of(mean, 7, 900, rare, SHAPE);
        double first = 0;
        double second = 0;
        for (int step = -700; step <= 700; step++) {
            double score = step / 100.0;
            double chance = Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI) / 100;
            double distance = distribution.quantiles(List.of(Gaussian.probabilityBelow(score)))[0] - mean - 7;
            first += chance * distance;
            second += chance * distance * distance;
        }

        assertThat(first).isCloseTo(0, within(1e-3));
        assertThat(second).isCloseTo(900, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.005, 0.5, 0.995, 1 - 1e-9})
    void thePercentileUndoesTheQuantile(double level) {
        Distribution distribution = LognormalMixture.of(100, 0, 900, 200, SHAPE);

        assertThat(distribution.percentile(distribution.quantiles(List.of(level))[0]))
                .isCloseTo(level, within(1e-11));
    }

    @Test
    void withoutVarianceEveryQuantileIsTheMean() {
        assertThat(LognormalMixture.of(100, 5, 0, 0, SHAPE).quantiles(List.of(0.01, 0.99)))
                .containsExactly(105, 105);
    }
}
