package dev.runoff.model.counts;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.Payout;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Disposal rates and payments per claim closed (Friedland 2010, chapter 11). Both lists end with the tail. */
final class ClosureProjection {
    private final Triangle triangle;
    private final PerClaimClosed spec;
    private final Layer closed;
    private final Warnings warnings;
    private final double[] claims;
    private final double[] closedToDate;
    private final double[] disposal;
    private final double[] severities;

    ClosureProjection(Triangle triangle, PerClaimClosed spec, int firstPooled, Findings findings) {
        this.triangle = triangle;
        this.spec = spec;
        this.warnings = findings.warnings();
        this.closed = ClaimCounts.closed(triangle, spec.type());
        this.claims = ClaimCounts.ultimates(triangle, spec.type(), warnings);
        this.closedToDate = triangle.atValuation(closed, spec.type());
        this.disposal = Vectors.of(triangle.ages() + 1, age -> age == triangle.ages() ? 1 : disposalRate(age));
        this.severities = severities(firstPooled);
        warnings.addUnfittedSpans(triangle, triangle.amounts());
        warnings.addNames(
                ModelCode.DISPOSAL_FALLS,
                IntStream.range(1, disposal.length)
                        .filter(age -> disposal[age] < disposal[age - 1] - 1e-9)
                        .mapToObj(this::label)
                        .toList(),
                "The share of claims closed falls at ages {}, so the method reopens claims there and forecasts negative payments. Check the counts, or try lastPeriods.");
        warnings.addNames(
                ModelCode.NEGATIVE_SEVERITY,
                IntStream.range(0, severities.length)
                        .filter(age -> severities[age] < 0)
                        .mapToObj(this::label)
                        .toList(),
                "The payment per claim closed is negative at ages {}. Pool the late columns with an earlier poolFrom.");
        for (int origin = 0; origin < claims.length; origin++) {
            findings.add(Parameter.of("ultimate-claims", triangle.originLabels().get(origin), claims[origin]));
        }
        for (int age = 0; age < triangle.ages(); age++) {
            findings.add(Parameter.of("disposal-rate", label(age), disposal[age]));
        }
        for (int age = 0; age < severities.length; age++) {
            findings.add(Parameter.of("severity", label(age), severities[age]));
        }
        findings.diagnostics().counts(cells(0, triangle.ages()).length, firstPooled + 1);
    }

    double[][] means() {
        double[][] means = new double[claims.length][triangle.ages() + 1];
        for (int origin = 0; origin < claims.length; origin++) {
            int first = triangle.firstFuture(origin);
            double open = Vectors.withoutRounding(claims[origin] - closedToDate[origin], claims[origin]);
            double left = Vectors.withoutRounding(1 - disposal[first - 1], 1);
            for (int age = 0; age <= triangle.ages(); age++) {
                double closing = disposal[age] - (age == 0 ? 0 : disposal[age - 1]);
                // Where the pattern has already closed every claim, those that are still open close in the tail.
                double closures = age < first
                        ? claims[origin] * closing
                        : left > 0 ? open * closing / left : age == triangle.ages() ? open : 0;
                means[origin][age] = closures * severities[age];
            }
        }
        return means;
    }

    /** Claims go on closing at the speed of the last column. */
    double[] tailTiming() {
        int last = triangle.ages() - 1;
        double openBefore = 1 - (last == 0 ? 0 : disposal[last - 1]);
        return Payout.decaying(triangle, openBefore > 0 ? (1 - disposal[last]) / openBefore : 0);
    }

    private double disposalRate(int age) {
        int[] origins = RatioAverage.latest(
                claims.length,
                spec.lastPeriods(),
                origin -> claims[origin] > 0 && !Double.isNaN(closed.cumulative(origin, age)));
        if (origins.length == 0) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    closed.pointer(),
                    "no origin with claims has a closed count at " + triangle.describeAge(age)
                            + ": give one, or leave the column out");
        }
        return spec.average().of(origins, origin -> closed.cumulative(origin, age), origin -> claims[origin]);
    }

    private double[] severities(int firstPooled) {
        int from = firstPooled;
        while (from > 0 && Double.isNaN(severity(from, triangle.ages()))) {
            from--;
        }
        double pooled = severity(from, triangle.ages());
        if (Double.isNaN(pooled)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    closed.pointer(),
                    "no claim has closed in a cell with a known payment, so there is no payment per claim closed: use chain-ladder");
        }
        if (from < firstPooled) {
            warnings.add(
                    ModelCode.POOL_WIDENED,
                    "No claim closed from age " + label(firstPooled) + " on, so the columns from age " + label(from)
                            + " on share one payment per claim.");
        }
        double[] severities = Vectors.filled(triangle.ages() + 1, pooled);
        List<String> borrowed = new ArrayList<>();
        for (int age = from - 1; age >= 0; age--) {
            severities[age] = severity(age, age + 1);
            if (Double.isNaN(severities[age])) {
                severities[age] = severities[age + 1];
                borrowed.add(0, label(age));
            }
        }
        warnings.addNames(
                ModelCode.NO_CLOSURES,
                borrowed,
                "No claim closed at ages {}, so they take the next column's payment per claim, and"
                        + " what was paid in them does not count. Pool them with an earlier poolFrom.");
        return severities;
    }

    /** NaN if the columns have no closures. */
    private double severity(int from, int to) {
        int ages = triangle.ages();
        int[] cells = cells(from, to);
        IntToDoubleFunction closures = cell -> closed.incremental(cell / ages, cell % ages);
        return Arrays.stream(cells).mapToDouble(closures).sum() > 0
                ? spec.average().of(cells, cell -> triangle.amounts().incremental(cell / ages, cell % ages), closures)
                : Double.NaN;
    }

    /** The cells that count in these columns, numbered row by row. */
    private int[] cells(int from, int to) {
        return IntStream.range(from, to)
                .flatMap(age -> Arrays.stream(RatioAverage.latest(
                                claims.length,
                                spec.lastPeriods(),
                                origin -> closed.isObserved(origin, age)
                                        && triangle.amounts().isObserved(origin, age)))
                        .map(origin -> origin * triangle.ages() + age))
                .toArray();
    }

    private String label(int age) {
        return age == triangle.ages() ? "tail" : triangle.developmentLabels().get(age);
    }
}
