package dev.runoff.model.additive;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The additive method (Schmidt 2006). An increment has the mean volume × rate and the variance volume × s², with a
 * rate and an s² for each column. Origins without a positive volume take no part.
 */
public final class AdditiveForecast implements AnalyticForecast {
    private final Triangle triangle;
    private final double[] volumes;
    private final RatioAverage average;
    /** For each column, the origins from which its rate comes. */
    private final int[][] used;

    private final double[] totalVolumes;
    private final double[] rates;
    private final double[] variances;
    /** Each rate's variance over s². */
    private final double[] unitRateVariances;

    private final double[][] means;

    /** A column without a usable cell gets the rate 0, and one with a single cell the s² of the column before it. */
    public AdditiveForecast(Triangle triangle, double[] volumes, RatioAverage average, @Nullable Integer lastPeriods) {
        this(
                triangle,
                volumes,
                new RatioSelection((origin, age) -> false, lastPeriods, 0, 0)
                        .origins(triangle, volumes, new Warnings()),
                average);
    }

    AdditiveForecast(Triangle triangle, double[] volumes, int[][] used, RatioAverage average) {
        this.triangle = triangle;
        this.volumes = volumes;
        this.average = average;
        this.used = used;
        this.totalVolumes = new double[used.length];
        this.rates = new double[used.length + 1];
        this.variances = new double[used.length];
        this.unitRateVariances = new double[used.length];
        for (int age = 0; age < used.length; age++) {

            fitColumn(age);
        }
        double nearest =
                Arrays.stream(variances).filter(Double::isFinite).findFirst().orElse(Double.NaN);
        for (int age = 0; age < used.length; age++) {
            nearest = Double.isNaN(variances[age]) ? nearest : variances[age];
            variances[age] = nearest;
        }
        this.means = new double[volumes.length][];
        Arrays.setAll(means, origin -> Vectors.scaled(rates, Math.max(0, volumes[origin])));
    }

    @Override
    public double[][] means() {
        return means;
    }

    /** The tail has no mean and no variance here, so a sum may hold it. */
    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            process += sum.weight(entry) * sum.weight(entry) * cellVariance(sum.origin(entry), sum.age(entry));
        }
        double[] byRate = byRate(sum);
        double parameter = 0;
        for (int age = 0; age < used.length; age++) {
            parameter += Figures.scaled(variances[age], unitRateVariances[age] * byRate[age] * byRate[age]);
        }
        return new Variance(process, parameter);
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        List<CellBlock> blocks = new ArrayList<>();
        double[] byRate = byRate(sum);
        for (int age = 0; age < used.length; age++) {
            int count = used[age].length;
            for (int origin : used[age]) {
                // s² divides by n − 1, so the residuals are widened to have the variance that it states.
                blocks.add(CellBlock.single(
                        origin,
                        age,
                        cellVariance(origin, age),
                        count < 2 ? Double.NaN : residual(origin, age) * Math.sqrt(count / (count - 1.0)),
                        -byRate[age] * weight(origin, age)));
            }
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            if (sum.age(entry) < used.length) {
                blocks.add(CellBlock.single(
                        sum.origin(entry),
                        sum.age(entry),
                        cellVariance(sum.origin(entry), sum.age(entry)),
                        Double.NaN,
                        sum.weight(entry)));
            }
        }
        return blocks;
    }

    int cellsIn(int age) {
        return used[age].length;
    }

    void report(Findings findings) {
        List<String> labels = triangle.developmentLabels();
        for (int age = 0; age < used.length; age++) {
            findings.add(Parameter.of("rate", labels.get(age), rates[age], variances[age] * unitRateVariances[age]));
            for (int origin : used[age]) {
                findings.diagnostics()
                        .cell(
                                origin,
                                age,
                                means[origin][age],
                                residual(origin, age) / Math.sqrt(cellVariance(origin, age)));
            }
        }
        for (int age = 0; age < used.length; age++) {
            findings.add(Parameter.of("sigma", labels.get(age), Math.sqrt(variances[age])));
        }
        findings.diagnostics()
                .counts(Arrays.stream(used).mapToInt(origins -> origins.length).sum(), used.length);
    }

    private void fitColumn(int age) {
        for (int origin : used[age]) {
            totalVolumes[age] += volumes[origin];
        }
        for (int origin : used[age]) {
            double weight = weight(origin, age);
            rates[age] += weight * triangle.amounts().incremental(origin, age);
            unitRateVariances[age] += weight * weight * volumes[origin];
        }
        double squares = 0;
        for (int origin : used[age]) {
            double residual = residual(origin, age);
            squares += residual * residual / volumes[origin];
        }
        // The expected sum of squares over s². It is n − 1 under the volume average.
        double freedom = used[age].length - 2 + totalVolumes[age] * unitRateVariances[age];
        variances[age] = used[age].length < 2 ? Double.NaN : squares / freedom;
    }

    /** What one unit in the cell adds to its column's rate. */
    private double weight(int origin, int age) {
        return 1 / (average == RatioAverage.VOLUME ? totalVolumes[age] : used[age].length * volumes[origin]);
    }

    private double residual(int origin, int age) {
        double amount = triangle.amounts().incremental(origin, age);
        return Vectors.withoutRounding(amount - volumes[origin] * rates[age], Math.abs(amount));
    }

    private double cellVariance(int origin, int age) {
        return age < used.length ? Figures.scaled(variances[age], Math.max(0, volumes[origin])) : 0;
    }

    private double[] byRate(CellSum sum) {
        double[] byRate = new double[used.length + 1];
        for (int entry = 0; entry < sum.size(); entry++) {
            byRate[sum.age(entry)] += sum.weight(entry) * Math.max(0, volumes[sum.origin(entry)]);
        }
        return byRate;
    }
}
