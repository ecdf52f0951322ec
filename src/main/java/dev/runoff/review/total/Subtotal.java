package dev.runoff.review.total;

import dev.runoff.estimate.CashFlow;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.Quantile;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.value.ReserveRisk;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some segments together, with their risk: one segment, a group or the book.
 *
 * @param risks gross, and net if the review cedes; empty if a part has no risk
 * @param cededErrors the standard error and the one-year error of the ceded reserve
 */
public record Subtotal(Sides reserves, List<ReserveRisk> risks, double[] cededErrors, ReviewBasis basis) {

    /** {@code correlations} are those among the parts. */
    public static Subtotal of(
            List<BookPart> parts, Correlations correlations, GaussianCopula copula, ReviewBasis basis) {
        Sides reserves = BookPart.sum(parts);
        List<ReserveRisk> gross =
                parts.stream().map(BookPart::risk).filter(Objects::nonNull).toList();
        if (gross.size() < parts.size() || parts.isEmpty()) {
            return new Subtotal(reserves, List.of(), new double[0], basis);
        }
        List<List<ReserveRisk>> sides = basis.cedes()
                ? List.of(
                        gross,
                        IntStream.range(0, parts.size())
                                .mapToObj(k -> gross.get(k).net(parts.get(k).reserves()))
                                .toList())
                : List.of(gross);
        double[] ceded = Vectors.of(
                parts.size(),
                k -> Math.abs(1 - ReserveRisk.keptShare(parts.get(k).reserves())));
        double[] cededErrors = {
            Math.sqrt(correlations.variance(
                    Vectors.of(ceded.length, k -> ceded[k] * gross.get(k).standardError()))),
            Math.sqrt(correlations.variance(
                    Vectors.of(ceded.length, k -> ceded[k] * gross.get(k).oneYearError())))
        };
        return new Subtotal(
                reserves,
                parts.size() == 1
                        ? sides.stream().map(side -> side.get(0)).toList()
                        : copula.join(sides, correlations, basis.discounts()),
                cededErrors,
                basis);
    }

    /** Its own risk adjustment; null if none is asked for, or none can be had. */
    public ReviewFigures.@Nullable RiskAdjustment adjustment(Side side) {
        if (risks.isEmpty()) {
            return null;
        }
        if (side != Side.CEDED) {
            return risk(side).adjustment(reserves.of(side).presentValue(), basis);
        }
        ReviewFigures.RiskAdjustment gross = adjustment(Side.GROSS);
        ReviewFigures.RiskAdjustment net = adjustment(Side.NET);
        return gross == null || net == null
                ? null
                : new ReviewFigures.RiskAdjustment(gross.amount() - net.amount(), gross.level(), null);
    }

    /**
     * Its figures.
     *
     * @param allocated its part of the book's risk adjustment; NaN if that cannot be had
     */
    public ReviewFigures figures(Side side, double allocated, boolean isBook) {
        ReviewFigures figures = ReviewFigures.ofTotal(reserves.of(side), basis, allocated);
        if (risks.isEmpty()) {
            return figures;
        }
        ReviewFigures.RiskAdjustment own = adjustment(side);
        boolean ceded = side == Side.CEDED;
        return figures.with(total -> total.standardError(
                        Figures.orAbsent(ceded ? cededErrors[0] : risk(side).standardError()))
                .oneYearError(
                        Figures.orAbsent(ceded ? cededErrors[1] : risk(side).oneYearError()))
                .quantiles(
                        ceded
                                ? null
                                : Quantile.of(
                                        risk(side).reserve(), basis.options().levels()))
                .riskAdjustment(
                        own == null || isBook
                                ? own
                                : new ReviewFigures.RiskAdjustment(
                                        own.amount(), own.level(), Figures.orAbsent(allocated))));
    }

    public List<CashFlow> calendar(Side side, @Nullable LocalDate valuation) {
        return basis.options().wantsParts() ? reserves.of(side).payments().dated(valuation) : List.of();
    }

    private ReserveRisk risk(Side side) {
        return risks.get(side == Side.GROSS ? 0 : risks.size() - 1);
    }
}
