package dev.runoff.estimate;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.ReserveCode;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The warnings that any model's reserve may need. */
public final class ReserveWarnings {
    /** A reserve of more than this many times the known amounts is mostly extrapolation. */
    private static final double EXTREME_MULTIPLE = 20;

    private static final double EXTREME_ERROR = 3;

    private static final double LOWEST_RATE = -0.02;
    private static final double HIGHEST_RATE = 0.3;

    /** A triangle is young if it ends no later than this after its origins do. */
    private static final int YOUNG_MONTHS = 12;

    private static final double STILL_GROWING = 1.1;

    private ReserveWarnings() {}

    /** Warns of what lies beyond the last column. */
    public static void aboutTail(Warnings warnings, Triangle triangle, Forecast forecast) {
        warnings.addNames(
                ReserveCode.OVERDUE_TAIL,
                new ReserveSums(triangle, forecast).overdueTails(),
                "Origins {} are older than the last column. Their whole tail is reserved, and the part"
                        + " that would already have been paid falls in the first period.");
        // A new book may come padded with empty origins, which show nothing of development.
        int oldest = IntStream.range(0, triangle.origins())
                .filter(origin -> triangle.amounts().hasAmount(origin)
                        || (triangle.has(Measure.INCURRED)
                                && triangle.layer(Measure.INCURRED).hasAmount(origin)))
                .findFirst()
                .orElse(-1);
        if (oldest < 0) {
            return;
        }
        int last = Math.max(0, Math.min(triangle.firstFuture(oldest), triangle.ages()) - 1);
        int lastAge = triangle.ageMonths(last);
        if (lastAge <= triangle.earning().end() + YOUNG_MONTHS
                && !addsBeyond(triangle, forecast, oldest, last)
                && !showsEnd(triangle, last)) {
            warnings.add(
                    DataCode.NO_DEVELOPMENT_HISTORY,
                    "The amounts end at " + lastAge
                            + " months, which is too young to show how claims develop, and the model adds nothing beyond"
                            + " that age. The IBNR is probably too low. Give a tail factor from an older book, or use expected-loss.");
        }
    }

    public static void aboutRates(Warnings warnings, @Nullable List<Double> rates) {
        requireNonNullElse(rates, List.<Double>of()).stream()
                .filter(rate -> rate < LOWEST_RATE || rate > HIGHEST_RATE)
                .findFirst()
                .ifPresent(rate -> warnings.add(
                        ReserveCode.UNUSUAL_DISCOUNT_RATE,
                        "The discount rate " + Words.number(rate) + " means " + Words.number(100 * rate)
                                + "% a year, which hardly any market has. Check that 0.5% is written 0.005."));
    }

    /** Whether an origin is to develop after a column. A model on both layers pays the case reserve, which is no IBNR. */
    private static boolean addsBeyond(Triangle triangle, Forecast forecast, int origin, int column) {
        double[] means = requireNonNullElse(forecast.reportedMeans(), forecast.pointMeans())[origin];
        double added = Arrays.stream(means).skip(column + 1L).sum();
        double caseReserve = ValuationPosition.ofOrigins(triangle).get(origin).caseReserve();
        return added != 0 && !(Math.abs(added - caseReserve) <= 1e-9 * Math.abs(caseReserve));
    }

    /** Whether the origins end by the last column, and the amounts hardly move in the last step. */
    private static boolean showsEnd(Triangle triangle, int last) {
        Layer layer = triangle.layer(triangle.has(Measure.INCURRED) ? Measure.INCURRED : Measure.PAID);
        return last > 0
                && triangle.firstEndedColumn() <= last
                && VolumeFactors.between(triangle, layer, last - 1, last) < STILL_GROWING;
    }

    /** The first of the outcomes is the total. */
    static void addTo(Warnings warnings, Triangle triangle, List<Outcome> outcomes) {
        warnings.addNames(
                ReserveCode.UNEXPIRED_EXPOSURE,
                triangle.originsWhere(origin -> triangle.unearnedShare(origin) > 0),
                "The period of origin {} has not ended at the valuation, so its reserve includes losses that have not happened yet.");
        double known = triangle.amounts().size();
        if (outcomes.get(0).mean() < -1e-9 * known) {
            warnings.add(
                    ReserveCode.NEGATIVE_RESERVE,
                    "The total reserve is negative, so the model expects recoveries to exceed further payments.");
        }
        if (known > 0 && Math.abs(outcomes.get(0).mean()) > EXTREME_MULTIPLE * known) {
            warnings.add(
                    ReserveCode.EXTREME_RESERVE,
                    "The reserve is " + Words.rough(outcomes.get(0).mean() / known)
                            + " times all known amounts. Unless the book is very young, a setting"
                            + " or a few small cells drive it: check them, and compare other models.");
        }
        double error = Math.sqrt(outcomes.get(0).variance().total());
        if (error > EXTREME_ERROR * Math.abs(outcomes.get(0).mean())
                && error > known
                && known > 0
                && Double.isFinite(error)) {
            warnings.add(
                    ReserveCode.EXTREME_ERROR,
                    "The standard error of " + Words.rough(error)
                            + " is many times the reserve, and above all known amounts."
                            + " The data hardly determine this model: compare others.");
        }
        if (!warnings.has(ErrorCode.ERRORS_UNAVAILABLE)
                && outcomes.stream()
                        .anyMatch(outcome -> !Double.isFinite(outcome.variance().total()))) {
            warnings.add(
                    ErrorCode.ERRORS_UNAVAILABLE,
                    "Some standard errors and quantiles are absent, because too few"
                            + " observations are left over to estimate a finite variance.");
        }
    }
}
