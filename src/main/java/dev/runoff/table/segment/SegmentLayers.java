package dev.runoff.table.segment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Treaty;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.layout.Control;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The layers of one item: the sums of its pieces, and what follows from those. */
final class SegmentLayers {
    /** Long sums of the same amounts in another order differ by less than this share. */
    private static final double NOISE = 1e-12;

    private static final Map<Quantity, Measure> COUNTS = Map.of(
            Quantity.COUNTS,
            Measure.COUNTS,
            Quantity.REPORTED_COUNTS,
            Measure.REPORTED_COUNTS,
            Quantity.CLOSED_COUNTS,
            Measure.CLOSED_COUNTS);

    private final String id;
    private final SegmentFrame frame;
    private final List<Piece> pieces;
    private final Map<Quantity, double[][]> gross;
    private final double[][] values;
    private final double @Nullable [][] incurred;

    SegmentLayers(String id, SegmentFrame frame, List<Piece> pieces) {
        this.id = id;
        this.frame = frame;
        this.pieces = pieces;
        this.gross = sums(piece -> piece.kind() != Piece.Kind.LAYERS);
        double[][] paid = gross.get(Quantity.PAID);
        double[][] reserves = gross.get(Quantity.CASE_RESERVE);
        double[][] given = gross.get(Quantity.INCURRED);
        if (paid == null && given == null && reserves == null) {
            throw Refusal.invalid(
                    pieces.get(0).pointer(),
                    Words.quote(id)
                            + " has counts but no amounts; rename it to the segment that has them, or leave it out");
        }
        if (given != null
                && !sourcesOf(Quantity.INCURRED).containsAll(sourcesOf(Quantity.CASE_RESERVE))
                && paid != null) {
            throw Refusal.invalid(
                    "/sources/" + Collections.max(sourcesOf(Quantity.CASE_RESERVE)) + "/caseReserve",
                    Words.quote(id)
                            + " has incurred from one source and case reserves from another, which cannot be added; give the same one of the two in both");
        }
        if (paid == null && reserves != null) {
            paid = combined(requireNonNullElse(given, reserves), reserves, -1);
        }
        this.values = paid != null ? paid : requireNonNull(given);
        this.incurred = paid == null
                ? null
                : given != null
                        ? levelled(given, paid)
                        : reserves == null ? null : levelled(combined(paid, reserves, 1), paid);
    }

    /** Whether a source gives the measure, or it follows from the other two. */
    boolean has(Quantity quantity) {
        return gross.containsKey(quantity)
                || (quantity.isLoss()
                        && gross.keySet().stream().filter(Quantity::isLoss).count() > 1);
    }

    /** The item's triangle. It settles the controls of the pieces. */
    TriangleSpec triangle() {
        boolean needsReserves = !(gross.containsKey(Quantity.PAID) && gross.containsKey(Quantity.INCURRED));
        for (Piece piece : pieces) {
            if (piece.quantity() != Quantity.CASE_RESERVE) {
                frame.account(piece, gross.get(piece.quantity()), Control.Cause.UNMATCHED);
            } else if (needsReserves) {
                frame.account(piece, gross.containsKey(Quantity.PAID) ? incurred : values, Control.Cause.UNMATCHED);
            } else {
                frame.account(piece, null, Control.Cause.NOT_NEEDED);
            }
        }
        TriangleSpec triangle = with(frame.triangle(values), Measure.INCURRED, incurred);
        for (Map.Entry<Quantity, Measure> counts : COUNTS.entrySet()) {
            triangle = with(triangle, counts.getValue(), gross.get(counts.getKey()));
        }
        return triangle;
    }

    /** The reinsurers' amounts: the claims' layers, and each share in turn of what is left. */
    TriangleSpec ceded(List<Treaty> treaties) {
        Map<Quantity, double[][]> layers = sums(piece -> piece.kind() == Piece.Kind.LAYERS);
        double[][] paid = ceded(values, layers.get(Quantity.PAID), treaties);
        return with(
                frame.triangle(paid),
                Measure.INCURRED,
                incurred == null ? null : levelled(ceded(incurred, layers.get(Quantity.INCURRED), treaties), paid));
    }

    private double[][] ceded(double[][] whole, double @Nullable [][] layers, List<Treaty> treaties) {
        double[][] ceded = new double[whole.length][];
        Arrays.setAll(ceded, row -> {
            String origin = frame.calendar.originLabel().apply(row);
            double share = Decimals.plus(
                    1,
                    -treaties.stream()
                            .filter(treaty -> treaty.covers(origin))
                            .mapToDouble(treaty -> 1 - requireNonNullElse(treaty.share(), 0.0))
                            .reduce(1, (kept, next) -> kept * next));
            return Vectors.of(whole[row].length, column -> {
                double layer = layers == null ? 0 : layers[row][column];
                return Decimals.plus(layer, Decimals.times(whole[row][column] - layer, share));
            });
        });
        return ceded;
    }

    private TriangleSpec with(TriangleSpec triangle, Measure measure, double @Nullable [][] layer) {
        if (frame.lastPeriod(values) < Math.max(0, layer == null ? 0 : frame.lastPeriod(layer))) {
            throw Refusal.invalid(
                    "/asOf",
                    "the paid amounts of " + Words.quote(id)
                            + " are not known up to the valuation of its other amounts; set asOf to one that all have, or leave it out with leaveOut");
        }
        return layer == null ? triangle : triangle.with(measure, new Grid(layer));
    }

    private Map<Quantity, double[][]> sums(Predicate<Piece> counts) {
        Map<Quantity, double[][]> sums = new EnumMap<>(Quantity.class);
        pieces.stream()
                .filter(counts)
                .collect(Collectors.groupingBy(Piece::quantity))
                .forEach((quantity, parts) -> sums.put(quantity, frame.sum(parts)));
        return sums;
    }

    private Set<Integer> sourcesOf(Quantity quantity) {
        return pieces.stream()
                .filter(piece -> piece.quantity() == quantity && piece.kind() != Piece.Kind.LAYERS)
                .flatMap(piece -> piece.sources().stream())
                .collect(Collectors.toSet());
    }

    private static double[][] combined(double[][] one, double[][] other, int sign) {
        return cellwise(one, other, (first, second) -> Decimals.plus(first, sign * second));
    }

    /** Keeps rounding from showing as a case reserve. */
    private static double[][] levelled(double[][] incurred, double[][] paid) {
        return cellwise(
                incurred, paid, (whole, part) -> Math.abs(whole - part) <= NOISE * Math.abs(part) ? part : whole);
    }

    private static double[][] cellwise(double[][] one, double[][] other, DoubleBinaryOperator cell) {
        double[][] result = new double[one.length][];
        Arrays.setAll(
                result,
                row -> Vectors.of(one[row].length, column -> cell.applyAsDouble(one[row][column], other[row][column])));
        return result;
    }
}
