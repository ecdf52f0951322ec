package dev.runoff.estimate;

import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The expected payments of a method, or of the selection among methods.
 *
 * @param payments a row for each origin and a column for each future calendar period, the tail included
 * @param reconstructed each origin's estimated past gaps
 * @param reported the mean incurred increments by column, the tail last, of a method that was fitted to them
 */
public record PaymentForecast(
        Triangle triangle, double[][] payments, double[] reconstructed, double @Nullable [][] reported) {

    public static PaymentForecast of(
            Triangle triangle, ReserveSums sums, double[][] means, double @Nullable [][] reported) {
        List<CellSum> calendar = sums.calendar();
        double[][] payments = new double[triangle.origins()][calendar.size()];
        for (int period = 0; period < calendar.size(); period++) {
            CellSum sum = calendar.get(period);
            for (int entry = 0; entry < sum.size(); entry++) {
                payments[sum.origin(entry)][period] += sum.weight(entry) * means[sum.origin(entry)][sum.age(entry)];
            }
        }
        return new PaymentForecast(
                triangle,
                payments,
                Vectors.of(
                        triangle.origins(),
                        origin -> triangle.reconstructed(triangle.amounts(), origin, means[origin])),
                reported);
    }

    public double unpaid(int origin) {
        return Vectors.sum(payments[origin]);
    }

    public double ultimate(int origin) {
        return triangle.amounts().latest(origin) + reconstructed[origin] + unpaid(origin);
    }
}
