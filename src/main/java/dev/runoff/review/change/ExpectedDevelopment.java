package dev.runoff.review.change;

import dev.runoff.estimate.PaymentForecast;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.MonotoneCurve;
import dev.runoff.triangle.succession.StepTiming;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a review's selection expects of one layer in the months after its valuation. */
final class ExpectedDevelopment {
    private final StepTiming timing;
    private final Triangle triangle;
    private final Layer layer;
    private final double[] factors;

    ExpectedDevelopment(StepTiming timing) {
        this.timing = timing;
        this.triangle = timing.succession().before();
        this.layer = timing.earlier();
        this.factors = VolumeFactors.of(triangle, layer);
    }

    /** The part of an origin's movements by period that falls within so many months, interpolated monotonically in age. */
    double within(int months, int origin, double[] movements) {
        int age = triangle.ageAtValuation(origin);
        int step = triangle.developmentMonths();
        int column = latestColumn(origin);
        // The period before the valuation sets the speed at which the next one starts.
        int past = column >= 0 && column < triangle.ages() ? 1 : 0;
        double[] ages = new double[past + 1 + movements.length];
        double[] developed = new double[ages.length];
        if (past == 1) {
            ages[0] = column == 0 ? 0 : age - step;
            developed[0] = -layer.latest(origin) * (column == 0 ? 1 : 1 - 1 / factors[column - 1]);
        }
        ages[past] = age;
        for (int period = 0; period < movements.length; period++) {
            ages[past + period + 1] = age + (period + 1.0) * step;
            developed[past + period + 1] = developed[past + period] + movements[period];
        }
        double smooth = new MonotoneCurve(ages, developed).at(age + months) + 0.0;
        int whole = months / step;
        if (months % step <= 0 || column < 0 || whole >= movements.length || movements[whole] == 0) {
            return smooth;
        }
        double start = developed[past + whole];
        return start
                + movements[whole] * timing.shareBy(column + whole, age + months, (smooth - start) / movements[whole]);
    }

    /**
     * The movements of this incurred layer by period. A method that was fitted to it expects its own; for any other it
     * develops by its plain factors. Whatever then separates it from the selected ultimate emerges as the reserve is paid.
     */
    double[] incurredMovements(SelectedUltimates selected, int origin) {
        List<double[]> parts = new ArrayList<>();
        selected.methods()
                .forEach((name, method) -> parts.add(Vectors.scaled(
                        method.reported() == null
                                ? byPlainFactors(origin, method)
                                : byMethod(origin, method.reported()[origin], method.payments()[origin]),
                        selected.choices().get(origin).weight(name))));
        double emerging = parts.stream().mapToDouble(Vectors::sum).sum();
        parts.add(CashFlows.payOut(
                selected.ultimate(origin) - layer.latest(origin) - emerging,
                selected.forecast().payments()[origin]));
        return CashFlows.ofOrigins(triangle.developmentMonths(), parts.toArray(double[][]::new))
                .amounts();
    }

    /** Wild factors must not expect far more than the method reserves, so they are scaled down to its IBNR. */
    private double[] byPlainFactors(int origin, PaymentForecast method) {
        int column = latestColumn(origin);
        double[] movements = new double[column < 0 ? 0 : Math.max(0, triangle.ages() - 1 - column)];
        double cumulative = layer.latest(origin);
        for (int period = 0; period < movements.length; period++) {
            movements[period] = cumulative * (factors[column + period] - 1);
            cumulative += movements[period];
        }
        double ibnr = method.ultimate(origin) - layer.latest(origin);
        double gross = Arrays.stream(movements).map(Math::abs).sum();
        double net = Vectors.sum(movements);
        double toIbnr = Math.abs(ibnr - net) <= 1e-9 * gross ? 1 : Math.max(0, Math.min(1, ibnr / net));
        double most = 2 * (Math.abs(method.unpaid(origin)) + Math.abs(ibnr - method.unpaid(origin)));
        return Vectors.scaled(movements, gross == 0 ? 0 : Math.min(toIbnr, most / gross));
    }

    /** The method's tail is reported as it is paid. */
    private double[] byMethod(int origin, double[] cells, double[] payments) {
        int next = latestColumn(origin) + 1;
        int inSquare = Math.max(0, triangle.ages() - next);
        double[] tail = CashFlows.payOut(
                cells[triangle.ages()],
                Arrays.copyOfRange(payments, Math.min(inSquare, payments.length), payments.length));
        return Vectors.of(
                inSquare + tail.length,
                period -> period >= inSquare ? tail[period - inSquare] : next + period < 0 ? 0 : cells[next + period]);
    }

    /** It lies outside the triangle for an origin that has not begun, or is older than the last column. */
    private int latestColumn(int origin) {
        return triangle.valuation() - triangle.period(origin, 0);
    }
}
