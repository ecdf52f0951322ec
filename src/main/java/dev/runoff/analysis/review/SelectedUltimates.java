package dev.runoff.analysis.review;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.review.succession.OriginAges;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A segment's selection, for whole origin periods.
 *
 * @param methods those that have weight, by name
 */
record SelectedUltimates(List<OriginChoice> choices, Map<String, PaymentForecast> methods, PaymentForecast forecast) {

    Triangle triangle() {
        return forecast.triangle();
    }

    double ultimate(int origin) {
        return requireNonNullElse(choices.get(origin).ultimate(), forecast.ultimate(origin));
    }

    /** The part of the origin's ultimate that the reserve leaves out. */
    double leftOut(int origin, ReviewBasis basis) {
        return ultimate(origin) * basis.shareLeftOut(triangle(), origin);
    }

    double reserve(int origin, ReviewBasis basis) {
        return forecast.unpaid(origin) - leftOut(origin, basis);
    }

    /** The payments of the origin's reserve in each future period. */
    double[] payments(int origin, ReviewBasis basis) {
        double[] whole = forecast.payments()[origin];
        return leftOut(origin, basis) == 0 ? whole : PaymentForecast.payOut(reserve(origin, basis), whole);
    }

    List<Balances> balances(ReviewBasis basis) {
        Triangle triangle = triangle();
        double[] exposures = Balances.exposures(triangle);
        Layer incurred = triangle.spec().incurred() == null ? null : triangle.incurred("a review");
        int periods = Arrays.stream(forecast.payments())
                .mapToInt(row -> row.length)
                .max()
                .orElse(0);
        double[] discount = Vectors.of(
                periods + 1, period -> basis.discountFactor((period + 0.5) * triangle.developmentMonths() / 12));
        return IntStream.range(0, triangle.origins())
                .mapToObj(origin -> {
                    double[] payments = payments(origin, basis);
                    return new Balances(
                            exposures[origin],
                            triangle.amounts().latest(origin),
                            forecast.reconstructed()[origin],
                            incurred == null ? Double.NaN : incurred.latest(origin),
                            reserve(origin, basis),
                            ultimate(origin),
                            ultimate(origin) * OriginAges.unearnedShare(triangle, origin),
                            basis.discounts() ? Vectors.dot(payments, discount, payments.length) : Double.NaN);
                })
                .toList();
    }
}
