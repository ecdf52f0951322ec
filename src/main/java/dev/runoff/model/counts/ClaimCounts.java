package dev.runoff.model.counts;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;

/** The checks and the projection of claim counts that several methods and adjustments share. */
public final class ClaimCounts {
    private ClaimCounts() {}

    /** Each origin's ultimate number of claims, by the plain chain ladder on the reported counts. */
    public static double[] ultimates(Triangle triangle, String user, Warnings warnings) {
        triangle.layer(Measure.REPORTED_COUNTS, user);
        try {
            Triangle counts = triangle.select(Measure.REPORTED_COUNTS);
            Findings findings = new Findings(counts);
            DevelopmentPattern pattern =
                    DevelopmentPattern.of(counts, ChainLadder.PLAIN, "/model", Options.TOTALS, findings);
            double[][] cumulative =
                    ProjectedOrigins.of(pattern, findings.warnings()).cumulative();
            warnings.addAll(
                    "Reported counts",
                    findings.warnings().list().stream()
                            .filter(warning -> !warning.concernsErrors())
                            .toList());
            return Vectors.of(cumulative.length, origin -> cumulative[origin][triangle.ages()]);
        } catch (Refusal refusal) {
            throw refusal.about("reportedCounts");
        }
    }

    /** The closed counts, once each is known to lie between 0 and the reported count of its cell. */
    public static Layer closed(Triangle triangle, String user) {
        Layer reported = triangle.layer(Measure.REPORTED_COUNTS, user);
        Layer closed = triangle.layer(Measure.CLOSED_COUNTS, user);
        Violations violations = Violations.invalidRequest();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                double count = closed.cumulative(origin, age);
                if (count < 0) {
                    violations.add(
                            closed.pointer(origin, age),
                            triangle.describe(origin, age) + " has " + Words.number(count)
                                    + " closed claims; give 0 or more");
                } else if (Vectors.withoutRounding(count - reported.cumulative(origin, age), count) > 0) {
                    violations.add(
                            closed.pointer(origin, age),
                            triangle.describe(origin, age) + " has " + Words.number(count) + " closed claims, but only "
                                    + Words.number(reported.cumulative(origin, age))
                                    + " reported; correct one of them");
                }
            }
        }
        violations.refuseIfAny();
        return closed;
    }
}
