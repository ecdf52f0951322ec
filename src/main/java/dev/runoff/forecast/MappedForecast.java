package dev.runoff.forecast;

import dev.runoff.numeric.Vectors;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A forecast made from another by a {@link CellMap}. Errors and distributions follow, whatever the model. */
public class MappedForecast implements Forecast {
    private final Forecast source;
    private final CellMap map;

    private MappedForecast(Forecast source, CellMap map) {
        this.source = source;
        this.map = map;
    }

    /** The result is analytic if the source is. */
    public static Forecast of(Forecast source, CellMap map) {
        return source instanceof AnalyticForecast analytic
                ? new Analytic(analytic, map)
                : new MappedForecast(source, map);
    }

    @Override
    public Projection project(List<CellSum> sums) {
        // Written on demand: each of these sums can span the whole square, so together they would take cubic memory.
        Projection projection = source.project(new AbstractList<>() {
            @Override
            public CellSum get(int index) {
                return map.inSource(sums.get(index));
            }

            @Override
            public int size() {
                return sums.size();
            }
        });
        double[][] means = map.means(projection.means());
        // The means come from the new cells, so that parts add up even where the source's terms nearly cancel.
        return new Projection(
                means,
                IntStream.range(0, sums.size())
                        .mapToObj(k -> new Outcome(
                                sums.get(k).of(means),
                                projection.outcomes().get(k).variance(),
                                projection.outcomes().get(k).distribution()))
                        .toList());
    }

    @Override
    public double[][] pointMeans() {
        return map.means(source.pointMeans());
    }

    @Override
    public double @Nullable [][] reportedMeans() {
        return map.reportedMeans(source);
    }

    @Override
    public double @Nullable [] expectedUltimates() {
        double[] expected = source.expectedUltimates();
        if (expected == null) {
            return null;
        }
        double[][] before = source.pointMeans();
        double[][] after = map.meansInMoneyOfTheDay(before);
        return Vectors.of(expected.length, origin -> {
            double whole = Vectors.sum(before[origin]);
            return whole == 0 ? expected[origin] : expected[origin] * (Vectors.sum(after[origin]) / whole);
        });
    }

    @Override
    public double @Nullable [] runOff(double[] originWeights) {
        return source.runOff(originWeights);
    }

    @Override
    public List<BlendMember> members() {
        return source.members().stream()
                .map(member -> new BlendMember(member.name(), member.weight(), map.means(member.means())))
                .toList();
    }

    @Override
    public double[] tailTiming() {
        return map.tailTiming(0);
    }

    @Override
    public double[] tailTiming(int origin) {
        return map.tailTiming(origin);
    }

    private static final class Analytic extends MappedForecast implements AnalyticForecast {
        private final AnalyticForecast source;
        private final CellMap map;
        private double @Nullable [][] means;

        Analytic(AnalyticForecast source, CellMap map) {
            super(source, map);
            this.source = source;
            this.map = map;
        }

        @Override
        public double[][] means() {
            if (means == null) {
                means = pointMeans();
            }
            return means;
        }

        @Override
        public Variance variance(CellSum sum) {
            CellSum inSource = map.inSource(sum);
            return inSource.size() == 0 ? new Variance(0, 0) : source.variance(inSource);
        }

        @Override
        public List<CellBlock> linearise(CellSum sum) {
            return source.linearise(map.inSource(sum));
        }

        @Override
        public DistributionShape shape() {
            return source.shape();
        }
    }
}
