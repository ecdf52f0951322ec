package dev.runoff.model.chainladder;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.Severity;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionsTest {
    /** The first step's ratios are 2, 1.5 and 1.2, and the second's 1.1 and 1.2. */
    private static final TriangleSpec SMALL =
            triangle("{'basis':'cumulative','values':[[100,200,220,231],[200,300,360],[300,360],[150]]}");

    private static Estimate chainLadder(TriangleSpec book, String settings) {
        return estimate(book, "{'type':'chain-ladder'," + settings + "}");
    }

    private static double[] factors(String settings) {
        return estimates(chainLadder(SMALL, settings), "factor");
    }

    @Test
    void eachAverageMatchesItsDefinition() {
        assertThat(factors("'average':'geometric'")[0]).isCloseTo(Math.cbrt(2 * 1.5 * 1.2), within(1e-12));
        assertThat(factors("'recency':0.5")[0]).isCloseTo((50 + 150 + 360.0) / (25 + 100 + 300), within(1e-12));
        assertThat(factors("'excludeDiagonals':[3]"))
                .containsExactly(new double[] {560 / 400.0, 1.2, 1.05}, within(1e-12));
    }

    @Test
    void recencyCountsInYears() {
        Estimate quarterly = chainLadder(triangle(SMALL, "'originMonths':3"), "'recency':0.0625");

        assertThat(estimates(quarterly, "factor")).containsExactly(factors("'recency':0.5"), within(1e-12));
    }

    @Test
    void aStepOverridesOnlyItself() {
        String steps = "'lastPeriods':1,'steps':[{'development':'1','average':'simple','lastPeriods':2,'note':'"
                + "x".repeat(500) + "'},{'development':'3','factor':1.02,'sigma':0.5}]";

        assertThat(factors(steps)).containsExactly(new double[] {1.35, 1.2, 1.02}, within(1e-12));
        assertThat(estimates(chainLadder(SMALL, steps), "sigma")[2]).isEqualTo(0.5);
    }

    @Test
    void eachAverageSideBySideIsWhatItsSettingsSelect() {
        String common = "'exclude':[{'origin':'2018','development':'12'}],'recency':0.9";
        List<LinkRatios.Candidate> averages = chainLadder(sample("chain-ladder"), common)
                .section(LinkRatios.class)
                .orElseThrow()
                .averages();

        assertThat(averages)
                .hasSize(8)
                .allSatisfy(candidate -> assertThat(chainLadder(
                                        sample("chain-ladder"),
                                        common + ",'average':'"
                                                + candidate.average().label() + "','lastPeriods':"
                                                + candidate.lastPeriods() + ",'dropHigh':" + candidate.dropHigh()
                                                + ",'dropLow':" + candidate.dropLow())
                                .section(LinkRatios.class)
                                .orElseThrow()
                                .selected())
                        .isEqualTo(candidate.factors()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'steps':[{'development':'4'}]|/model/steps/0/development",
                "'steps':[{'development':'1'},{'development':'1'}]|/model/steps/1/development",
                "'factors':[2,null,null],'steps':[{'development':'1','factor':3}]|/model/steps/0/factor",
                "'excludeDiagonals':[2,5]|/model/excludeDiagonals/1",
                "'excludeDiagonals':[1]|/model/excludeDiagonals/0",
                "'tail':{'curve':'bondy','attachAt':'9'}|/model/tail/attachAt",
                "'tail':{'curve':'bondy','fitFrom':'3','fitTo':'2'}|/model/tail/fitTo",
                "'tail':{'factor':1.1,'fitFrom':'2'}|/model/tail/fitFrom"
            })
    void aSelectionThatNamesNothingIsRefusedAtItsPlace(String settings, String pointer) {
        assertThat(refusedAt(() -> chainLadder(SMALL, settings))).isEqualTo(pointer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'recency':0.6", "'recency':1"})
    void theErrorStaysTrueUnderRecency(String settings) {
        double ratio = Synthetic.errorRatio(1500, draws -> {
            double[][] square = new double[9][6];
            double future = 0;
            for (int origin = 0; origin < square.length; origin++) {
                square[origin][0] = 1000;
                for (int age = 1; age < 6; age++) {
                    double before = square[origin][age - 1];
                    square[origin][age] =
                            before * (1 + Math.pow(0.5, age)) + Math.pow(0.8, age) * Math.sqrt(before) * draws.normal();
                    future += origin + age < 9 ? 0 : square[origin][age] - before;
                }
            }
            return Synthetic.Miss.of(
                    chainLadder(TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(square)), settings), future);
        });

        assertThat(ratio).isCloseTo(1, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'average':'volume'",
                "'average':'simple','lastPeriods':4",
                "'recency':0.7,'tail':{'factor':1.05}",
                "'steps':[{'development':'24','factor':1.2}],'tail':{'curve':'weibull'}"
            })
    void theYearsOfTheRunOffAddUpToMacksError(String settings) {
        for (String mesh : List.of("'originMonths':12", "'originMonths':3")) {
            Estimate estimate = chainLadder(triangle(sample("chain-ladder"), mesh), settings);
            OneYear view = estimate.section(OneYear.class).orElseThrow();
            double squares = view.runOff().stream()
                    .mapToDouble(year -> year.standardError() * year.standardError())
                    .sum();

            assertThat(Math.sqrt(squares)).isCloseTo(estimate.total().standardError(), within(1e-6));
            assertThat(view.runOff().get(0).standardError()).isEqualTo(view.standardError());
        }
    }

    @Test
    void theSecondYearMatchesMerzAndWuthrichsFormula() {
        Estimate estimate = chainLadder(SMALL, "'average':'volume'");
        double[] f = estimates(estimate, "factor");
        double[] r = Vectors.of(3, age -> Math.pow(estimates(estimate, "sigma")[age] / f[age], 2));
        double[] u = ultimates(estimate);
        double second = r[1] / 500 * (1 - 360.0 / 860);
        double third = r[2] / 220 * (1 - 360.0 / 580);
        double process = u[2] * u[2] * r[2] / (360 * f[1]) + u[3] * u[3] * r[1] / (150 * f[0]);
        double parameter = (u[2] * u[2] + 2 * u[2] * u[3]) * third + u[3] * u[3] * (second + 360.0 / 860 * third);

        assertThat(estimate.section(OneYear.class).orElseThrow().runOff().get(1).standardError())
                .isCloseTo(Math.sqrt(process + parameter), within(1e-9));
    }

    @Test
    void anExtrapolatedSigmaOfZeroIsACautionUnlessTheBusinessIsSettled() {
        TriangleSpec flat = triangle(
                "{'basis':'cumulative','values':[[100,150,150,150,150],[110,170,170,170],[120,175,175],[130,200],[90]]}");

        assertThat(severities(flat)).containsExactly(Severity.CAUTION);
        assertThat(severities(flat.withValues(flat.values()).withIncurred(flat.values())))
                .containsExactly(Severity.NOTE);
    }

    private static List<Severity> severities(TriangleSpec book) {
        return chainLadder(book, "'average':'volume'").warnings().stream()
                .filter(warning -> warning.code().equals("sigma-assumed"))
                .map(Warning::severity)
                .toList();
    }
}
