package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;

/**
 * The one-year view in closed form. With yearly periods it is Merz and Wüthrich's (2008) linear formula. With shorter
 * ones every link ratio of the coming year enters at once, which equals the sum of the periods' variances (2014).
 */
final class MerzWuthrich {
    private MerzWuthrich() {}

    static void addTo(Findings findings, DevelopmentPattern pattern, Projected projected) {
        if (pattern.hasTail() || pattern.spec().average() != Average.VOLUME) {
            OneYear.leftOut(
                    findings.warnings(),
                    "its formula needs volume averages and no tail; bootstrap gives one without them");
            return;
        }
        if (!OneYear.applies(pattern, findings.warnings())) {
            return;
        }
        Triangle triangle = pattern.triangle();
        double[] byOrigin = new double[triangle.origins()];
        double total = 0;
        for (int age = 0; age < triangle.ages() - 1; age++) {
            total += addColumn(pattern, projected.cumulative(), age, byOrigin);
        }
        findings.addSection(OneYear.of(triangle, total, origin -> byOrigin[origin], null));
    }

    /** Adds what the year's new ratios of one column contribute to each origin, and returns that for the total. */
    private static double addColumn(DevelopmentPattern pattern, double[][] cumulative, int age, double[] byOrigin) {
        Triangle triangle = pattern.triangle();
        Step step = pattern.step(age);
        int yearEnd = triangle.valuation() + 12 / triangle.developmentMonths();
        double onward = pattern.toUltimate(age + 1) * pattern.toUltimate(age + 1);
        double arriving = 0;
        double arrivingSize = 0;
        double waiting = 0;
        for (int origin = 0; origin < byOrigin.length; origin++) {
            double start = cumulative[origin][age];
            if (triangle.period(origin, age + 1) > yearEnd) {
                waiting += start;
            } else if (triangle.isFuture(origin, age + 1)) {
                arriving += start;
                arrivingSize += Math.abs(start);
                byOrigin[origin] += onward * surprise(step, start, Math.abs(start));
            }
        }
        double surprise = onward * surprise(step, arriving, arrivingSize);
        double volume = Vectors.withoutRounding(step.volume() + arriving, arrivingSize);
        double weight = volume == 0 ? 0 : 1 / volume;
        for (int origin = 0; origin < byOrigin.length; origin++) {
            if (triangle.period(origin, age + 1) > yearEnd) {
                byOrigin[origin] += surprise * Math.pow(cumulative[origin][age] * weight, 2);
            }
        }
        return surprise * Math.pow(1 + waiting * weight, 2);
    }

    /** The variance of how far the next cumulatives of these starts fall from their forecast. */
    private static double surprise(Step step, double starts, double sizes) {
        return Figures.scaled(step.sigmaSquared(), sizes) + Figures.scaled(step.factorVariance(), starts * starts);
    }
}
