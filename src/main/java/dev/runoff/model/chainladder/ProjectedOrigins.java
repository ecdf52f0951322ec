package dev.runoff.model.chainladder;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each origin as the chain ladder sees it.
 *
 * @param cumulative the expected cumulative of every column and at ultimate, given the origin's last known one: run
 *     backward before it and forward after it
 * @param increments their differences, the tail last
 */
public record ProjectedOrigins(double[][] cumulative, double[][] increments) {

    public static ProjectedOrigins of(DevelopmentPattern pattern, Warnings warnings) {
        Triangle triangle = pattern.triangle();
        Layer amounts = triangle.amounts();
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        List<String> withHoles = new ArrayList<>();
        List<String> atZero = new ArrayList<>();
        double[][] cumulative = new double[triangle.origins()][];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = amounts.lastKnown(origin);
            double anchor = last < 0 ? Double.NaN : amounts.cumulative(origin, last);
            if (last >= 0 && Double.isNaN(anchor)) {
                anchor = amounts.latest(origin) / knownShare(pattern, origin);
                withHoles.add(triangle.originLabels().get(origin));
            }
            if (!Double.isFinite(anchor)) {
                violations.add(
                        amounts.pointer() + "/" + origin,
                        triangle.describeOrigin(origin)
                                + " has no amount that the chain ladder can develop: give it one"
                                + " (0 if nothing was paid), or use bornhuetter-ferguson");
                continue;
            }
            if (anchor == 0 && pattern.toUltimate(last) != 1) {
                atZero.add(triangle.originLabels().get(origin));
            }
            cumulative[origin] = row(pattern, last, anchor);
        }
        violations.refuseIfAny();
        warnings.addNames(
                DataCode.HOLES_RECONSTRUCTED,
                withHoles,
                "Origins {} have unknown increments, which are filled by the pattern. The"
                        + " errors treat those as known; cross-classified does not.");
        warnings.addNames(
                DataCode.ZERO_LATEST,
                atZero,
                "Origins {} stand at 0, so the chain ladder leaves them there with no reserve."
                        + " bornhuetter-ferguson would reserve them from their premium.");
        return of(cumulative);
    }

    /** The same view, with an origin that cannot be developed left at 0. For models that need only its fitted past. */
    public static ProjectedOrigins ofKnownOrigins(DevelopmentPattern pattern) {
        Layer amounts = pattern.triangle().amounts();
        double[][] cumulative = new double[pattern.triangle().origins()][];
        Arrays.setAll(cumulative, origin -> {
            double anchor = amounts.latest(origin) / knownShare(pattern, origin);
            return row(pattern, Math.max(0, amounts.lastKnown(origin)), Double.isFinite(anchor) ? anchor : 0);
        });
        return of(cumulative);
    }

    private static ProjectedOrigins of(double[][] cumulative) {
        double[][] increments = new double[cumulative.length][];
        Arrays.setAll(
                increments,
                origin -> Vectors.of(
                        cumulative[origin].length,
                        age -> cumulative[origin][age] - (age == 0 ? 0 : cumulative[origin][age - 1])));
        return new ProjectedOrigins(cumulative, increments);
    }

    private static double[] row(DevelopmentPattern pattern, int last, double anchor) {
        double[] row = new double[pattern.triangle().ages() + 1];
        row[last] = anchor;
        for (int age = last - 1; age >= 0; age--) {
            double factor = pattern.step(age).factor();
            row[age] = factor == 0 ? 0 : row[age + 1] / factor;
        }
        for (int age = last + 1; age < row.length; age++) {
            row[age] = row[age - 1] * pattern.step(age - 1).factor();
        }
        return row;
    }

    /** The share of the origin's cumulative at its last known column that the pattern puts in its known cells. */
    private static double knownShare(DevelopmentPattern pattern, int origin) {
        Layer amounts = pattern.triangle().amounts();
        int last = amounts.lastKnown(origin);
        double[] unit = row(pattern, Math.max(0, last), 1);
        double share = 0;
        for (int age = 0; age <= last; age++) {
            share += amounts.isCounted(origin, age) ? unit[age] - (age == 0 ? 0 : unit[age - 1]) : 0;
        }
        return share;
    }
}
