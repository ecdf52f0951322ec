package dev.runoff.model.credibility;

import dev.runoff.forecast.Variance;
import dev.runoff.model.credibility.LogFactorForecast.WeightedCumulative;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The variance of a sum of lognormal cumulatives whose columns have independent means. Two cumulatives share the errors
 * of the columns that both pass through, so exp(c) − 1 splits into one term for each such column. That takes one pass
 * along each origin, where visiting every pair of cells is quartic in the triangle's side.
 */
final class IndependentLogFactors {
    /** For each column, exp(v) − 1 for the variance v of its mean's error. */
    private final double[] errorGrowth;

    /** The same for the variance of each origin's log factors. Origins of one weight share a row. */
    private final double[][] noiseGrowth;

    IndependentLogFactors(double[] errorVariances, double[] noiseVariances, double[] noiseByOrigin) {
        this.errorGrowth = Vectors.of(errorVariances.length, column -> Math.expm1(errorVariances[column]));
        this.noiseGrowth = new double[noiseByOrigin.length][];
        Arrays.setAll(
                noiseGrowth,
                origin -> origin > 0 && noiseByOrigin[origin] == noiseByOrigin[origin - 1]
                        ? noiseGrowth[origin - 1]
                        : Vectors.of(
                                noiseVariances.length,
                                column -> Math.expm1(noiseByOrigin[origin] * noiseVariances[column])));
    }

    /** The pieces are listed by origin and, within an origin, by column. */
    Variance variance(List<WeightedCumulative> pieces) {
        // A pair's shared columns begin with the later start, so each origin is paired with those that start earlier.
        List<WeightedCumulative> ordered = new ArrayList<>(pieces);
        ordered.sort(Comparator.comparingInt(WeightedCumulative::from));
        double[] passing = new double[errorGrowth.length];
        double[] earlierPassing = new double[errorGrowth.length];
        double process = 0;
        double parameter = 0;
        for (int first = 0; first < ordered.size(); ) {
            int end = first + 1;
            while (end < ordered.size()
                    && ordered.get(end).origin() == ordered.get(first).origin()) {
                end++;
            }
            fillPassing(ordered.subList(first, end), passing);
            double error = 1;
            double noise = 0;
            for (int column = ordered.get(first).from(),
                            to = ordered.get(end - 1).to();
                    column < to;
                    column++) {
                double size = passing[column];
                double addedError = error * errorGrowth[column];
                double addedNoise = (1 + noise) * noiseGrowth[ordered.get(first).origin()][column];
                noise += addedNoise;
                parameter += size * (size + 2 * earlierPassing[column]) * addedError;
                process += size * size * (addedError * noise + error * addedNoise);
                error += addedError;
                earlierPassing[column] += size;
            }
            first = end;
        }
        return new Variance(process, parameter);
    }

    /** For each column, the size of the origin's pieces that develop through it. */
    private static void fillPassing(List<WeightedCumulative> ofOrigin, double[] passing) {
        double size = 0;
        for (int k = ofOrigin.size() - 1; k >= 0; k--) {
            WeightedCumulative piece = ofOrigin.get(k);
            size += piece.size();
            Arrays.fill(passing, k == 0 ? piece.from() : ofOrigin.get(k - 1).to(), piece.to(), size);
        }
    }
}
