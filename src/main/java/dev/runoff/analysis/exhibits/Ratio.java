package dev.runoff.analysis.exhibits;

import dev.runoff.problem.Kebab;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.stream.Stream;

/** What an exhibit shows. Each is worked out from the cumulatives of one cell. */
public enum Ratio implements Kebab {
    PAID_TO_INCURRED("Paid over incurred"),
    CASE_RESERVES("Case reserves"),
    PAID_LOSS_RATIO("Paid over exposure"),
    INCURRED_LOSS_RATIO("Incurred over exposure"),
    OPEN_COUNTS("Open claims"),
    CLOSURE_RATE("Closed over reported claims"),
    FREQUENCY("Reported claims over exposure"),
    AVERAGE_CASE_RESERVE("Case reserves for each open claim"),
    AVERAGE_PAID("Paid for each closed claim"),
    AVERAGE_INCURRED("Incurred for each reported claim");

    public final String title;

    Ratio(String title) {
        this.title = title;
    }

    /** Those that the triangle's layers allow. */
    public static List<Ratio> allowedBy(TriangleSpec triangle) {
        return Stream.of(values()).filter(ratio -> ratio.isAllowedBy(triangle)).toList();
    }

    boolean isAllowedBy(TriangleSpec triangle) {
        boolean incurred = triangle.incurred() != null;
        boolean reported = triangle.reportedCounts() != null;
        boolean closed = triangle.closedCounts() != null;
        boolean exposure = triangle.exposure() != null;
        return switch (this) {
            case PAID_TO_INCURRED, CASE_RESERVES -> incurred;
            case PAID_LOSS_RATIO -> exposure;
            case INCURRED_LOSS_RATIO -> incurred && exposure;
            case OPEN_COUNTS, CLOSURE_RATE -> reported && closed;
            case FREQUENCY -> reported && exposure;
            case AVERAGE_CASE_RESERVE -> incurred && reported && closed;
            case AVERAGE_PAID -> closed;
            case AVERAGE_INCURRED -> incurred && reported;
        };
    }

    /** A row for each origin and a column for each age, with NaN where a part is unknown or the divisor is not positive. */
    public double[][] of(Triangle triangle) {
        Cells paid = Cells.of(triangle, Measure.PAID);
        Cells incurred = Cells.of(triangle, Measure.INCURRED);
        Cells reported = Cells.of(triangle, Measure.REPORTED_COUNTS);
        Cells closed = Cells.of(triangle, Measure.CLOSED_COUNTS);
        double[] exposures = triangle.exposures();
        Cells exposure = (origin, age) -> exposures[origin];
        Cells cells = switch (this) {
            case PAID_TO_INCURRED -> paid.over(incurred);
            case CASE_RESERVES -> incurred.minus(paid);
            case PAID_LOSS_RATIO -> paid.over(exposure);
            case INCURRED_LOSS_RATIO -> incurred.over(exposure);
            case OPEN_COUNTS -> reported.minus(closed);
            case CLOSURE_RATE -> closed.over(reported);
            case FREQUENCY -> reported.over(exposure);
            case AVERAGE_CASE_RESERVE -> incurred.minus(paid).over(reported.minus(closed));
            case AVERAGE_PAID -> paid.over(closed);
            case AVERAGE_INCURRED -> incurred.over(reported);
        };
        return cells.past(triangle);
    }
}
