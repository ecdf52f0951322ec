package dev.runoff.analysis.review;

import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The expected payments of a method, or of the selection among methods.
 *
 * @param payments a row for each origin and a column for each future calendar period, the tail included
 * @param reconstructed each origin's estimated past gaps
 * @param reported the mean incurred increments by column, the tail last, of a method that was fitted to them
 */
record PaymentForecast(Triangle triangle, double[][] payments, double[] reconstructed, double @Nullable [][] reported) {

    static PaymentForecast of(Triangle triangle, ReserveSums sums, double[][] means, double @Nullable [][] reported) {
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

    /** The methods' payments, weighted for each origin. {@code methods} holds those that have weight, by name. */
    static PaymentForecast selected(
            Triangle triangle, List<OriginChoice> choices, Map<String, PaymentForecast> methods) {
        int periods = methods.values().stream()
                .mapToInt(method -> method.payments[0].length)
                .max()
                .orElse(0);
        double[][] payments = new double[triangle.origins()][periods];
        double[] reconstructed = new double[triangle.origins()];
        for (int origin = 0; origin < payments.length; origin++) {
            OriginChoice choice = choices.get(origin);
            for (Map.Entry<String, PaymentForecast> method : methods.entrySet()) {
                double weight = choice.weight(method.getKey());
                double[] row = method.getValue().payments[origin];
                Vectors.addScaled(payments[origin], weight, row, row.length);
                reconstructed[origin] += weight * method.getValue().reconstructed[origin];
            }
            if (choice.ultimate() != null) {
                payments[origin] = payOut(
                        choice.ultimate() - triangle.amounts().latest(origin) - reconstructed[origin],
                        payments[origin]);
            }
        }
        return new PaymentForecast(triangle, payments, reconstructed, null);
    }

    /** Spreads an amount over the periods as {@code like} is spread. Where that is empty, it falls in the first. */
    static double[] payOut(double amount, double[] like) {
        double net = Vectors.sum(like);
        double gross = Arrays.stream(like).map(Math::abs).sum();
        if (gross == 0) {
            return Vectors.of(Math.max(like.length, amount == 0 ? 0 : 1), period -> period == 0 ? amount : 0);
        }
        if (Math.abs(net) >= gross / 2) {
            return Vectors.of(like.length, period -> like[period] / net * amount);
        }
        // Scaling payments and recoveries that nearly cancel would blow both up.
        return Vectors.of(like.length, period -> like[period] + (amount - net) * (Math.abs(like[period]) / gross));
    }

    double unpaid(int origin) {
        return Vectors.sum(payments[origin]);
    }

    double ultimate(int origin) {
        return triangle.amounts().latest(origin) + reconstructed[origin] + unpaid(origin);
    }
}
