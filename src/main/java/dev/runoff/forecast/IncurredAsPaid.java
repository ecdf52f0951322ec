package dev.runoff.forecast;

import dev.runoff.findings.Completion;
import dev.runoff.findings.Findings;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns a forecast of incurred amounts into payments. Each payment takes its share of the error of the ultimate. */
final class IncurredAsPaid implements CellMap {
    private final Triangle paid;
    private final Triangle incurred;
    private final Options options;
    private final Findings findings;
    private final int sourceColumns;
    private final Payout payout;
    private final double[] tailTiming;
    private final double[][] shares;
    /** Each origin's reserve less its future incurred amounts: without gaps, its case reserve. */
    private final double[] certain;

    /** {@code incurred} is {@code paid} with that layer selected, and {@code source} the fit to it. */
    IncurredAsPaid(Triangle paid, Triangle incurred, Fit source, Options options) {
        this.paid = paid;
        this.incurred = incurred;
        this.options = options;
        this.findings = source.findings();
        double[] reporting = source.forecast().tailTiming();
        this.sourceColumns = paid.ages() + (reporting.length > 0 ? 1 : 0);
        double[][] means = source.forecast().pointMeans();
        double[] ultimates = Vectors.of(paid.origins(), origin -> toDate(origin, means) + toCome(origin, means));
        this.payout = new Payout(paid, ultimates);
        // A tail cannot be paid sooner than it is reported.
        this.tailTiming = duration(reporting) > duration(payout.tailTiming()) ? reporting : payout.tailTiming();
        this.shares = new double[paid.origins()][];
        Arrays.setAll(shares, payout::shares);
        this.certain = Vectors.of(
                paid.origins(),
                origin -> Vectors.withoutRounding(
                        toDate(origin, means)
                                - paid.amounts().latest(origin)
                                - (paid.hasUncountedPast(origin)
                                        ? paid.reconstructed(
                                                paid.amounts(), origin, payout.payments(origin, ultimates[origin]))
                                        : 0),
                        Math.abs(ultimates[origin])));
    }

    @Override
    public double[][] means(double[][] sourceMeans) {
        double[][] means = new double[paid.origins()][];
        for (int origin = 0; origin < means.length; origin++) {
            double reserve = certain[origin] + toCome(origin, sourceMeans);
            means[origin] = payout.payments(origin, toDate(origin, sourceMeans) + toCome(origin, sourceMeans));
            for (int age = paid.firstFuture(origin); age <= paid.ages(); age++) {
                means[origin][age] = reserve * shares[origin][age];
            }
        }
        if (options.wantsMatrices()) {
            findings.addSection(new IncurredProjection(
                    Completion.of(incurred, incurred.amounts(), sourceMeans),
                    IntStream.range(0, paid.ages()).mapToObj(payout::staying).toList()));
        }
        return means;
    }

    @Override
    public CellSum inSource(CellSum sum) {
        CellSum inSource = sum.emptyAlike();
        inSource.addConstant(sum.constant());
        for (int entry = 0; entry < sum.size(); ) {
            int origin = sum.origin(entry);
            double weight = 0;
            for (int end = sum.endOfOrigin(entry); entry < end; entry++) {
                weight += sum.weight(entry) * shares[origin][sum.age(entry)];
            }
            inSource.addConstant(weight * certain[origin]);
            for (int age = incurred.firstFuture(origin); age < sourceColumns; age++) {
                inSource.add(origin, age, weight);
            }
        }
        return inSource;
    }

    @Override
    public double[] tailTiming(int origin) {
        return tailTiming;
    }

    @Override
    public double[][] reportedMeans(Forecast source) {
        return source.pointMeans();
    }

    private double toDate(int origin, double[][] means) {
        return incurred.amounts().latest(origin) + incurred.reconstructed(incurred.amounts(), origin, means[origin]);
    }

    private double toCome(int origin, double[][] means) {
        double sum = 0;
        for (int age = incurred.firstFuture(origin); age < sourceColumns; age++) {
            sum += means[origin][age];
        }
        return sum;
    }

    private static double duration(double[] timing) {
        return Vectors.dot(timing, Vectors.of(timing.length, step -> step + 1));
    }
}
