package dev.runoff.model.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftingSeriesTest {
    /** The same posterior from the series' whole covariance matrix, with no filter. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void theFilterGivesThePosteriorMean(int months) {
        RandomDraws draws = new RandomDraws(months, 0);
        double[] seen = Vectors.of(30, entry -> 0.01 * entry + 0.1 * draws.normal());
        double[] noise = Vectors.of(30, entry -> entry < 5 ? 0 : 0.02 * draws.uniform());
        double[] expected = new double[30];
        double likelihoods = 0;
        for (double drift : List.of(0.015, 0.05, 0.15)) {
            for (double scatter : List.of(0.02, 0.08, 0.32)) {
                for (double season : months < 12 ? List.of(0.01, 0.05, 0.2) : List.of(0.0)) {
                    Cholesky covariance = Cholesky.of(Synthetic.square(
                                    30,
                                    30,
                                    (a, b) -> 1
                                            + Math.pow(0.04 * months / 12, 2) * (a - 15) * (b - 15)
                                            + drift * drift * Math.min(a, b) * months / 12
                                            + season * season / 2 * Math.cos(2 * Math.PI * (a - b) * months / 12)
                                            + ((a - b) * months % 12 == 0 ? season * season / 2 : 0)
                                            + (a == b ? scatter * scatter + noise[a] : 0)))
                            .orElseThrow();
                    double[] solved = covariance.solve(seen);
                    double likelihood = Math.exp(-(covariance.logDeterminant() + Vectors.dot(seen, solved)) / 2);
                    Vectors.addScaled(expected, likelihood, Vectors.of(30, k -> seen[k] - noise[k] * solved[k]));
                    likelihoods += likelihood;
                }
            }
        }

        assertThat(new DriftingSeries(seen, noise, months).credible())
                .containsExactly(Vectors.scaled(expected, 1 / likelihoods), within(1e-9));
    }
}
