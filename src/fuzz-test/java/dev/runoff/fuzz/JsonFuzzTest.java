package dev.runoff.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.runoff.analysis.AdjustmentRequest;
import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.Computation;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.analysis.PowerSweepRequest;
import dev.runoff.analysis.backtest.BacktestRequest;
import dev.runoff.analysis.batch.BatchReading;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.analysis.batch.BatchRun;
import dev.runoff.analysis.batch.BatchText;
import dev.runoff.analysis.exhibits.ExhibitsRequest;
import dev.runoff.analysis.granularity.AggregationRequest;
import dev.runoff.analysis.granularity.GranularityCheckRequest;
import dev.runoff.analysis.joint.JointRequest;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.analysis.tariff.TariffRequest;
import dev.runoff.json.Footprint;
import dev.runoff.report.Fingerprint;
import dev.runoff.report.committee.CommitteeReport;
import dev.runoff.report.html.HtmlWriter;
import dev.runoff.review.ReportJob;
import dev.runoff.review.ReviewJob;
import dev.runoff.review.RollForwardJob;
import dev.runoff.review.answer.ExplainedReview;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RollForwardRequest;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * An input's first byte picks a sample, and so a route. If the second is even, the rest is the body. If it is odd, the
 * rest is a list of edits to the sample, which keeps the JSON well formed and so reaches the models.
 */
class JsonFuzzTest {
    private static final Map<String, Class<?>> ROUTES = Map.ofEntries(
            Map.entry("/v1/estimates", EstimateRequest.class),
            Map.entry("/v1/comparisons", ComparisonRequest.class),
            Map.entry("/v1/power-sweeps", PowerSweepRequest.class),
            Map.entry("/v1/backtests", BacktestRequest.class),
            Map.entry("/v1/portfolios", PortfolioRequest.class),
            Map.entry("/v1/joint-estimates", JointRequest.class),
            Map.entry("/v1/tariffs", TariffRequest.class),
            Map.entry("/v1/aggregations", AggregationRequest.class),
            Map.entry("/v1/granularity-checks", GranularityCheckRequest.class),
            Map.entry("/v1/adjustments", AdjustmentRequest.class),
            Map.entry("/v1/exhibits", ExhibitsRequest.class),
            Map.entry("/v1/reports", ReviewRequest.class),
            Map.entry("/v1/reviews", ReviewRequest.class),
            Map.entry("/v1/roll-forwards", RollForwardRequest.class));

    private record Sample(String route, JsonNode request) {}

    private static final List<Sample> SAMPLES = example("index")
            .get("samples")
            .valueStream()
            .map(entry -> new Sample(
                    entry.get("route").asString(), example(entry.get("name").asString())))
            .toList();
    private static final Edits EDITS =
            new Edits(SAMPLES.stream().map(Sample::request).toList());

    static Stream<byte[]> seeds() {
        return IntStream.range(0, SAMPLES.size()).boxed().flatMap(k -> {
            byte[] body = ("\0\0" + SAMPLES.get(k).request()).getBytes(StandardCharsets.UTF_8);
            body[0] = k.byteValue();
            return Stream.of(body, new byte[] {k.byteValue(), 1, 0, 9, 0, 3});
        });
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "10m")
    void everyBodyGetsAnAnswerOrAProblem(byte[] input) {
        if (input == null || input.length < 2) {
            return;
        }
        Sample sample = SAMPLES.get(Byte.toUnsignedInt(input[0]) % SAMPLES.size());
        byte[] rest = Arrays.copyOfRange(input, 2, input.length);
        byte[] body = input[1] % 2 == 0
                ? rest
                : Harness.MAPPER.writeValueAsBytes(EDITS.applied(sample.request(), new ByteArrayInputStream(rest)));
        String text = new String(body, StandardCharsets.UTF_8);
        try {
            assertThat(Footprint.of(body).keptBytes()).isNotNegative();
            String answer = Harness.answer(() -> post(sample.route(), body));
            if (!text.contains("NaN") && !text.contains("Infinity")) {
                assertThat(Stream.of("\"NaN\"", "Infinity\"").filter(answer::contains))
                        .isEmpty();
            }
        } catch (RuntimeException | AssertionError failure) {
            failure.addSuppressed(new Exception("POST " + sample.route() + " " + text));
            throw failure;
        }
    }

    private static Object post(String route, byte[] body) {
        if (!route.equals("/v1/batches")) {
            Object request = Harness.READER.read(body, ROUTES.get(route));
            if (request instanceof ReviewRequest review) {
                return route.equals("/v1/reports") ? report(review) : Harness.run(new ReviewJob(review));
            }
            return request instanceof RollForwardRequest next
                    ? Harness.run(new RollForwardJob(next))
                    : Harness.run((Computation<?>) request);
        }
        BatchText text = BatchText.of(body, Harness.LIMITS);
        BatchRequest batch = Harness.READER.read(text.envelope(), BatchRequest.class);
        return Harness.run(
                new BatchRun(Harness.run(new BatchReading(batch, 0, text.items(), Harness.READER, Harness.LIMITS))));
    }

    private static Review report(ReviewRequest request) {
        ExplainedReview explained = Harness.run(new ReportJob(request));
        assertThatCode(() -> HtmlWriter.write(
                        CommitteeReport.of(request, explained, Fingerprint.of(request, Harness.MAPPER), Harness.MAPPER),
                        OutputStream.nullOutputStream()))
                .doesNotThrowAnyException();
        return explained.review();
    }

    private static JsonNode example(String name) {
        return Harness.MAPPER.readTree(Path.of("examples", name + ".json"));
    }
}
