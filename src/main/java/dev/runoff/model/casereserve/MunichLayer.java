package dev.runoff.model.casereserve;

import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;

/** One layer X of the Munich chain ladder, with Y the other (Quarg and Mack 2004). */
final class MunichLayer {
    private final DevelopmentPattern pattern;
    private final Layer own;
    private final Layer other;
    /** Each column's ΣY/ΣX, and the spread of Y/X around it. */
    private final double[] ratios;

    private final double[] spreads;
    private final double slope;

    MunichLayer(DevelopmentPattern pattern, Layer other) {
        this.pattern = pattern;
        this.own = pattern.triangle().amounts();
        this.other = other;
        this.ratios = new double[pattern.triangle().ages() - 1];
        this.spreads = new double[ratios.length];
        double products = 0;
        double squares = 0;
        for (int age = 0; age < ratios.length; age++) {
            fitColumn(age);
            DevelopmentStep step = pattern.step(age);
            if (step.origins().length < 2 || !corrects(age)) {
                continue;
            }
            for (int origin : step.origins()) {
                if (isUsable(origin, age)) {
                    double start = own.cumulative(origin, age);
                    double ofFactor = (own.cumulative(origin, age + 1) - step.estimate() * start)
                            / Math.sqrt(step.sigmaSquared() * start);
                    double ofRatio =
                            (other.cumulative(origin, age) - ratios[age] * start) / (spreads[age] * Math.sqrt(start));
                    products += ofFactor * ofRatio;
                    squares += ofRatio * ofRatio;
                }
            }
        }
        this.slope = squares > 0 ? products / squares : 0;
    }

    /** λ: how strongly a link ratio's residual follows that of the ratio between the layers. */
    double slope() {
        return slope;
    }

    double next(int age, double cumulative, double otherCumulative) {
        DevelopmentStep step = pattern.step(age);
        return step.factor() * cumulative
                + (corrects(age)
                        ? slope
                                * Math.sqrt(step.sigmaSquared())
                                / spreads[age]
                                * (otherCumulative - ratios[age] * cumulative)
                        : 0);
    }

    /** The cumulative at the last column without the correction. */
    double byChainLadder(int age, double cumulative) {
        return cumulative * pattern.toUltimate(age) / pattern.toUltimate(ratios.length);
    }

    private boolean corrects(int age) {
        return spreads[age] > 0 && pattern.step(age).sigmaSquared() > 0;
    }

    private boolean isUsable(int origin, int age) {
        return own.cumulative(origin, age) > 0 && !Double.isNaN(other.cumulative(origin, age));
    }

    private void fitColumn(int age) {
        int[] origins = RatioAverage.latest(pattern.triangle().origins(), null, origin -> isUsable(origin, age));
        ratios[age] = RatioAverage.VOLUME.of(
                origins, origin -> other.cumulative(origin, age), origin -> own.cumulative(origin, age));
        double squares = 0;
        for (int origin : origins) {
            double distance = Vectors.withoutRounding(
                    other.cumulative(origin, age) / own.cumulative(origin, age) - ratios[age], Math.abs(ratios[age]));
            squares += own.cumulative(origin, age) * distance * distance;
        }
        spreads[age] = origins.length < 2 ? 0 : Math.sqrt(squares / (origins.length - 1));
    }
}
