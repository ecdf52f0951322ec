package dev.runoff.review.derive;

import dev.runoff.estimate.ValuationPosition;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The reinsurers' part of each origin of a segment, after their expected default.
 *
 * @param shares for each origin, the part that they would have of a further unit of claims, before any default
 * @param triangle their own amounts, if those are given
 */
public record Cession(
        List<Reserves> origins,
        double[] shares,
        double recovered,
        @Nullable Triangle triangle) {

    public static Cession none(List<Reserves> gross) {
        return new Cession(gross.stream().map(origin -> origin.scaled(0)).toList(), new double[gross.size()], 1, null);
    }

    /** A share of every figure, or with {@code triangle} a share of the IBNR alone. */
    public static Cession byShare(
            CededSpec ceded, List<Reserves> gross, @Nullable Triangle triangle, ReviewBasis basis) {
        List<ValuationPosition> positions = triangle == null ? null : ValuationPosition.ofOrigins(triangle);
        List<Reserves> origins = IntStream.range(0, gross.size())
                .mapToObj(origin -> positions == null
                        ? gross.get(origin).scaled(ceded.shareOf(origin))
                        : besidePosition(gross.get(origin), ceded.shareOf(origin), positions.get(origin)))
                .toList();
        return afterDefault(ceded, origins, Vectors.of(gross.size(), ceded::shareOf), triangle, basis);
    }

    /** {@code projected} holds the blocks of the reinsurers' own triangle. */
    public static Cession projected(
            CededSpec ceded, List<Reserves> gross, List<Reserves> projected, Triangle triangle, ReviewBasis basis) {
        double[] shares = Vectors.of(
                gross.size(),
                origin -> gross.get(origin).ultimate() > 0
                        ? Math.max(
                                0,
                                projected.get(origin).ultimate()
                                        / gross.get(origin).ultimate())
                        : 0);
        return afterDefault(ceded, projected, shares, triangle, basis);
    }

    /** Where a case reserve is unknown, the whole reserve counts as IBNR. */
    private static Reserves besidePosition(Reserves gross, double share, ValuationPosition own) {
        double split = own.caseReserve() + share * gross.ibnr();
        double reserve = Double.isNaN(split) ? share * gross.reserve() : split;
        double unearned = share * gross.get(Figure.UNEARNED);
        double leftOut = gross.ultimate() - gross.get(Figure.PAID) - gross.get(Figure.RECONSTRUCTED) - gross.reserve();
        return gross.reserving(reserve, share)
                .with(Figure.EXPOSURE, own.exposure())
                .with(Figure.PAID, own.latest())
                .with(Figure.RECONSTRUCTED, 0)
                .with(Figure.INCURRED, own.latest() + own.caseReserve())
                .with(Figure.CASE_RESERVE, own.caseReserve())
                .with(Figure.UNEARNED, unearned)
                .with(
                        Figure.ULTIMATE,
                        own.latest() + reserve + share * Vectors.withoutRounding(leftOut, Math.abs(gross.ultimate())));
    }

    private static Cession afterDefault(
            CededSpec ceded, List<Reserves> origins, double[] shares, @Nullable Triangle triangle, ReviewBasis basis) {
        double recovered = ceded.recovered();
        return new Cession(
                basis.discounted(origins.stream()
                        .map(origin -> origin.repaid(
                                Vectors.scaled(origin.payments().amounts(), recovered), recovered * origin.reserve()))
                        .toList()),
                shares,
                recovered,
                triangle);
    }
}
