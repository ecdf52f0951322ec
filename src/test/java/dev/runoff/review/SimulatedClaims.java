package dev.runoff.review;

import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A book whose every amount has a month of writing, of loss and of booking, so that any triangle and its true future can be read off. */
final class SimulatedClaims {
    static final int MONTHS = 168;
    static final double A_MONTH = 1000;
    private static final int HORIZON = 520;

    private final int policyMonths;

    /** By month of origin, months from there to the loss, and calendar month. */
    private final double[][][] paid;

    private final double[][][] reported;

    private SimulatedClaims(int policyMonths) {
        this.policyMonths = policyMonths;
        this.paid = new double[MONTHS][policyMonths + 1][HORIZON];
        this.reported = new double[MONTHS][policyMonths + 1][HORIZON];
    }

    static SimulatedClaims exact(double paymentDelay, int policyMonths) {
        return exact(paymentDelay, policyMonths, month -> 1);
    }

    /** Claims are reported after a month on average, and paid after an exponential delay from there. */
    static SimulatedClaims exact(double paymentDelay, int policyMonths, IntToDoubleFunction season) {
        SimulatedClaims book = new SimulatedClaims(policyMonths);
        DoubleUnaryOperator reporting = months -> 1 - Math.exp(-months);
        DoubleUnaryOperator paying = months ->
                1 - (paymentDelay * Math.exp(-months / paymentDelay) - Math.exp(-months)) / (paymentDelay - 1);
        double[] reports = byMonth(reporting);
        double[] payments = byMonth(paying);
        for (int month = 0; month < MONTHS; month++) {
            for (int lag = 0; lag <= policyMonths; lag++) {
                double share = policyMonths == 0 ? 1 : (lag == 0 || lag == policyMonths ? 0.5 : 1) / policyMonths;
                double amount = A_MONTH * share * season.applyAsDouble((month + lag) % 12);
                for (int booked = month + lag; booked < HORIZON; booked++) {
                    book.paid[month][lag][booked] = amount * payments[booked - month - lag];
                    book.reported[month][lag][booked] = amount * reports[booked - month - lag];
                }
            }
        }
        return book;
    }

    /** The same book as single claims of random size, a hundred a month. */
    static SimulatedClaims noisy(long seed, double paymentDelay) {
        SimulatedClaims book = new SimulatedClaims(0);
        RandomDraws draws = new RandomDraws(seed, 0);
        for (int claim = 0; claim < 100 * MONTHS; claim++) {
            double loss = MONTHS * draws.uniform();
            double report = loss + draws.gamma(1);
            double size = A_MONTH / 100 * draws.gamma(0.5) * 2;
            book.reported[(int) loss][0][(int) report] += size;
            book.paid[(int) loss][0][(int) Math.min(HORIZON - 1, report + paymentDelay * draws.gamma(1))] += size;
        }
        return book;
    }

    /** The share in each month from that of the loss, which falls evenly in its month. */
    private static double[] byMonth(DoubleUnaryOperator delay) {
        IntToDoubleFunction by = month -> month < 0
                ? 0
                : IntStream.range(0, 10)
                        .mapToDouble(k -> delay.applyAsDouble(month + (k + 0.5) / 10))
                        .average()
                        .orElseThrow();
        return Vectors.of(HORIZON, month -> by.applyAsDouble(month) - by.applyAsDouble(month - 1));
    }

    ObjectNode triangle(int valuation, int originMonths, int developmentMonths) {
        ObjectNode triangle = Books.triangle(
                valuation,
                originMonths,
                developmentMonths,
                (start, age) -> toDate(paid, start, originMonths, age),
                (start, age) -> toDate(reported, start, originMonths, age));
        ArrayNode premiums = triangle.putArray("exposure");
        triangle.get("origins").forEach(origin -> premiums.add(originMonths * A_MONTH / 0.7));
        return policyMonths == 0 ? triangle : triangle.put("policyMonths", policyMonths);
    }

    /** What is paid in these months after the valuation for losses before it. */
    double payments(int valuation, int from, int to) {
        double sum = 0;
        for (int month = 0; month < valuation; month++) {
            for (int lag = 0; lag <= policyMonths && month + lag < valuation; lag++) {
                sum += Arrays.stream(paid[month][lag], valuation + from, Math.min(HORIZON, valuation + to))
                        .sum();
            }
        }
        return sum;
    }

    double reserve(int valuation) {
        return payments(valuation, 0, HORIZON);
    }

    private static double toDate(double[][][] amounts, int start, int originMonths, int age) {
        double sum = 0;
        for (int month = start; month < Math.min(MONTHS, start + originMonths); month++) {
            for (double[] row : amounts[month]) {
                for (int booked = start; booked < start + age; booked++) {
                    sum += row[booked];
                }
            }
        }
        return sum;
    }
}
