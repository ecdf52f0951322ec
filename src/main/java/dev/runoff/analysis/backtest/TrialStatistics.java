package dev.runoff.analysis.backtest;

import dev.runoff.analysis.backtest.Backtest.Trial;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.ModelSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums up one model's trials. */
final class TrialStatistics {
    private static final double TAIL_LEVEL = 0.995;

    private final List<Trial> results;
    private final List<Trial> tested;
    private final double[] percentiles;

    TrialStatistics(List<Trial> results) {
        this.results = results;
        this.tested = results.stream()
                .filter(trial -> trial.problem() == null && trial.skipped() == null)
                .toList();
        this.percentiles = sorted(Trial::percentile);
    }

    Backtest.Score scoreOf(ModelSpec model) {
        int skipped =
                (int) results.stream().filter(trial -> trial.skipped() != null).count();
        int count = percentiles.length;
        return new Backtest.Score(
                model,
                tested.size(),
                results.size() - tested.size() - skipped,
                skipped,
                Figures.orAbsent(distanceFromUniform()),
                Figures.orAbsent(1.36 / Math.sqrt(count)),
                Figures.orAbsent(shareInside90()),
                Figures.orAbsent(median(sorted(Trial::relativeError))),
                Figures.orAbsent(Arrays.stream(sorted(Trial::score)).average().orElse(Double.NaN)),
                count == 0 ? null : aboveTail(),
                IntStream.range(0, count)
                        .mapToObj(rank -> new Backtest.Point((rank + 1.0) / (count + 1), percentiles[rank]))
                        .toList(),
                results);
    }

    private double distanceFromUniform() {
        double count = percentiles.length;
        return IntStream.range(0, percentiles.length)
                .mapToDouble(rank -> Math.max((rank + 1) / count - percentiles[rank], percentiles[rank] - rank / count))
                .max()
                .orElse(Double.NaN);
    }

    private double shareInside90() {
        return Arrays.stream(percentiles)
                .map(percentile -> percentile >= 0.05 && percentile <= 0.95 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private int aboveTail() {
        return (int) Arrays.stream(percentiles)
                .filter(percentile -> percentile > TAIL_LEVEL)
                .count();
    }

    private double[] sorted(Function<Trial, @Nullable Double> figure) {
        return tested.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    private static double median(double[] sorted) {
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
