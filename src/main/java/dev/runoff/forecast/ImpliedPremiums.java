package dev.runoff.forecast;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Replaces a negative exposure, or one of 0 that has amounts, by the exposure that the origin's amounts imply. */
public final class ImpliedPremiums {
    private ImpliedPremiums() {}

    /** The triangle itself if nothing needs replacing, or if no origin has a positive exposure to go by. */
    public static Triangle putIn(Triangle triangle, Warnings warnings) {
        List<Double> given = triangle.spec().exposure();
        if (given == null) {
            return triangle;
        }
        Layer amounts = triangle.amounts();
        int[] unusable = IntStream.range(0, given.size())
                .filter(origin -> given.get(origin) < 0 || (given.get(origin) == 0 && amounts.hasAmount(origin)))
                .toArray();
        double usual = given.stream()
                .mapToDouble(premium -> premium)
                .filter(premium -> premium > 0)
                .average()
                .orElse(0);
        if (unusable.length == 0 || usual == 0) {
            return triangle;
        }
        double[] rates = sizesPerPremium(triangle, given);
        List<Double> premiums = new ArrayList<>(given);
        List<String> changes = new ArrayList<>();
        for (int origin : unusable) {
            double size = 0;
            double rate = 0;
            for (int age = 0; age < triangle.ages(); age++) {
                if (amounts.isObserved(origin, age)) {
                    size += Math.abs(amounts.incremental(origin, age));
                    rate += rates[age];
                }
            }
            premiums.set(origin, size > 0 && rate > 0 ? size / rate : amounts.hasAmount(origin) ? usual : 0);
            changes.add(triangle.originLabels().get(origin) + " (" + Words.rough(premiums.get(origin)) + " for "
                    + Words.number(given.get(origin)) + ")");
        }
        warnings.addNames(
                DataCode.EXPOSURE_REPLACED,
                changes,
                "The model cannot use an exposure that is negative, or 0 beside amounts. These origins were"
                        + " fitted with the exposure that their amounts imply at the other origins' loss ratio: {}. Correct the exposure if you can.");
        return triangle.restated(triangle.spec().withExposure(premiums));
    }

    private static double[] sizesPerPremium(Triangle triangle, List<Double> premiums) {
        return Vectors.of(triangle.ages(), age -> {
            double size = 0;
            double premium = 0;
            for (int origin = 0; origin < triangle.origins(); origin++) {
                if (premiums.get(origin) > 0 && triangle.amounts().isObserved(origin, age)) {
                    size += Math.abs(triangle.amounts().incremental(origin, age));
                    premium += premiums.get(origin);
                }
            }
            return premium > 0 ? size / premium : 0;
        });
    }
}
