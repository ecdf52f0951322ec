package dev.runoff.model.chainladder;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;

class ThresholdsAndGrowthTailTest {
    private static final TriangleSpec BOOK = sample("chain-ladder");

    private static Estimate chainLadder(String settings) {
        return estimate(BOOK, "{'type':'chain-ladder'," + settings + "}");
    }

    /** The reserve is that of chainladder-python 0.10.0 with drop_above and drop_below. */
    @Test
    void thresholdsDropWhatThePeerDrops() {
        Estimate estimate = chainLadder("'dropAbove':4,'dropBelow':1.03");

        assertThat(estimate.total().reserve()).isCloseTo(41647.1596, within(1e-3));
        assertThat(warningCodes(estimate)).contains("too-few-to-drop", "extremes-dropped");
    }

    @Test
    void aStepsThresholdIsAnExclusion() {
        assertThat(chainLadder("'steps':[{'development':'12','dropAbove':1.95}]")
                        .total())
                .isEqualTo(chainLadder("'exclude':[{'origin':'2016','development':'12'}]")
                        .total());
    }

    @Test
    void crossedThresholdsAreRefused() {
        assertThat(refusedAt(() -> chainLadder("'dropAbove':1,'dropBelow':2"))).isEqualTo("/model/dropBelow");
        assertThat(refusedAt(() -> chainLadder("'dropAbove':2,'steps':[{'development':'12','dropBelow':2}]")))
                .isEqualTo("/model/steps/0");
    }

    /** The factor is that of TailClark in chainladder-python 0.10.0, whose search stops sooner. */
    @Test
    void aGrowthTailIsThePeers() {
        assertThat(estimates(chainLadder("'tail':{'curve':'growth-weibull'}"), "tail")[0])
                .isCloseTo(1.043251, within(2e-6));
    }

    @Test
    void aGrowthTailIsThatOfTheModelAtAQuarterEndToo() {
        TriangleSpec shifted = triangle(BOOK, "'firstAgeMonths':9");
        Estimate curve = estimate(shifted, "{'type':'growth-curve','curve':'loglogistic','maxMonths':237}");
        Estimate ladder =
                estimate(shifted, "{'type':'chain-ladder','tail':{'curve':'growth-loglogistic','periods':10}}");

        assertThat(ladder.origins().get(0).reserve())
                .isCloseTo(curve.origins().get(0).reserve(), within(1e-3));
    }

    @Test
    void aGrowthTailFollowsTheSelections() {
        String tail = "'tail':{'curve':'growth-weibull'}";

        assertThat(estimates(chainLadder(tail + ",'steps':[{'development':'96','factor':1.1}]"), "tail")[0])
                .isGreaterThan(estimates(chainLadder(tail), "tail")[0] + 0.01);
        assertThat(refusedAt(() -> chainLadder("'tail':{'curve':'growth-weibull','fitFrom':'24'}")))
                .isEqualTo("/model/tail/fitFrom");
    }
}
