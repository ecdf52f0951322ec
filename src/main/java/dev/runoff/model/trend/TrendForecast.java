package dev.runoff.model.trend;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lognormal future cells, whose logarithms share the error of the coefficients. The future has no calendar break, so a
 * cell's terms are a part for its origin plus a part for its column. The covariances of all pairs of cells then follow
 * from three small tables.
 */
final class TrendForecast implements AnalyticForecast {
    private final TrendFit fit;
    private final Triangle triangle;
    private final double[][] originParts;
    private final double[][] ageParts;
    /** The exponentials of the covariances between those parts. */
    private final double[][] originByOrigin;

    private final double[][] originByAge;
    private final double[][] ageByOrigin;
    private final double[][] ageByAge;
    private final double[][] means;

    /** {@code futureSlope} is the caller's calendar trend in logarithms for each period; NaN goes on with the fitted one. */
    TrendForecast(TrendFit fit, double futureSlope) {
        this.fit = fit;
        this.triangle = fit.cells().triangle();
        boolean stated = !Double.isNaN(futureSlope);
        double[] perPeriod =
                stated ? new double[fit.terms().size()] : fit.from(Term.Direction.CALENDAR, Integer.MAX_VALUE);
        this.originParts = new double[triangle.origins()][];
        Arrays.setAll(
                originParts,
                origin -> part(
                        perPeriod,
                        triangle.period(origin, 0) - triangle.valuation(),
                        term -> switch (term.direction()) {
                            case ORIGIN -> term.at(origin);
                            case DEVELOPMENT -> 0;
                            case CALENDAR -> term.at(triangle.valuation());
                        }));
        this.ageParts = new double[triangle.ages()][];
        Arrays.setAll(
                ageParts,
                age -> part(perPeriod, age, term -> term.direction() == Term.Direction.DEVELOPMENT ? term.at(age) : 0));
        this.originByOrigin = exponentials(originParts, originParts);
        this.originByAge = exponentials(originParts, ageParts);
        this.ageByOrigin = Matrices.transposed(originByAge);
        this.ageByAge = exponentials(ageParts, ageParts);
        this.means = new double[triangle.origins()][triangle.ages() + 1];
        for (int origin = 0; origin < means.length; origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                double[] row = fit.row(origin, age, stated ? triangle.valuation() : Integer.MAX_VALUE);
                double inflation =
                        stated ? futureSlope * Math.max(0, triangle.period(origin, age) - triangle.valuation()) : 0;
                double spread = fit.variance() * (1 + Matrices.quadratic(fit.unitCovariance(), row));
                means[origin][age] = Figures.scaled(
                        Math.exp(Vectors.dot(row, fit.coefficients()) + inflation + spread / 2),
                        fit.cells().exposure().at(origin, age));
            }
        }
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public Variance variance(CellSum sum) {
        int[] entries = insideSquare(sum);
        int[] origins = Arrays.stream(entries).map(sum::origin).toArray();
        int[] ages = Arrays.stream(entries).map(sum::age).toArray();
        double[] amounts = Vectors.of(entries.length, k -> sum.weight(entries[k]) * means[origins[k]][ages[k]]);
        double process = 0;
        double parameter = 0;
        for (int cell = 0; cell < amounts.length; cell++) {
            if (cell % 1024 == 1023) {
                Deadline.check();
            }
            double[] ownOriginByOrigin = originByOrigin[origins[cell]];
            double[] ownOriginByAge = originByAge[origins[cell]];
            double[] ownAgeByOrigin = ageByOrigin[ages[cell]];
            double[] ownAgeByAge = ageByAge[ages[cell]];
            double withEarlier = 0;
            for (int other = 0; other < cell; other++) {
                withEarlier += amounts[other]
                        * (ownOriginByOrigin[origins[other]]
                                        * ownAgeByOrigin[origins[other]]
                                        * ownOriginByAge[ages[other]]
                                        * ownAgeByAge[ages[other]]
                                - 1);
            }
            double own = withItself(origins[cell], ages[cell]);
            parameter += amounts[cell] * (2 * withEarlier + amounts[cell] * (own - 1));
            process += amounts[cell] * amounts[cell] * own * Math.expm1(fit.variance());
        }
        return new Variance(process, parameter);
    }

    /** A past cell is its residual in logarithms times its median, so that cells of a finer mesh add up as money. */
    @Override
    public List<CellBlock> linearise(CellSum sum) {
        List<CellBlock> blocks = new ArrayList<>();
        double[] gradient = new double[fit.terms().size()];
        for (int entry : insideSquare(sum)) {
            int origin = sum.origin(entry);
            int age = sum.age(entry);
            double mean = means[origin][age];
            Vectors.addScaled(gradient, sum.weight(entry) * mean, originParts[origin]);
            Vectors.addScaled(gradient, sum.weight(entry) * mean, ageParts[age]);
            blocks.add(CellBlock.single(
                    origin,
                    age,
                    mean * mean * withItself(origin, age) * Math.expm1(fit.variance()),
                    Double.NaN,
                    sum.weight(entry)));
        }
        double[] response = Matrices.times(fit.unitCovariance(), gradient);
        LogCells cells = fit.cells();
        // s² divides by N − q, so the residuals are widened to have the variance that it states.
        double widening = Math.sqrt(cells.count() / (double) (cells.count() - gradient.length));
        for (int cell = 0; cell < cells.count(); cell++) {
            int origin = cells.origins()[cell];
            int age = cells.ages()[cell];
            double median = fit.fitted(cell);
            blocks.add(CellBlock.single(
                    origin,
                    age,
                    median * median * fit.variance(),
                    median * fit.residuals()[cell] * widening,
                    -Vectors.dot(response, fit.row(origin, age, triangle.valuation())) / median));
        }
        return blocks;
    }

    /** The sum of the future cells' medians, of which the reserve is a multiple that grows with the variances. */
    double sumOfMedians() {
        double sum = 0;
        for (int origin = 0; origin < means.length; origin++) {
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                sum += means[origin][age] / Math.sqrt(withItself(origin, age) * Math.exp(fit.variance()));
            }
        }
        return sum;
    }

    private int[] insideSquare(CellSum sum) {
        return IntStream.range(0, sum.size())
                .filter(entry -> sum.age(entry) < triangle.ages())
                .toArray();
    }

    private double withItself(int origin, int age) {
        return originByOrigin[origin][origin]
                * originByAge[origin][age]
                * originByAge[origin][age]
                * ageByAge[age][age];
    }

    private double[] part(double[] perPeriod, int periods, ToDoubleFunction<Term> own) {
        return Vectors.of(perPeriod.length, k -> own.applyAsDouble(fit.terms().get(k)) + periods * perPeriod[k]);
    }

    private double[][] exponentials(double[][] left, double[][] right) {
        double[][] table = Matrices.times(Matrices.times(left, fit.unitCovariance()), Matrices.transposed(right));
        for (double[] row : table) {
            Arrays.setAll(row, column -> Math.exp(fit.variance() * row[column]));
        }
        return table;
    }
}
