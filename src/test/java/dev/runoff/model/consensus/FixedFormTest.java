package dev.runoff.model.consensus;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constants that are not adaptive, as the release 7c906c0 has them. */
public class FixedFormTest {
    public static final String RELEASED = """
            {'type':'consensus','constants':{
              'incurredAndExposure':{'weights':[0.108,0.143,0.044,0.705],'disagreement':0.91,'systematic':0.027,
                'lumpiness':0.0051,'volatility':0.78,'wideShare':0.21,'wideRatio':5.3,'shift':3.6},
              'exposure':{'weights':[0.111,0.889],'disagreement':5.6,'systematic':0.037,
                'lumpiness':0.0041,'volatility':2.0,'wideShare':0.064,'wideRatio':9.5,'shift':1.2},
              'incurred':{'weights':[0.256,0.744],'disagreement':0.86,'systematic':0.023,
                'lumpiness':0.0046,'volatility':1.0,'wideShare':0.5,'wideRatio':5.3,'shift':1.5},
              'paidAlone':{'weights':[1],'disagreement':0,'systematic':0.051,
                'lumpiness':0.0042,'volatility':4.4,'wideShare':0.18,'wideRatio':5.5,'shift':1.1}}}""";

    /** The figures are those that the released jar gives by default. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'basis':'cumulative'                     | 42396.2647 | 8020.5336 | 72418.3747 | 401.4598 | 2294.9138
            'incurred':null                          | 39100.4852 | 8827.6548 | 72447.8032 | 493.6248 | 2395.4700
            'exposure':null                          | 43109.0092 | 7569.2649 | 69898.7453 | 413.5566 | 2193.4092
            'incurred':null,'exposure':null          | 40682.6520 | 10676.1441 | 83859.6848 | 674.1694 | 2860.1912
            'originMonths':3,'developmentMonths':3   | 42587.7309 | 8027.7105 | 72629.6995 | 405.2250 | 2293.2840
            'firstAgeMonths':3                       | 42396.2647 | 8020.5336 | 72418.3747 | 401.4598 | 2294.9138
            """)
    void theReleasedConstantsKeepTheReleasedFigures(
            String fields, double reserve, double error, double quantile, double originError, double yearError) {
        Estimate estimate = estimate(triangle(sample("consensus"), fields), RELEASED, "{'quantiles':[0.995]}");

        assertThat(new double[] {
                    estimate.total().reserve(),
                    estimate.total().standardError(),
                    estimate.total().quantiles().get(0).reserve(),
                    estimate.origins().get(2).standardError(),
                    estimate.calendar().get(1).standardError()
                })
                .containsExactly(new double[] {reserve, error, quantile, originError, yearError}, within(1e-4));
        assertThat(estimate.sections()).containsKey("oneYear");
    }
}
