package dev.runoff.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.model.chainladder.FactorBenchmark;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.triangle.TriangleSpec;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PooledSegmentsTest {
    private static final ReviewRequest SAMPLE =
            Fixtures.MAPPER.readValue(Path.of("examples", "pooled-segments.json"), ReviewRequest.class);
    private static final double[] POOLED = {21_000.0 / 13_010, 15_645.0 / 13_580, 7755.0 / 7555};

    private static Review review(ReviewRequest request) {
        return new ReviewJob(request).compute(Fixtures.ESTIMATOR);
    }

    @Test
    void aPoolHasTheFactorsAndLossRatioOfTheSumOfItsSegments() {
        TriangleSpec sum = Fixtures.triangle(
                "{'basis':'cumulative','exposure':[10750,11260,11870,12490],'values':[[4060,6650,7555,7755],[4410,6930,8090],[4540,7420],[4895]]}");
        CapeCod fitted =
                (CapeCod) review(SAMPLE).segments().get(1).methods().get(1).model();

        assertThat(Vectors.of(fitted.pattern().benchmark().factors())).containsExactly(POOLED, within(1e-12));
        assertThat(fitted.benchmark().lossRatio())
                .isCloseTo(
                        Fixtures.estimates(Fixtures.estimate(sum, "{'type':'cape-cod'}"), "loss-ratio")[0],
                        within(1e-12));
    }

    @Test
    void aSegmentWithoutItsPoolGetsAProblemAndNoOtherFigure() {
        SegmentResult alone = review(SAMPLE.withSegments(SAMPLE.segments().subList(1, 2)))
                .segments()
                .get(0);

        assertThat(alone.problem().errors().get(0).pointer()).isEqualTo("/segments/0/patterns/paid/benchmark/tag");
    }

    /** Only the large segment moves unusually, so what the thin one gains from the pool is experience and no change of settings. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'valuation':'2026-12-31','values':[[4000,6500,7400,7600,7650],[4300,6800,7900,8500],[4500,7300,9000],[4800,9000],[5000]]|'valuation':'2026-12-31','values':[[60,150,155,155,155],[110,130,190,195],[40,120,140],[95,150],[80]]",
                "'valuation':'2026-03-31','firstAgeMonths':3,'values':[[500,4700,6800,7450,7620],[520,5000,7100,8000],[560,5300,7900],[600,5900],[640]]|'valuation':'2026-03-31','firstAgeMonths':3,'values':[[5,80,151,155,155],[12,115,150,192],[6,60,126],[10,110],[9]]"
            })
    void aRollForwardKeepsTheTagsAndPoolsAgain(String triangles) {
        String[] data = triangles.split("\\|", -1);
        String axes = "'basis':'cumulative','origins':[2022,2023,2024,2025,2026],";
        RollForwardRequest request = Fixtures.READER.read(
                Fixtures.json("{'previous':" + Fixtures.text(SAMPLE) + ",'items':["
                        + "{'id':'North','triangle':{" + axes + data[0]
                        + ",'exposure':[10500,11000,11600,12200,12800]}},"
                        + "{'id':'Islands','triangle':{" + axes + data[1] + ",'exposure':[250,260,270,290,300]}}]}"),
                RollForwardRequest.class);
        ReviewRequest next = new RollForwardJob(request).compute(Fixtures.ESTIMATOR);
        JsonNode change =
                Fixtures.MAPPER.valueToTree(review(next).segments().get(1).change());

        assertThat(next.segments().get(1).patterns().paid().benchmark())
                .isEqualTo(new FactorBenchmark(null, "Line", null, 1000.0));
        assertThat(change.at("/total/assumptions").asDouble(Double.NaN))
                .as(change.toString())
                .isCloseTo(0, within(1e-9));
    }
}
