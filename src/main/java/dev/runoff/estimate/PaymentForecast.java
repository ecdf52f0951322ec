package dev.runoff.estimate;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The expected payments of a method, or of the selection among methods.
 *
 * @param payments a row for each origin and a column for each future calendar period, the tail included
 * @param past for each origin that is not fully earned, the mean payments of its past columns
 * @param reconstructed each origin's estimated past gaps
 * @param expected each origin's {@link Forecast#expectedUltimates expected ultimate}
 * @param reported the mean incurred increments by column, the tail last, of a method that was fitted to them
 */
public record PaymentForecast(
        Triangle triangle,
        double[][] payments,
        double[][] past,
        double[] reconstructed,
        double[] expected,
        double @Nullable [][] reported) {

    /** {@code means} are those of a projection of the forecast. */
    public static PaymentForecast of(Triangle triangle, Forecast forecast, double[][] means) {
        List<CellSum> calendar = new ReserveSums(triangle, forecast).calendar();
        double[][] payments = new double[triangle.origins()][calendar.size()];
        for (int period = 0; period < calendar.size(); period++) {
            CellSum sum = calendar.get(period);
            for (int entry = 0; entry < sum.size(); entry++) {
                payments[sum.origin(entry)][period] += sum.weight(entry) * means[sum.origin(entry)][sum.age(entry)];
            }
        }
        double[][] past = new double[triangle.origins()][];
        Arrays.setAll(
                past,
                origin -> Arrays.copyOf(means[origin], triangle.earned(origin) < 1 ? triangle.firstFuture(origin) : 0));
        double[][] reported = forecast.reportedMeans();
        return new PaymentForecast(
                triangle,
                payments,
                past,
                Vectors.of(
                        triangle.origins(),
                        origin -> triangle.reconstructed(triangle.amounts(), origin, means[origin])),
                expected(forecast, requireNonNullElse(reported, means)),
                reported);
    }

    /** Each origin's expected ultimate, given the means of the layer that was fitted. */
    public static double[] expected(Forecast forecast, double[][] fitted) {
        double[] own = forecast.expectedUltimates();
        return own != null ? own : Vectors.of(fitted.length, origin -> Vectors.sum(fitted[origin]));
    }

    public double unpaid(int origin) {
        return Vectors.sum(payments[origin]);
    }

    public double ultimate(int origin) {
        return triangle.amounts().latest(origin) + reconstructed[origin] + unpaid(origin);
    }

    /** What has happened is earned, so only the expectation is shared out over time. */
    public double unearned(int origin) {
        return triangle.unearnedShare(origin) * expected[origin];
    }
}
