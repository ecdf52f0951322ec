package dev.runoff.review.select;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.PaymentForecast;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A segment's selection, for whole origin periods.
 *
 * @param methods those that have weight, by name
 */
public record SelectedUltimates(
        List<OriginChoice> choices, Map<String, PaymentForecast> methods, PaymentForecast forecast) {

    /** The methods' payments, weighted for each origin. */
    static SelectedUltimates of(Triangle triangle, List<OriginChoice> choices, Map<String, PaymentForecast> methods) {

        double[][] payments = new double[triangle.origins()][];
        double[][] past = new double[triangle.origins()][];
        double[] reconstructed = new double[triangle.origins()];
        double[] expected = new double[triangle.origins()];
        for (int origin = 0; origin < payments.length; origin++) {
            OriginChoice choice = choices.get(origin);
            payments[origin] = blend(choice, methods, origin, PaymentForecast::payments);
            past[origin] = blend(choice, methods, origin, PaymentForecast::past);
            for (Map.Entry<String, PaymentForecast> method : methods.entrySet()) {
                reconstructed[origin] +=
                        choice.weight(method.getKey()) * method.getValue().reconstructed()[origin];
                expected[origin] +=
                        choice.weight(method.getKey()) * method.getValue().expected()[origin];
            }
            if (choice.ultimate() != null) {
                expected[origin] = choice.ultimate();
                payments[origin] = CashFlows.payOut(
                        choice.ultimate() - triangle.amounts().latest(origin) - reconstructed[origin],
                        payments[origin]);
            }
        }
        return new SelectedUltimates(
                choices, methods, new PaymentForecast(triangle, payments, past, reconstructed, expected, null));
    }

    public Triangle triangle() {
        return forecast.triangle();
    }

    public double ultimate(int origin) {
        return requireNonNullElse(choices.get(origin).ultimate(), forecast.ultimate(origin));
    }

    /** The part of the origin's ultimate that the reserve leaves out. */
    public double leftOut(int origin, ReviewBasis basis) {
        return basis.includeUnearned() ? 0 : forecast.unearned(origin);
    }

    /** The share of the methods' payments in each future period that the origin's reserve holds, before it is scaled. */
    public double[] reservedShares(int origin, ReviewBasis basis) {
        double[] whole = blend(choices.get(origin), methods, origin, PaymentForecast::payments);
        return leftOut(origin, basis) == 0
                ? Vectors.filled(whole.length, 1)
                : EarnedPayments.shares(triangle(), origin, forecast.past()[origin], whole);
    }

    /** The payments of the origin's reserve in each future period. */
    public double[] payments(int origin, ReviewBasis basis) {
        if (leftOut(origin, basis) == 0) {
            return forecast.payments()[origin];
        }
        double[] whole = blend(choices.get(origin), methods, origin, PaymentForecast::payments);
        double[] shares = reservedShares(origin, basis);
        return CashFlows.payOut(
                reserve(origin, basis), Vectors.of(whole.length, period -> whole[period] * shares[period]));
    }

    public double reserve(int origin, ReviewBasis basis) {
        return forecast.unpaid(origin) - leftOut(origin, basis);
    }

    private static double[] blend(
            OriginChoice choice,
            Map<String, PaymentForecast> methods,
            int origin,
            Function<PaymentForecast, double[][]> rows) {
        double[] sum = new double
                [methods.values().stream()
                        .mapToInt(method -> rows.apply(method)[origin].length)
                        .max()
                        .orElse(0)];
        methods.forEach((name, method) -> Vectors.addScaled(sum, choice.weight(name), rows.apply(method)[origin]));
        return sum;
    }
}
