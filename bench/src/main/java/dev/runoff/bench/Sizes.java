package dev.runoff.bench;

import dev.runoff.analysis.Admission;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time and memory of every model as the triangle grows. */
final class Sizes {
    private static final List<Integer> PERIODS = List.of(12, 40, 120, 400);

    /** Work of this size is timed once, because the smaller triangles have already warmed its code. */
    private static final double SLOW_OPERATIONS = 1e9;

    private Sizes() {}

    static void print() throws RunnerException {
        Markdown.header("Model", "12", "40", "120", "400");
        for (String model : Requests.MODELS) {
            List<String> cells = new ArrayList<>(List.of("`" + model.replace(":", "`, `") + "`"));
            for (int periods : PERIODS) {
                cells.add(cell(model, periods));
            }
            Markdown.row(cells);
        }
    }

    private static String cell(String model, int periods) throws RunnerException {
        Cost cost;
        try {
            cost = Admission.admit(ModelBenchmark.request(model, periods), Limits.DEFAULT);
        } catch (Refusal overLimit) {
            return "refused";
        }
        // All models share one process and so one compiled code, as they do in the service.
        RunResult result = new Runner(new OptionsBuilder()
                        .include("ModelBenchmark.compute")
                        .param("model", model)
                        .param("periods", String.valueOf(periods))
                        .forks(0)
                        .warmupIterations(periods == PERIODS.get(0) ? 4 : cost.operations() < SLOW_OPERATIONS ? 1 : 0)
                        .warmupTime(TimeValue.milliseconds(400))
                        .measurementIterations(1)
                        .measurementTime(TimeValue.milliseconds(400))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return Markdown.time(result.getPrimaryResult().getScore() / 1000) + ", " + Markdown.rounded(bytes / (1 << 20))
                + " MB";
    }
}
