package dev.runoff.model.credibility;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The caution for a book whose origins count alike, though some are far larger than others. */
final class UnequalVolumes {
    /** Up to this ratio of volumes, equal weights raise the error of a column's mean by a sixth at most. */
    private static final double HARMLESS_RATIO = 3;

    private UnequalVolumes() {}

    static void warn(ColumnObservations observed, Warnings warnings) {
        Triangle triangle = observed.triangle();
        List<Double> byOrigin = triangle.spec().exposure();
        Grid byCell = observed.isLogged() ? null : triangle.spec().cellExposure();
        if (byOrigin == null && byCell == null) {
            warnOfGrowth(triangle, observed.isLogged(), warnings);
            return;
        }
        for (int column = 0; column < observed.count(); column++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int origin = 0; origin < triangle.origins(); origin++) {
                double volume =
                        byCell != null ? byCell.at(origin, column) : byOrigin != null ? byOrigin.get(origin) : 0;
                if (volume > 0) {
                    range.accept(volume);
                }
            }
            if (range.getMax() > HARMLESS_RATIO * range.getMin()) {
                warnings.add(
                        ModelCode.UNEQUAL_VOLUMES,
                        "The exposures run from " + Words.rough(range.getMin()) + " to " + Words.rough(range.getMax())
                                + ", but every origin counts alike, so the small ones can drive the estimate. Set"
                                + " weights to volume.");
                return;
            }
            if (byCell == null) {
                return;
            }
        }
    }

    /** One first cell says little of an origin's size, so the older half of the book is compared with the newer. */
    private static void warnOfGrowth(Triangle triangle, boolean logged, Warnings warnings) {
        RunningMoments[] halves = RunningMoments.array(2);
        IntStream.range(0, triangle.origins())
                .filter(origin -> triangle.amounts().isObserved(origin, 0))
                .forEach(origin -> halves[2 * origin / triangle.origins()].add(
                        Math.abs(triangle.amounts().incremental(origin, 0))));
        double older = halves[0].mean();
        double newer = halves[1].mean();
        if (Math.max(older, newer) > 2 * Math.min(older, newer)) {
            warnings.add(
                    ModelCode.UNEQUAL_VOLUMES,
                    "The first column averages " + Words.rough(older) + " in the older origins and "
                            + Words.rough(newer)
                            + " in the newer, but with no exposure they "
                            + (logged ? "count alike" : "are taken to be of one size")
                            + ". Give exposure, and set weights to volume.");
        }
    }
}
