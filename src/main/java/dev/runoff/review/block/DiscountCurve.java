package dev.runoff.review.block;

import dev.runoff.numeric.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Today's value of 1 that is paid later. */
public interface DiscountCurve {
    double factor(double years);

    /** Each payment takes the spot rate of the year in which it falls, and the last rate continues. */
    static DiscountCurve of(@Nullable List<Double> rates) {
        return years -> rates == null || years == 0
                ? 1
                : Math.pow(1 + rates.get(Math.min((int) Math.ceil(years), rates.size()) - 1), -years);
    }

    /** The curve that this one expects after so many years. */
    default DiscountCurve movedOn(double elapsed) {
        return years -> factor(years + elapsed) / factor(elapsed);
    }

    /** The factors of so many periods, each of which is paid at its middle. */
    default double[] factors(int months, int periods) {
        return Vectors.of(periods, period -> factor((period + 0.5) * months / 12));
    }
}
