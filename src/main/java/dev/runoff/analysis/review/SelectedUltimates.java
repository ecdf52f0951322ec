package dev.runoff.analysis.review;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.review.succession.OriginAges;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.numeric.Vectors;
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

    List<Balances> balances(List<ValuationPosition> positions, ReviewBasis basis) {
        Triangle triangle = triangle();

        int periods = Arrays.stream(forecast.payments())
                .mapToInt(row -> row.length)
                .max()
                .orElse(0);
        double[] discount = Vectors.of(
                periods + 1, period -> basis.discountFactor((period + 0.5) * triangle.developmentMonths() / 12));
        return IntStream.range(0, triangle.origins())
                .mapToObj(origin -> {
                    double[] payments = payments(origin, basis);
                    ValuationPosition position = positions.get(origin);
                    return new Balances(
                            position.exposure(),
                            position.latest(),
                            forecast.reconstructed()[origin],
                            position.latest() + position.caseReserve(),
                            position.caseReserve(),
                            reserve(origin, basis),
                            ultimate(origin),
                            ultimate(origin) * OriginAges.unearnedShare(triangle, origin),
                            basis.discounts() ? Vectors.dot(payments, discount, payments.length) : Double.NaN);
                })
                .toList();
    }
}
