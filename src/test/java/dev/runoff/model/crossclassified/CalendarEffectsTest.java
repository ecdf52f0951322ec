package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Cut;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ter Berg (2005), section 9.3. */
class CalendarEffectsTest {
    private static final String PLAIN = "{'type':'cross-classified'}";
    private static final int BOOKS = 400;

    @ParameterizedTest
    @CsvSource({"independent, 0.1", "random-walk, 0.05"})
    void theIntervalCoversTheOutcomeAsOftenAsItSays(String kind, double sd) {
        int covered = 0;
        int coveredByFixedEffects = 0;
        for (int book = 0; book < BOOKS; book++) {
            double[][] square = shocked(new RandomDraws(15, book), 10, kind, sd);
            covered += covers(square, random(kind, "")) ? 1 : 0;
            coveredByFixedEffects += covers(square, with("'effects':'row-column-diagonal'")) ? 1 : 0;
        }

        assertThat(covered / (double) BOOKS).isBetween(0.85, 0.95);
        assertThat(coveredByFixedEffects / (double) BOOKS).isLessThan(0.75);
    }

    @Test
    void withoutShocksIndependentEffectsAddLittleToTheError() {
        double ratio = IntStream.range(0, BOOKS)
                .mapToObj(book -> Synthetic.upperTriangle(shocked(new RandomDraws(16, book), 10, "independent", 0)))
                .mapToDouble(book ->
                        estimate(book, random("independent", "")).total().standardError()
                                / estimate(book, PLAIN).total().standardError())
                .average()
                .orElseThrow();

        assertThat(ratio).isBetween(1.0, 1.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"independent", "random-walk"})
    void aFitInLogsIsTheDenseMixedModel(String kind) {
        double[][] upper = Synthetic.upper(shocked(new RandomDraws(3, 0), 9, kind, 0.08));
        TriangleSpec book = TriangleSpec.of(Basis.INCREMENTAL, upper);
        DenseMixedModel dense = new DenseMixedModel(
                upper,
                (origin, age) -> Vectors.of(17, k -> k == origin || (age > 0 && k == 8 + age) ? 1 : 0),
                (cell, other) -> kind.equals("random-walk")
                        ? Math.min(cell[0] + cell[1], other[0] + other[1])
                        : cell[0] + cell[1] == other[0] + other[1] ? 1 : 0);

        DenseMixedModel.assertMatches(
                estimate(book, random(kind, ",'criterion':'log-least-squares'")), dense.averaged(1), 2e-3);
        Estimate given = estimate(book, random(kind, ",'criterion':'log-least-squares','calendarSd':0.07"));
        DenseMixedModel.Prediction atRatio =
                dense.at(0.07 * 0.07 / given.diagnostics().dispersion());
        // The dense model profiles φ with τ²/φ held, and the service with τ held, so only the scale differs.
        double rescale = given.diagnostics().dispersion() / atRatio.dispersion();
        DenseMixedModel.assertMatches(
                given,
                new DenseMixedModel.Prediction(
                        atRatio.mean(),
                        atRatio.covariance().multiply(rescale),
                        given.diagnostics().dispersion(),
                        atRatio.ratio(),
                        0),
                1e-6);
    }

    @Test
    void poissonBalancesEachDiagonalAgainstItsPenalty() {
        double[][] square = shocked(new RandomDraws(4, 0), 8, "independent", 0.1);
        Estimate estimate = estimate(Synthetic.upperTriangle(square), random("independent", ",'calendarSd':0.1"));
        double[] effects = estimates(estimate, "calendar");
        double strength = estimate.diagnostics().dispersion() / 0.01;

        for (int period = 0; period < 8; period++) {
            int diagonal = period;
            double surplus = IntStream.rangeClosed(0, period)
                    .mapToDouble(age -> square[diagonal - age][age]
                            - estimate.diagnostics().fitted().at(diagonal - age, age))
                    .sum();
            assertThat(surplus).isCloseTo(strength * effects[period], within(1e-4));
        }
        assertThat(Arrays.copyOfRange(effects, 8, 15)).containsOnly(0);
    }

    @Test
    void onANoiseFreeBookTheErrorIsThatOfTheGivenShocks() {
        Estimate estimate = estimate(
                Synthetic.upperTriangle(Synthetic.square(8, 8, Synthetic::mean)),
                random("independent", ",'calendarSd':0.1"));
        double ofFutureShocks = 0.1
                * Math.sqrt(estimate.calendar().stream()
                        .mapToDouble(flow -> flow.amount() * flow.amount())
                        .sum());

        assertThat(estimate.total().reserve())
                .isCloseTo(Synthetic.future(Synthetic.square(8, 8, Synthetic::mean)), within(1e-4));
        // The level and trend of the past shocks cannot be seen, which adds to the error.
        assertThat(estimate.total().standardError()).isBetween(ofFutureShocks, 3 * ofFutureShocks);
    }

    @ParameterizedTest
    @CsvSource({"independent, 0", "independent, 1e-9", "random-walk, 1e-9"})
    void withoutSpreadItIsThePlainModel(String kind, double sd) {
        Reserve plain = estimate(sample("cross-classified"), PLAIN).total();
        Reserve random = estimate(sample("cross-classified"), random(kind, ",'calendarSd':" + sd))
                .total();

        assertThat(random.reserve()).isCloseTo(plain.reserve(), relative(plain.reserve(), 1e-5));
        assertThat(random.standardError()).isCloseTo(plain.standardError(), relative(plain.standardError(), 1e-4));
    }

    @Test
    void aNamedShockIsFoundAndDoesNotRecur() {
        double[][] calm = Synthetic.square(7, 7, Synthetic::mean);
        double[][] shocked = Synthetic.square(7, 7, (origin, age) -> calm[origin][age] * (origin + age == 4 ? 1.5 : 1));
        for (String criterion : List.of("poisson", "gamma", "least-squares")) {
            Estimate estimate =
                    estimate(Synthetic.upperTriangle(shocked), with("'shocks':[5],'criterion':'" + criterion + "'"));

            assertThat(estimates(estimate, "shock")).containsExactly(new double[] {Math.log(1.5)}, within(1e-8));
            assertThat(estimate.total().reserve()).isCloseTo(Synthetic.future(calm), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'shocks':[3]", "'randomCalendar':'independent'", "'smooth':['origin']"})
    void aColumnOfRecoveriesKeepsItsSign(String setting) {
        double[][] square = Synthetic.square(7, 7, (origin, age) -> (age == 5 ? -100 : 1000.0 / (1 + age)));
        Estimate estimate = estimate(Synthetic.upperTriangle(square), with(setting));

        assertThat(estimate.total().reserve()).isCloseTo(Synthetic.future(square), within(1e-4));
        assertThat(warningCodes(estimate)).contains("negative-means");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'effects':'row-column-diagonal'                                | true
            'effects':'column-diagonal'                                    | true
            'shocks':[8]                                                   | true
            'effects':'row-column'                                         | false
            'effects':'row-column-diagonal','randomCalendar':'independent' | false
            'effects':'column-diagonal','randomCalendar':'random-walk'     | false
            """)
    void fixedCalendarEffectsSayWhatTheirErrorLeavesOut(String settings, boolean warns) {
        assertThat(warningCodes(estimate(sample("cross-classified"), with(settings)))
                        .contains("calendar-risk-omitted"))
                .isEqualTo(warns);
    }

    @Test
    void withNoCellToSpareTheReserveHasNoError() {
        Estimate estimate =
                estimate(triangle("{'basis':'incremental','values':[[100,60],[110]]}"), random("random-walk", ""));

        assertThat(estimate.total().reserve()).isCloseTo(66, within(1e-8));
        assertThat(warningCodes(estimate)).contains("errors-unavailable");
    }

    @Test
    void tooFewDiagonalsAskForTheSpread() {
        TriangleSpec young = triangle("{'basis':'incremental','values':[[100,60,20],[110,50],[120]]}");

        assertThat(warningCodes(estimate(young, random("independent", "")))).contains("calendar-sd-uncertain");
        assertThat(warningCodes(estimate(young, random("independent", ",'calendarSd':0.05"))))
                .doesNotContain("calendar-sd-uncertain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'calendarSd':0.1                                          | /model/calendarSd
            'randomCalendar':'independent','calendarSd':5             | /model/calendarSd
            'randomCalendar':'independent','structure':'additive'     | /model/structure
            'smooth':['origin'],'effects':'column-diagonal'           | /model/smooth
            'smooth':['origin'],'criterion':'gamma','shape':'moments' | /model/shape
            'shocks':[8],'effects':'row-column-diagonal'              | /model/shocks
            'shocks':[0]                                              | /model/shocks/0
            'shocks':[11]                                             | /model/shocks/0
            'shocks':[2]                                              | /model/shocks/0
            'shocks':[8,8]                                            | /model/shocks/1
            """)
    void settingsThatCannotHoldAreNamed(String settings, String pointer) {
        assertThat(refusal(() -> estimate(sample("cross-classified"), with(settings)))
                        .errors())
                .extracting(Violation::pointer)
                .singleElement()
                .asString()
                .endsWith(pointer.substring("/model".length()));
    }

    @Test
    void aBackTestForgetsTheShocksThatItHoldsOut() {
        Triangle whole = Triangle.of(sample("cross-classified"));
        ModelSpec cut =
                Fixtures.model(with("'shocks':[8,9,10]")).movedBy(new Cut(whole, History.withoutDiagonals(whole, 2)));

        assertThat(((CrossClassified) cut).shocks()).containsExactly(8);
    }

    private static boolean covers(double[][] square, String model) {
        Reserve total = estimate(Synthetic.upperTriangle(square), model, "{'quantiles':[0.05,0.95],'detail':'summary'}")
                .total();
        double outcome = Synthetic.future(square);
        return total.quantiles().get(0).reserve() < outcome
                && outcome < total.quantiles().get(1).reserve();
    }

    private static double[][] shocked(RandomDraws draws, int size, String kind, double sd) {
        double[] effects = Vectors.of(2 * size - 1, period -> sd * draws.normal());
        if (kind.equals("random-walk")) {
            Arrays.parallelPrefix(effects, Double::sum);
        }
        return Synthetic.square(size, size, (origin, age) -> {
            double mean = Synthetic.mean(origin, age) * Math.exp(effects[origin + age]);
            return Synthetic.gamma(draws, mean, mean);
        });
    }

    private static String random(String kind, String more) {
        return with("'randomCalendar':'" + kind + "'" + more);
    }

    private static String with(String settings) {
        return "{'type':'cross-classified'," + settings + "}";
    }
}
