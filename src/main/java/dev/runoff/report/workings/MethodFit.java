package dev.runoff.report.workings;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.IncurredProjection;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The service's figures for one method, against which its formulas are held.
 *
 * @param fitted the triangle that the model saw: after adjustments, and with its own layer as the values
 * @param lossRatios the expected one of each origin, if the model has them
 * @param unpaidShares for a fit to incurred: the share of the unpaid amount that outlasts each column
 * @param payments a row for each origin and a column for each future calendar period
 */
record MethodFit(
        NamedMethod method,
        Triangle fitted,
        @Nullable LinkRatios linkRatios,
        double[] lossRatios,
        List<Double> unpaidShares,
        double[] tailTiming,
        double[][] payments,
        double[] reconstructed,
        double[] ultimates) {
    private static final double OPERATIONS_PER_CELL = 4000;

    static MethodFit of(Triangle triangle, NamedMethod method, Estimator estimator) {
        return estimator.fit(triangle, method.adjusted(), method.refitOptions(), fit -> read(triangle, method, fit));
    }

    /** Fitting the methods one after another, keeping their figures, and writing their sheets. */
    static Cost cost(Extent extent, List<NamedMethod> methods) {
        double periods = Math.min(PaymentSheet.MOST_PERIODS, extent.periods() - extent.origins() + 1.0)
                + (double) ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        double payments = extent.origins() * Math.max(periods, extent.periods() - extent.ages());
        double operations = OPERATIONS_PER_CELL * (2 * extent.cells() + payments);
        double kept = 40 * extent.cells() + 8 * payments + 500 * periods;
        double largest = 0;
        for (NamedMethod method : methods) {
            Cost fit = Estimator.cost(extent, method.adjusted(), method.refitOptions());
            operations += fit.operations() + OPERATIONS_PER_CELL * (payments + extent.cells());
            kept += 16 * payments + 800 * periods + (method.isLive() ? 70 * extent.cells() : 0);
            largest = Math.max(largest, fit.bytes());
        }
        return new Cost(operations, kept + largest / 2);
    }

    private static MethodFit read(Triangle triangle, NamedMethod method, Fit fit) {
        ReserveSums sums = new ReserveSums(triangle, fit.forecast());
        // A simulation needs a sum to run for.
        double[][] means = fit.forecast()
                .project(method.model().runs() > 0 ? List.of(sums.total()) : List.of())
                .means();
        List<CellSum> calendar = sums.calendar();
        double[][] payments = new double[triangle.origins()][calendar.size()];
        for (int period = 0; period < calendar.size(); period++) {
            CellSum sum = calendar.get(period);
            for (int entry = 0; entry < sum.size(); entry++) {
                payments[sum.origin(entry)][period] += sum.weight(entry) * means[sum.origin(entry)][sum.age(entry)];
            }
        }
        double[] reconstructed = Vectors.of(
                triangle.origins(), origin -> triangle.reconstructed(triangle.amounts(), origin, means[origin]));
        Findings findings = fit.findings();
        double[] tailTiming = fit.forecast().tailTiming();
        return new MethodFit(
                method,
                method.isLive() ? findings.triangle() : triangle,
                method.isLive() ? section(findings, LinkRatios.class).orElse(null) : null,
                findings.parameters().stream()
                        .filter(parameter -> parameter.group().equals("loss-ratio"))
                        .mapToDouble(parameter -> requireNonNullElse(parameter.estimate(), Double.NaN))
                        .toArray(),
                section(findings, IncurredProjection.class)
                        .map(IncurredProjection::unpaidShares)
                        .orElse(List.of()),
                tailTiming.length == 0 ? new double[] {1} : tailTiming,
                payments,
                reconstructed,
                Vectors.of(
                        triangle.origins(),
                        origin -> triangle.amounts().latest(origin)
                                + reconstructed[origin]
                                + Vectors.sum(payments[origin])));
    }

    private static <T> Optional<T> section(Findings findings, Class<T> type) {
        return findings.sections().values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    double payment(int origin, int period) {
        return period < payments[origin].length ? payments[origin][period] : 0;
    }
}
