package dev.runoff.estimate;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.ReserveCode;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;

/** The warnings that any model's reserve may need. */
public final class ReserveWarnings {
    /** A reserve of more than this many times the known amounts is mostly extrapolation. */
    private static final double EXTREME_MULTIPLE = 20;

    private static final double EXTREME_ERROR = 3;

    private ReserveWarnings() {}

    /** Warns of what lies beyond the last column. */
    public static void aboutTail(Warnings warnings, ReserveSums sums) {
        warnings.addNames(
                ReserveCode.OVERDUE_TAIL,
                sums.overdueTails(),
                "Origins {} are older than the last column. Their whole tail is reserved, and the part"
                        + " that would already have been paid falls in the first period.");
    }

    /** The first of the outcomes is the total. */
    static void addTo(Warnings warnings, Triangle triangle, ReserveSums sums, List<Outcome> outcomes) {
        aboutTail(warnings, sums);
        int newestAge = triangle.ageAtValuation(triangle.origins() - 1);
        if (newestAge < triangle.extent().originMonths()) {
            warnings.add(
                    ReserveCode.UNEXPIRED_EXPOSURE,
                    "The period of " + triangle.describeOrigin(triangle.origins() - 1)
                            + " has not ended at the valuation, so its reserve includes"
                            + " losses that have not happened yet.");
        }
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
