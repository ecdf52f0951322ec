package dev.runoff.analysis.review;

import dev.runoff.analysis.review.succession.MonotoneCurve;
import dev.runoff.analysis.review.succession.OriginAges;
import dev.runoff.analysis.review.succession.VolumeFactors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;

/** What a review's selection expects of one layer in the months after its valuation. */
final class ExpectedDevelopment {
    private final Triangle triangle;
    private final Layer layer;
    private final double[] factors;

    ExpectedDevelopment(Triangle triangle, Layer layer) {
        this.triangle = triangle;
        this.layer = layer;
        this.factors = VolumeFactors.of(triangle, layer);
    }

    /** The part of an origin's movements by period that falls within so many months, interpolated monotonically in age. */
    double within(int months, int origin, double[] movements) {
        int age = OriginAges.atValuation(triangle, origin);
        int step = triangle.developmentMonths();
        int column = triangle.valuation() - triangle.period(origin, 0);
        // The period before the valuation sets the speed at which the next one starts.
        int past = column >= 0 && column < triangle.ages() ? 1 : 0;
        double[] ages = new double[past + 1 + movements.length];
        double[] developed = new double[ages.length];
        if (past == 1) {
            ages[0] = column == 0 ? 0 : age - step;
            developed[0] = -layer.latest(origin) * (column == 0 ? 1 : 1 - 1 / factors[column - 1]);
        }
        ages[past] = age;
        for (int period = 0; period < movements.length; period++) {
            ages[past + period + 1] = age + (period + 1.0) * step;
            developed[past + period + 1] = developed[past + period] + movements[period];
        }
        return new MonotoneCurve(ages, developed).at(age + months) + 0.0;
    }

    /**
     * The movements of this incurred layer by period. It develops by its own factors, and whatever then separates it from
     * the selected ultimate emerges as the reserve is paid.
     */
    double[] incurredMovements(SelectedUltimates selected, int origin) {
        int column = triangle.valuation() - triangle.period(origin, 0);
        double[] own = new double[Math.max(0, triangle.ages() - 1 - column)];
        double cumulative = layer.latest(origin);
        for (int period = 0; column >= 0 && period < own.length; period++) {
            own[period] = cumulative * (factors[column + period] - 1);
            cumulative += own[period];
        }
        double[] rest = PaymentForecast.payOut(
                selected.ultimate(origin) - cumulative, selected.forecast().payments()[origin]);
        return CashFlows.ofOrigins(triangle.developmentMonths(), new double[][] {own, rest})
                .amounts();
    }
}
