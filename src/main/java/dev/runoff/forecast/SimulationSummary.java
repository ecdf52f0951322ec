package dev.runoff.forecast;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("simulation")
@Schema(description = "The simulated distribution of the total reserve.")
public record SimulationSummary(
        @Schema(description = "The number of runs.") int runs,

        @Schema(description = "The runs in which a factor could not be refitted and kept its estimate.")
        int degenerateRuns,

        @Schema(description = "The standard error of the reserve from the finite number of runs.") @Nullable
        Double monteCarloError,

        @Schema(description = "The mean of the outcomes at or above each quantile.")
        List<Quantile> tailMeans,

        @Schema(description = "Equal bins from the 0.1% quantile to the 99.9% quantile.")
        List<Bin> histogram) {

    private static final int BINS = 50;

    @Schema(description = "One bin of a histogram.")
    public record Bin(
            @Schema(description = "Its lower end.") double from,
            @Schema(description = "Its upper end.") double to,

            @Schema(description = "The number of runs in it.")
            int count) {}

    static SimulationSummary of(EmpiricalDistribution total, double variance, int degenerateRuns, List<Double> levels) {
        double[] thresholds = total.quantiles(levels);
        List<Quantile> tailMeans = new ArrayList<>();
        for (int k = 0; k < thresholds.length; k++) {
            double sum = 0;
            int count = 0;
            for (double outcome : total.outcomes()) {
                if (outcome >= thresholds[k]) {
                    sum += outcome;
                    count++;
                }
            }
            tailMeans.add(new Quantile(levels.get(k), count == 0 ? thresholds[k] : sum / count));
        }
        int runs = total.outcomes().length;
        return new SimulationSummary(runs, degenerateRuns, Figures.error(variance / runs), tailMeans, histogram(total));
    }

    private static List<Bin> histogram(EmpiricalDistribution total) {
        double[] ends = total.quantiles(List.of(0.001, 0.999));
        int[] counts = new int[ends[1] > ends[0] ? BINS : 1];
        double width = (ends[1] - ends[0]) / counts.length;
        for (double outcome : total.outcomes()) {
            if (outcome >= ends[0] && outcome <= ends[1]) {
                counts[Math.min(counts.length - 1, (int) ((outcome - ends[0]) / width))]++;
            }
        }
        return IntStream.range(0, counts.length)
                .mapToObj(bin -> new Bin(ends[0] + bin * width, ends[0] + (bin + 1) * width, counts[bin]))
                .toList();
    }
}
