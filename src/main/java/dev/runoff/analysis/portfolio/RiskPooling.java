package dev.runoff.analysis.portfolio;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds how far sums of different lines are moved by the same places of the common mesh. */
final class RiskPooling {
    private final List<AlignedLine> lines;
    /** For each line, the number of each of its places. Those of the future come first. */
    private final List<int[]> numbers = new ArrayList<>();

    private final int places;
    private final int futurePlaces;

    private record LineRisk(double mean, Variance variance, double[] future, double[] past) {}

    RiskPooling(List<AlignedLine> lines) {
        this.lines = lines;
        Map<CommonMesh.Place, Integer> numbered = new HashMap<>();
        lines.stream()
                .flatMap(line -> line.places().stream())
                .distinct()
                .sorted(Comparator.comparing(place -> place.period() <= 0))
                .forEachOrdered(place -> numbered.put(place, numbered.size()));
        lines.forEach(line ->
                numbers.add(line.places().stream().mapToInt(numbered::get).toArray()));
        this.places = numbered.size();
        this.futurePlaces = (int)
                numbered.keySet().stream().filter(place -> place.period() > 0).count();
    }

    JointRisk join(Function<FittedLine, CellSum> sumOfLine) {
        Deadline.check();
        List<LineRisk> risks = Parallel.map(
                lines.size(), line -> risk(line, sumOfLine.apply(lines.get(line).fitted())));
        double[][] overlap = new double[lines.size()][lines.size()];
        double[][] futureOverlap = new double[lines.size()][lines.size()];
        for (int line = 0; line < lines.size(); line++) {
            LineRisk own = risks.get(line);
            for (int other = 0; other < line; other++) {
                LineRisk theirs = risks.get(other);
                futureOverlap[line][other] = Vectors.dot(own.future(), theirs.future());
                overlap[line][other] = futureOverlap[line][other] + Vectors.dot(own.past(), theirs.past());
            }
            overlap[line][line] = own.variance().total();
            futureOverlap[line][line] = own.variance().process();
        }
        Matrices.mirrorLower(overlap);
        Matrices.mirrorLower(futureOverlap);
        return new JointRisk(risks.stream().mapToDouble(LineRisk::mean).sum(), overlap, futureOverlap);
    }

    /** The mean alone, with an unknown risk. */
    JointRisk add(Function<FittedLine, CellSum> sumOfLine) {
        double[][] unknown = {{Double.NaN}};
        return new JointRisk(
                lines.stream()
                        .map(AlignedLine::fitted)
                        .mapToDouble(
                                line -> sumOfLine.apply(line).of(line.forecast().means()))
                        .sum(),
                unknown,
                unknown);
    }

    private LineRisk risk(int line, CellSum sum) {
        AnalyticForecast forecast = lines.get(line).fitted().forecast();
        Variance variance = sum.size() == 0 ? new Variance(0, 0) : forecast.variance(sum);
        double[] own = lines.get(line).loadings(sum, variance.total());
        double[] future = new double[futurePlaces];
        double[] past = new double[places - futurePlaces];
        int[] numbered = numbers.get(line);
        for (int k = 0; k < own.length; k++) {
            if (numbered[k] < futurePlaces) {
                future[numbered[k]] = own[k];
            } else {
                past[numbered[k] - futurePlaces] = own[k];
            }
        }
        return new LineRisk(sum.of(forecast.means()), variance, future, past);
    }
}
