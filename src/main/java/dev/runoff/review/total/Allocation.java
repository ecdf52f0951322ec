package dev.runoff.review.total;

import static java.util.Objects.requireNonNull;

import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.value.ReserveRisk;
import java.util.List;

/** Each segment's part of the book's diversified risk adjustment. It is NaN where one is asked for but cannot be had. */
public record Allocation(double[] gross, double[] net) {

    /** For a book that has no total. */
    public static Allocation without(int segments, ReviewBasis basis) {
        double[] amounts = Vectors.filled(segments, basis.riskAdjustment() == null ? 0 : Double.NaN);
        return new Allocation(amounts, amounts);
    }

    /** A segment gets the share that it adds to the book's variance, so the parts add up. */
    public static Allocation of(List<BookPart> parts, Subtotal book, Correlations correlations) {
        ReviewFigures.RiskAdjustment gross = book.adjustment(Side.GROSS);
        ReviewFigures.RiskAdjustment net = book.adjustment(Side.NET);
        if (gross == null || net == null) {
            return without(parts.size(), book.basis());
        }
        double[] errors = parts.stream()
                .mapToDouble(part -> requireNonNull(part.risk()).standardError())
                .toArray();
        double[] netErrors = Vectors.of(
                errors.length,
                k -> errors[k] * ReserveRisk.keptShare(parts.get(k).reserves()));
        return new Allocation(
                split(gross.amount(), errors, correlations), split(net.amount(), netErrors, correlations));
    }

    public double of(Side side, int segment) {
        return switch (side) {
            case GROSS -> gross[segment];
            case CEDED -> gross[segment] - net[segment];
            case NET -> net[segment];
        };
    }

    public double of(Side side, List<Integer> segments) {
        return segments.stream().mapToDouble(segment -> of(side, segment)).sum();
    }

    /** Where the segments' errors cancel, they share by their own sizes. */
    private static double[] split(double amount, double[] errors, Correlations correlations) {
        double[] covariances = correlations.times(errors);
        double[] parts = correlations.variance(errors) > 1e-12 * Vectors.dot(errors, errors)
                ? Vectors.of(errors.length, k -> errors[k] * covariances[k])
                : errors;
        double whole = Vectors.sum(parts);
        return whole == 0 ? new double[errors.length] : Vectors.of(parts.length, k -> amount * (parts[k] / whole));
    }
}
