package dev.runoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.analysis.Computation;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.FitObserver;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.TriangleSpec;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Builds requests for tests. JSON may use single quotes, and goes through the same reader as a real request. */
public final class Fixtures {
    public static final JsonMapper MAPPER = Json.mapper(StreamReadConstraints.defaults());
    public static final RequestReader READER = new RequestReader(MAPPER);
    public static final Estimator ESTIMATOR = new Estimator("test", FitObserver.NONE);

    private Fixtures() {}

    public static byte[] json(String singleQuoted) {
        return singleQuoted.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    public static TriangleSpec triangle(String json) {
        return READER.read(json(json), TriangleSpec.class);
    }

    /** The triangle with more fields, such as "'exposure': [1, 2]". */
    public static TriangleSpec triangle(TriangleSpec base, String fields) {
        ObjectNode merged = MAPPER.valueToTree(base);
        merged.setAll((ObjectNode) MAPPER.readTree(json("{" + fields + "}")));
        return MAPPER.treeToValue(merged, TriangleSpec.class);
    }

    public static ModelSpec model(String json) {
        return READER.read(json(json), ModelSpec.class);
    }

    /** The triangle of a request in examples/. */
    public static TriangleSpec sample(String name) {
        return MAPPER.treeToValue(
                MAPPER.readTree(Path.of("examples", name + ".json")).get("triangle"), TriangleSpec.class);
    }

    public static Estimate estimate(TriangleSpec triangle, String model) {
        return estimate(triangle, model(model));
    }

    public static Estimate estimate(TriangleSpec triangle, ModelSpec model) {
        return new EstimateRequest(triangle, model, null).compute(ESTIMATOR);
    }

    public static Estimate estimate(TriangleSpec triangle, String model, String options) {
        return new EstimateRequest(triangle, model(model), READER.read(json(options), Options.class))
                .compute(ESTIMATOR);
    }

    /** An estimate after adjustments, given as a JSON list. */
    public static Estimate adjusted(TriangleSpec triangle, String model, String adjustments) {
        return compute(
                EstimateRequest.class,
                "{'triangle':" + text(triangle) + ",'model':" + model + ",'adjustments':" + adjustments + "}");
    }

    /** The pointer of the first fault for which the work is refused. */
    public static String refusedAt(Runnable work) {
        return refusal(work).errors().get(0).pointer();
    }

    public static double[] reserves(Estimate estimate) {
        return estimate.origins().stream().mapToDouble(Reserve::reserve).toArray();
    }

    public static double[] ultimates(Estimate estimate) {
        return estimate.origins().stream().mapToDouble(Reserve::ultimate).toArray();
    }

    public static <T> T compute(Class<? extends Computation<T>> type, String json) {
        return READER.read(json(json), type).compute(ESTIMATOR);
    }

    /** The problem with which the work is refused; the test fails if it is not. */
    public static Problem refusal(Runnable work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, work::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.problem();
    }

    /** A tolerance of {@code share} of the expected value, which still allows rounding around 0. */
    public static Offset<Double> relative(double expected, double share) {
        return within(Math.abs(expected) * share + 1e-9);
    }

    public static String text(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static List<String> warningCodes(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::code).toList();
    }

    public static double[] estimates(Estimate estimate, String group) {
        return estimate.parameters().stream()
                .filter(parameter -> parameter.group().equals(group))
                .mapToDouble(Parameter::estimate)
                .toArray();
    }
}
