package dev.runoff.analysis.tariff;

import static dev.runoff.Fixtures.compute;
import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.Severity;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Mack (1991), section 4, on tariffs. */
class TariffDiagnosticsTest {
    private static final String GAMMA = "'criterion':'gamma'";
    private static final String LOGNORMAL = "'criterion':'log-least-squares','correction':'lognormal'";

    @Test
    void theCheckIsMacksStatisticAtItsFractile() {
        List<TariffRequest.Cell> cells = cells(1);
        Tariff tariff = fit(cells, GAMMA);
        Tariff.Step step = tariff.steps().get(0);
        double[] standardised = IntStream.range(0, 30)
                .mapToDouble(k -> Math.sqrt(cells.get(k).exposure())
                        * (cells.get(k).amount()
                                        / cells.get(k).exposure()
                                        / tariff.cells().get(k).rate()
                                - 1))
                .toArray();
        double statistic = IntStream.range(0, 30)
                .mapToDouble(k -> standardised[k] * standardised[k])
                .sum();
        // Mack's c − m − n is 30 − 6 − 5, and tables give 30.1435 as the 95% point of chi-square with 19.
        double shape = 30.1435 / statistic;

        assertThat(step.goodnessOfFit().degreesOfFreedom()).isEqualTo(19);
        assertThat(step.goodnessOfFit().smallestCellShape()).isCloseTo(100 * shape, within(1e-4));
        assertThat(step.goodnessOfFit().nonNormalCells()).containsExactly(0);
        assertThat(step.goodnessOfFit().confirmed()).isTrue();
        assertThat(tariff.warnings()).isEmpty();
        for (int k = 0; k < 30; k++) {
            assertThat(step.residuals().get(k)).isCloseTo(standardised[k] / Math.sqrt(statistic / 20), within(1e-9));
        }
    }

    @Test
    void severalSmallCellsLeaveTheModelUnconfirmed() {
        Tariff tariff = fit(cells(4), GAMMA);

        assertThat(tariff.steps().get(0).goodnessOfFit().confirmed()).isFalse();
        assertThat(tariff.warnings()).extracting(Warning::code).contains("gamma-fit-doubtful");
    }

    @Test
    void theChosenShapeDrivesEveryError() {
        Tariff pearson = fit(cells(1), GAMMA);
        Tariff chosen = fit(cells(1), GAMMA + ",'shape':'largest-accepted'");
        Tariff.Step step = pearson.steps().get(0);
        double ratio = 1 / Math.sqrt(step.dispersion() * step.shape().largestAccepted());

        assertThat(chosen.baseRate().standardError() / pearson.baseRate().standardError())
                .isCloseTo(ratio, within(1e-9));
        assertThat(chosen.cells().get(3).standardError()
                        / pearson.cells().get(3).standardError())
                .isCloseTo(ratio, within(1e-9));
        assertThat(refusal(() -> fit(cells(1), "'shape':'moments'")).errors())
                .extracting(Violation::pointer)
                .containsExactly("/model/shape");
    }

    @Test
    void anExtremeLognormalCorrectionNamesItsCell() {
        List<TariffRequest.Cell> cells = new ArrayList<>(cells(0));
        assertThat(fit(cells, LOGNORMAL).warnings()).extracting(Warning::code).doesNotContain("extreme-correction");
        cells.add(new TariffRequest.Cell(cells.get(0).levels(), 3.0, null, null));
        Tariff tariff = fit(cells, LOGNORMAL);

        assertThat(tariff.cells().get(30).rate())
                .isGreaterThan(5 * tariff.cells().get(0).rate());
        assertThat(tariff.steps().get(0).residuals().get(30)).isNull();
        assertThat(tariff.warnings())
                .filteredOn(warning -> warning.code().equals("extreme-correction"))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.severity()).isEqualTo(Severity.CAUTION);
                    assertThat(warning.message()).endsWith("positions 30.");
                });
    }

    /** Six by five cells with a shape of 0.02 a policy, as in Mack's first example. The first few are small. */
    private static List<TariffRequest.Cell> cells(int small) {
        RandomDraws draws = new RandomDraws(1, 0);
        return IntStream.range(0, 30)
                .mapToObj(k -> {
                    double exposure = k < small ? 100 : 3000 + 100 * k;
                    return new TariffRequest.Cell(
                            Map.of("class", "c" + k / 5, "zone", "z" + k % 5),
                            exposure,
                            draws.gamma(0.02 * exposure) / 0.02 * (100 + 20 * (k % 5)),
                            null);
                })
                .toList();
    }

    private static Tariff fit(List<TariffRequest.Cell> cells, String model) {
        return compute(TariffRequest.class, "{'cells':" + Fixtures.text(cells) + ",'model':{" + model + "}}");
    }
}
