package dev.runoff.model;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Variance;
import dev.runoff.model.consensus.ConsensusResult;
import dev.runoff.numeric.Matrices;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Discounting and inflation put weights on cells, which a test of the plain reserve never sees. */
class WeightedSumsTest {
    private static final TriangleSpec BOOK = triangle(
            "{'basis':'cumulative','exposure':[400,450,380,520,500,560],"
                    + "'values':[[100,190,240,262,270,273],[120,215,281,303,314],[90,185,226,250],[130,232,300],[110,221],[140]],"
                    + "'counts':[[20,33,39,41,42,43],[25,38,46,48,49],[19,34,39,42],[24,39,47],[23,40],[27]],"
                    + "'incurred':[[210,255,272,276,279,278],[250,300,309,322,320],[170,240,258,260],[260,305,338],[245,285],[270]]}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'chain-ladder'}",
                "{'type':'chain-ladder','layer':'incurred'}",
                "{'type':'cape-cod'}",
                "{'type':'consensus'}",
                "{'type':'incremental-additive'}",
                "{'type':'cross-classified'}",
                "{'type':'cross-classified','randomCalendar':'random-walk','calendarSd':0.05}",
                "{'type':'frequency-severity'}",
                "{'type':'growth-curve'}",
                "{'type':'paid-incurred'}",
                "{'type':'credibility','weights':'volume'}",
                "{'type':'credibility','observation':'log-factors','weights':'volume'}"
            })
    void aWeightScalesTheErrorAndAConstantLeavesIt(String model) {
        AnalyticForecast forecast = (AnalyticForecast)
                Fitting.fit(Triangle.of(BOOK), model(model), Options.BARE).forecast();
        Variance once = forecast.variance(future(1, 0));
        Variance thrice = forecast.variance(future(3, 50));

        assertThat(thrice.process()).isCloseTo(9 * once.process(), relative(thrice.process(), 1e-9));
        assertThat(thrice.parameter()).isCloseTo(9 * once.parameter(), relative(thrice.parameter(), 1e-9));
        // Only a model that is not linear in its cells leaves a little unexplained.
        assertThat(explained(forecast.linearise(future(3, 50))) / thrice.total())
                .isCloseTo(1, within(0.06));
    }

    @Test
    void theSharesOfTheConsensusVarianceAddUp() {
        ConsensusResult.VarianceShares shares = estimate(BOOK, "{'type':'consensus'}")
                .section(ConsensusResult.class)
                .orElseThrow()
                .varianceShares();

        assertThat(shares.disagreement() + shares.systematic() + shares.lumpiness() + shares.volatility())
                .isCloseTo(1, within(1e-12));
    }

    private static CellSum future(double weight, double constant) {
        CellSum sum = CellSum.withMoments();
        sum.addConstant(constant);
        for (int origin = 1; origin < 6; origin++) {
            for (int age = 6 - origin; age < 6; age++) {
                sum.add(origin, age, weight * Math.pow(0.9, origin + age - 5));
            }
        }
        return sum;
    }

    private static double explained(List<CellBlock> blocks) {
        return blocks.stream()
                .mapToDouble(block -> Matrices.quadratic(
                        block.covariance(),
                        block.cells().stream()
                                .mapToDouble(CellBlock.Cell::loading)
                                .toArray()))
                .sum();
    }
}
