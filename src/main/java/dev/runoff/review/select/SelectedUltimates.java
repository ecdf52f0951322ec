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

/**
 * A segment's selection, for whole origin periods.
 *
 * @param methods those that have weight, by name
 */
public record SelectedUltimates(
        List<OriginChoice> choices, Map<String, PaymentForecast> methods, PaymentForecast forecast) {

    /** The methods' payments, weighted for each origin. */
    static SelectedUltimates of(Triangle triangle, List<OriginChoice> choices, Map<String, PaymentForecast> methods) {
        int periods = methods.values().stream()
                .mapToInt(method -> method.payments()[0].length)
                .max()
                .orElse(0);
        double[][] payments = new double[triangle.origins()][periods];
        double[] reconstructed = new double[triangle.origins()];
        for (int origin = 0; origin < payments.length; origin++) {
            OriginChoice choice = choices.get(origin);
            for (Map.Entry<String, PaymentForecast> method : methods.entrySet()) {
                double weight = choice.weight(method.getKey());
                double[] row = method.getValue().payments()[origin];
                Vectors.addScaled(payments[origin], weight, row, row.length);
                reconstructed[origin] += weight * method.getValue().reconstructed()[origin];
            }
            if (choice.ultimate() != null) {
                payments[origin] = CashFlows.payOut(
                        choice.ultimate() - triangle.amounts().latest(origin) - reconstructed[origin],
                        payments[origin]);
            }
        }
        return new SelectedUltimates(choices, methods, new PaymentForecast(triangle, payments, reconstructed, null));
    }

    public Triangle triangle() {
        return forecast.triangle();
    }

    public double ultimate(int origin) {
        return requireNonNullElse(choices.get(origin).ultimate(), forecast.ultimate(origin));
    }

    /** The part of the origin's ultimate that the reserve leaves out. */
    public double leftOut(int origin, ReviewBasis basis) {
        return ultimate(origin) * basis.shareLeftOut(triangle(), origin);
    }

    public double reserve(int origin, ReviewBasis basis) {
        return forecast.unpaid(origin) - leftOut(origin, basis);
    }
}
