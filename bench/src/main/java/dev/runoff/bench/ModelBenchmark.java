package dev.runoff.bench;

import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.FitObserver;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.json.JsonMapper;

/** The three stages of an estimate, without HTTP. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ModelBenchmark {
    private static final JsonMapper MAPPER = Json.mapper(StreamReadConstraints.defaults());
    private static final RequestReader READER = new RequestReader(MAPPER);
    private static final Estimator ESTIMATOR = new Estimator("bench", FitObserver.NONE);

    /** One of {@link Requests#MODELS}. */
    @Param("chain-ladder")
    public String model = "";

    @Param({"12", "120"})
    public int periods;

    private byte[] body = {};

    /** The request as the service has it after reading. */
    @State(Scope.Benchmark)
    public static class Read {
        @SuppressWarnings("NullAway.Init")
        EstimateRequest request;

        @Setup
        public void prepare(ModelBenchmark benchmark) {
            request = benchmark.read();
        }
    }

    /** Its estimate, kept apart so that timing a slow model does not run it once more. */
    @State(Scope.Benchmark)
    public static class Computed {
        @SuppressWarnings("NullAway.Init")
        Estimate estimate;

        @Setup
        public void prepare(Read read) {
            estimate = read.request.compute(ESTIMATOR);
        }
    }

    static EstimateRequest request(String model, int periods) {
        return READER.read(Requests.estimate(model, periods, Requests.DISCOUNTED), EstimateRequest.class);
    }

    @Setup
    public void prepare() {
        body = Requests.estimate(model, periods, Requests.DISCOUNTED);
    }

    @Benchmark
    public EstimateRequest read() {
        return READER.read(body, EstimateRequest.class);
    }

    @Benchmark
    public Estimate compute(Read read) {
        return read.request.compute(ESTIMATOR);
    }

    @Benchmark
    public byte[] write(Computed computed) {
        return MAPPER.writeValueAsBytes(computed.estimate);
    }
}
