package dev.runoff.review.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.forecast.Distribution;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.value.RecentredDistribution;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class RiskPartsTest {
    @Test
    void theCorrelatorIsARootOfTheMatrix() {
        UnaryOperator<double[]> root = new Correlations(4, 0.3, null).correlator();

        assertThat(root.apply(root.apply(new double[] {0, 1, 0, 0})))
                .containsExactly(new double[] {0.3, 1, 0.3, 0.3}, within(1e-12));
    }

    @Test
    void eachOutcomeStandsAtTheMiddleOfItsWeight() {
        Distribution outcomes = WeightedOutcomes.of(new double[] {30, 10, 20}, new double[] {1, 2, 7});

        assertThat(outcomes.quantiles(List.of(0.01, 0.1, 0.55, 0.75, 0.99)))
                .containsExactly(new double[] {10, 10, 20, 25, 30}, within(1e-9));
    }

    @Test
    void aRecentredDistributionGivesBackTheLevelsOfItsQuantiles() {
        Distribution moved =
                new RecentredDistribution(WeightedOutcomes.of(new double[] {10, 30}, new double[] {1, 1}), 20, 100, 3);

        assertThat(moved.quantiles(List.of(0.625))[0]).isCloseTo(115, within(1e-9));
        assertThat(moved.percentile(115)).isCloseTo(0.625, within(1e-12));
    }
}
