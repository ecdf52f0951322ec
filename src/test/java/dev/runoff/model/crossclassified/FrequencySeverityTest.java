package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step of Mack's (1991) section 5 must be the cross-classified fit of its own layer. */
class FrequencySeverityTest {
    private static final String EXCLUDE = "'exclude':[{'origin':'2019','development':'36'}]";

    @ParameterizedTest
    @CsvSource({"multiplicative, pearson", "additive, pearson", "multiplicative, maximum-likelihood"})
    void theStepsAreTheFitsOfTheCountsAndOfTheAmountsPerClaim(String structure, String shape) {
        TriangleSpec book = sample("frequency-severity");
        Estimate whole = estimate(
                book,
                "{'type':'frequency-severity','severityStructure':'" + structure + "','shape':'" + shape + "',"
                        + EXCLUDE + "}");
        Estimate counts = estimate(
                book.withValues(book.counts()).withIncurred(null), "{'type':'cross-classified'," + EXCLUDE + "}");
        Estimate sizes = estimate(
                triangle(
                        book.withExposure(null),
                        "'cellExposure':" + Fixtures.text(counts.completion().incremental())),
                "{'type':'cross-classified','criterion':'gamma','structure':'" + structure + "','shape':'" + shape
                        + "'," + EXCLUDE + "}");
        FrequencySeverity.Parts parts =
                whole.section(FrequencySeverity.Parts.class).orElseThrow();

        assertThat(whole.total().reserve())
                .isCloseTo(sizes.total().reserve(), relative(sizes.total().reserve(), 1e-9));
        assertThat(whole.diagnostics().observations()).isEqualTo(54);
        assertThat(whole.diagnostics().dispersion())
                .isCloseTo(sizes.diagnostics().dispersion(), within(1e-9));
        assertThat(whole.section(GammaStatistics.class).orElseThrow())
                .usingRecursiveComparison()
                .withEqualsForType((left, right) -> Math.abs(left - right) < 1e-6, Double.class)
                .ignoringFields("rates", "rateErrors")
                .isEqualTo(sizes.section(GammaStatistics.class).orElseThrow());
        assertThat(Fixtures.text(parts.frequencyResiduals()))
                .isEqualTo(Fixtures.text(counts.diagnostics().residuals()));
        assertThat(parts.frequencyTests())
                .extracting(HypothesisTest::name)
                .containsExactly("origin-effects", "development-effects");
        assertThat(parts.frequencyTests().get(1).pValue()).isLessThan(1e-10);
    }

    @Test
    void theProcessErrorIsThatOfACompoundPoissonSum() {
        TriangleSpec book = sample("frequency-severity");
        Estimate estimate = estimate(book, "{'type':'frequency-severity'}");
        FrequencySeverity.Parts parts =
                estimate.section(FrequencySeverity.Parts.class).orElseThrow();
        int last = estimate.origins().size() - 1;
        double variance = 0;
        for (int origin = 1; origin <= last; origin++) {
            for (int age = last - origin + 1; age <= last; age++) {
                double claims = parts.counts().incremental().at(origin, age);
                double size = estimate.completion().incremental().at(origin, age) / claims;
                variance += claims * size * size * (parts.severityDispersion() + parts.frequencyDispersion());
            }
        }

        assertThat(Math.pow(estimate.total().processError(), 2)).isCloseTo(variance, relative(variance, 1e-9));
    }

    @Test
    void theTestOfOriginEffectsComparesTheCountsWithTheirColumnMeans() {
        double[][] counts = {{50, 30, 9, 4}, {64, 29, 15}, {41, 33}, {70}};
        double[] columnMeans = {225.0 / 4, 92.0 / 3, 12, 4};
        double withoutOrigins = 0;
        for (double[] row : counts) {
            for (int age = 0; age < row.length; age++) {
                withoutOrigins += 2 * row[age] * Math.log(row[age] / columnMeans[age]);
            }
        }
        TriangleSpec claims = triangle("{'basis':'incremental','values':" + Fixtures.text(counts) + "}");
        Estimate withOrigins = estimate(claims, "{'type':'cross-classified'}");
        HypothesisTest test = estimate(
                        triangle(
                                "{'basis':'incremental','values':[[500,420,200,90],[700,380,310],[390,510],[720]],'counts':"
                                        + Fixtures.text(counts) + "}"),
                        "{'type':'frequency-severity'}")
                .section(FrequencySeverity.Parts.class)
                .orElseThrow()
                .frequencyTests()
                .get(0);

        assertThat(test.statistic())
                .isCloseTo(
                        (withoutOrigins - withOrigins.diagnostics().deviance())
                                / 3
                                / withOrigins.diagnostics().dispersion(),
                        within(1e-8));
    }

    @Test
    void additiveStepsRecoverAnAdditiveBook() {
        double[][] counts = Synthetic.square(5, 5, (origin, age) -> 60 + 3 * origin - 10 * age);
        double[][] amounts =
                Synthetic.square(5, 5, (origin, age) -> counts[origin][age] * (100 + 7 * origin + 20 * age));
        Estimate estimate = estimate(
                triangle(
                        Synthetic.upperTriangle(amounts),
                        "'counts':" + Fixtures.text(new Grid(Synthetic.upper(counts)))),
                "{'type':'frequency-severity','frequencyStructure':'additive','severityStructure':'additive'}");

        assertThat(estimate.total().reserve()).isCloseTo(Synthetic.future(amounts), within(1e-5));
    }

    @Test
    void aNegativeExpectedCountIsRefused() {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'incremental','values':[[50,3],[6]],'counts':[[20,2],[5]]}"),
                "{'type':'frequency-severity','frequencyStructure':'additive'}"));

        assertThat(problem.errors()).extracting(Violation::pointer).containsExactly("/triangle/counts/1/1");
    }

    @ParameterizedTest
    @CsvSource({"-4, 1", "4, 0", "4, -1"})
    void excludingARefusedCellGivesAnAnswer(int amount, int count) {
        TriangleSpec book = triangle("{'basis':'incremental','values':[[50,30,9],[60," + amount
                + "],[70]],'counts':[[5,3,1],[6," + count + "],[7]]}");

        assertThat(refusal(() -> estimate(book, "{'type':'frequency-severity'}"))
                        .detail())
                .contains("exclude it");
        assertThat(estimate(book, "{'type':'frequency-severity','exclude':[{'origin':'2','development':'2'}]}")
                        .total()
                        .reserve())
                .isCloseTo(1.2 * 9 + 1.4 * 39, within(1e-7));
    }
}
