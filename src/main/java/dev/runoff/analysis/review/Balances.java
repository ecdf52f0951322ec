package dev.runoff.analysis.review;

import dev.runoff.analysis.review.risk.ReserveRisk;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.Quantile;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures that add up over origins and segments. One that a part lacks is NaN, and so is absent from every total. */
record Balances(
        double exposure,
        double paid,
        double reconstructed,
        double incurred,
        double caseReserve,
        double reserve,
        double ultimate,
        double unearned,
        double discounted) {

    static final Balances ZERO = new Balances(0, 0, 0, 0, 0, 0, 0, 0, 0);

    static double[] exposures(Triangle triangle) {
        List<Double> exposure = triangle.spec().exposure();
        return exposure == null ? Vectors.filled(triangle.origins(), Double.NaN) : Vectors.of(exposure);
    }

    static @Nullable Double lossRatio(double ultimate, double exposure) {
        return exposure > 0 ? Figures.orAbsent(ultimate / exposure) : null;
    }

    Balances plus(Balances other) {
        return new Balances(
                exposure + other.exposure,
                paid + other.paid,
                reconstructed + other.reconstructed,
                incurred + other.incurred,
                caseReserve + other.caseReserve,
                reserve + other.reserve,
                ultimate + other.ultimate,
                unearned + other.unearned,
                discounted + other.discounted);
    }

    /** The present value, which without discount rates is the reserve. */
    double presentValue() {
        return Double.isNaN(discounted) ? reserve : discounted;
    }

    double ibnr() {
        return Vectors.withoutRounding(reserve - caseReserve, Math.abs(ultimate));
    }

    ReviewFigures ofOrigin(String origin, OriginChoice choice, double standardError) {
        return figures(origin, standardError, null, null, choice);
    }

    ReviewFigures ofTotal(@Nullable ReserveRisk risk, ReviewBasis basis) {
        return risk == null
                ? figures(null, Double.NaN, null, null, null)
                : figures(
                        null,
                        risk.standardError(),
                        Quantile.of(risk.reserve(), basis.options().levels()),
                        basis.adjustment(risk, presentValue()),
                        null);
    }

    private ReviewFigures figures(
            @Nullable String origin,
            double standardError,
            @Nullable List<Quantile> quantiles,
            ReviewFigures.@Nullable RiskAdjustment riskAdjustment,
            @Nullable OriginChoice choice) {
        return new ReviewFigures(
                origin,
                Figures.orAbsent(exposure),
                paid,
                reconstructed == 0 ? null : reconstructed,
                Figures.orAbsent(incurred),
                Figures.orAbsent(caseReserve),
                Figures.orAbsent(ibnr()),
                reserve + 0.0,
                ultimate + 0.0,
                lossRatio(ultimate, exposure),
                unearned + 0.0,
                Figures.orAbsent(discounted),
                Figures.orAbsent(standardError),
                quantiles,
                riskAdjustment,
                choice == null ? null : choice.weights(),
                (choice != null && choice.ultimate() != null) ? true : null,
                choice == null ? null : choice.note());
    }
}
