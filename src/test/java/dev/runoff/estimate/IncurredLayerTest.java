package dev.runoff.estimate;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.forecast.IncurredProjection;
import dev.runoff.forecast.SimulationSummary;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncurredLayerTest {
    private static final String ON_INCURRED = "{'type':'chain-ladder','layer':'incurred'}";
    /** Incurred factors of 1.5 and 1.1, so the ultimates are 165, 330 and 165. */
    private static final TriangleSpec SMALL = triangle(
            "{'basis':'cumulative','values':[[40,100,150],[60,200],[50]],'incurred':[[100,150,165],[200,300],[100]],'exposure':[200,400,0]}");

    @Test
    void theUnpaidAmountIsSpreadByTheSpeedOfPayment() {
        Estimate estimate = estimate(SMALL, ON_INCURRED);
        double second = (65.0 + 130) / (125 + 270);
        double third = 15.0 / 65;

        assertThat(reserves(estimate)).containsExactly(new double[] {15, 130, 115}, within(1e-9));
        assertThat(estimate.completion().incremental().rows()[2])
                .containsExactly(new double[] {50, 115 * (1 - second), 115 * second * (1 - third)}, within(1e-9));
        assertThat(estimate.total().latest()).isEqualTo(400);
        assertThat(estimate.total().caseReserve()).isEqualTo(165);
        assertThat(estimate.total().ibnr()).isCloseTo(95, within(1e-9));
        assertThat(estimate.section(IncurredProjection.class)
                        .orElseThrow()
                        .completion()
                        .cumulative()
                        .rows()[2])
                .containsExactly(new double[] {100, 150, 165}, within(1e-9));
    }

    @Test
    void theLossRatioIsOnTheExposureAsGiven() {
        Estimate estimate = estimate(SMALL, ON_INCURRED);

        assertThat(estimate.origins().get(1).lossRatio()).isCloseTo(0.825, within(1e-12));
        assertThat(estimate.origins().get(2).lossRatio()).isNull();
        assertThat(estimate.total().lossRatio()).isCloseTo(1.1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type':'chain-ladder','tail':{'factor':1.03}",
                "'type':'cape-cod'",
                "'type':'bornhuetter-ferguson','expectedLossRatio':0.7",
                "'type':'cross-classified'",
                "'type':'growth-curve'",
                "'type':'credibility'",
                "'type':'incremental-additive'",
                "'type':'bootstrap','simulations':200",
                "'type':'changing-settlement','simulations':100"
            })
    void ultimatesAndErrorsAreThoseOfTheIncurredTriangleAlone(String settings) {
        TriangleSpec book = sample("incurred");
        Estimate inPaidTerms = estimate(book, "{" + settings + ",'layer':'incurred'}");
        Estimate alone = estimate(book.withValues(book.incurred()).withIncurred(null), "{" + settings + "}");

        assertThat(ultimates(inPaidTerms)).containsExactly(ultimates(alone), within(1e-6));
        assertThat(inPaidTerms.total().ibnr()).isCloseTo(alone.total().reserve(), within(1e-6));
        assertThat(inPaidTerms.total().standardError()).isCloseTo(alone.total().standardError(), within(1e-6));
        assertThat(inPaidTerms.origins().get(5).standardError())
                .isCloseTo(alone.origins().get(5).standardError(), within(1e-6));
    }

    @Test
    void aSimulationDescribesTheWholeUnpaidAmount() {
        Estimate estimate = estimate(
                sample("incurred"), "{'type':'bootstrap','simulations':500,'layer':'incurred'}", "{'quantiles':[0.5]}");
        double reserve = estimate.total().reserve();

        assertThat(estimate.total().quantiles().get(0).reserve()).isCloseTo(reserve, relative(reserve, 0.02));
        assertThat(estimate.section(SimulationSummary.class)
                        .orElseThrow()
                        .histogram()
                        .get(25)
                        .from())
                .isCloseTo(reserve, relative(reserve, 0.05));
        assertThat(estimate.section(OneYear.class)
                        .orElseThrow()
                        .quantiles()
                        .get(0)
                        .reserve())
                .isCloseTo(reserve, relative(reserve, 0.02));
    }

    @Test
    void gapsInThePaidAmountsLeaveTheUltimatesAlone() {
        for (String paid : List.of("[[null,100,150],[60,200],[50]]", "[[40,100,150],[60,null],[50]]")) {
            Estimate estimate = estimate(triangle(SMALL, "'values':" + paid), ON_INCURRED);
            assertThat(ultimates(estimate)).containsExactly(new double[] {165, 330, 165}, within(1e-9));
        }
    }

    @Test
    void aCaseReserveThatAGapHidesIsAbsent() {
        Estimate estimate =
                estimate(triangle(SMALL, "'incurred':[[100,150,165],[200,null],[100]]"), "{'type':'chain-ladder'}");

        assertThat(estimate.origins().get(0).caseReserve()).isEqualTo(15);
        assertThat(estimate.total().ibnr()).isNull();
        assertThat(warningCodes(estimate)).contains("case-reserve-unknown");
    }

    @Test
    void swappedLayersGetACaution() {
        assertThat(warningCodes(estimate(SMALL.withValues(SMALL.incurred()).withIncurred(SMALL.values()), ON_INCURRED)))
                .contains("incurred-below-paid");
    }

    @Test
    void refusalsPointAtTheIncurredLayer() {
        assertThat(refusedAt(() -> estimate(sample("chain-ladder"), ON_INCURRED)))
                .isEqualTo("/triangle/incurred");
        assertThat(refusedAt(() -> estimate(triangle(SMALL, "'incurred':[[100,150],[200],[]]"), ON_INCURRED)))
                .isEqualTo("/triangle/incurred");
        assertThat(refusedAt(() -> estimate(
                        triangle(SMALL, "'incurred':[[100,90,165],[200,300],[100]]"),
                        "{'type':'cross-classified','criterion':'gamma','layer':'incurred'}")))
                .isEqualTo("/triangle/incurred/0/1");
        assertThat(refusedAt(() -> estimate(sample("incurred"), "{'type':'cape-cod','pattern':{'layer':'incurred'}}")))
                .isEqualTo("/model/pattern/layer");
    }

    @Test
    void thePresentValueHasOriginsAndQuantiles() {
        Discounted discounted = estimate(
                        sample("incurred"), ON_INCURRED, "{'discountRates':[0.05],'quantiles':[0.5,0.9]}")
                .discounted();

        assertThat(discounted.origins().stream()
                        .mapToDouble(Discounted.Origin::reserve)
                        .sum())
                .isCloseTo(discounted.reserve(), within(1e-6));
        assertThat(discounted.quantiles().get(1).reserve())
                .isCloseTo(
                        discounted.reserve() + 1.2816 * discounted.standardError(),
                        relative(discounted.standardError(), 0.05));
    }

    @Test
    void totalsGiveTheSameTotalAndNothingElse() {
        Estimate totals = estimate(sample("incurred"), ON_INCURRED, "{'detail':'totals'}");

        assertThat(totals.total())
                .isEqualTo(estimate(sample("incurred"), ON_INCURRED).total());
        assertThat(List.of(totals.origins(), totals.calendar(), totals.parameters()))
                .allMatch(List::isEmpty);
        assertThat(totals.sections()).isEmpty();
    }
}
