package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;

/**
 * The one-year view of every future year (Merz and Wüthrich 2008, 2014). Each year's new link ratios bring their own
 * noise, and resolve the share of a factor's variance that their weight has in its average. The years add up to Mack's.
 */
final class MerzWuthrich {
    private final DevelopmentPattern pattern;
    private final Triangle triangle;
    private final double[][] cumulative;
    private final double[] firstYearByOrigin;
    private final double[] byYear;
    private final double[] counted;

    /** {@code counted} is the share of each origin's reserve that is in the total. */
    private MerzWuthrich(DevelopmentPattern pattern, ProjectedOrigins projected, double[] counted) {
        this.counted = counted;
        this.pattern = pattern;
        this.triangle = pattern.triangle();
        this.cumulative = projected.cumulative();
        this.firstYearByOrigin = new double[triangle.origins()];
        int steps = triangle.ages() - (pattern.hasTail() ? 0 : 1);
        this.byYear = new double[1 + year(triangle.origins() - 1, steps - 1)];
        for (int age = 0; age < steps; age++) {
            addStep(age);
        }
    }

    static void addTo(Findings findings, DevelopmentPattern pattern, ProjectedOrigins projected) {
        if (!OneYear.applies(pattern, findings.warnings())) {
            return;
        }
        if (!pattern.spec().keepsEveryNewRatio() || pattern.hasTail()) {
            findings.warn(
                    ErrorCode.ONE_YEAR_SELECTIONS_FIXED,
                    "The one-year view holds today's selections fixed: each new link ratio joins its"
                            + " factor with the usual weight, and an origin's tail counts in the year in which it begins.");
        }
        MerzWuthrich view = new MerzWuthrich(
                pattern, projected, Vectors.filled(pattern.triangle().origins(), 1));
        findings.addSection(
                OneYear.of(pattern.triangle(), view.byYear[0], origin -> view.firstYearByOrigin[origin], null)
                        .withRunOff(view.byYear));
    }

    static double[] runOff(DevelopmentPattern pattern, ProjectedOrigins projected, double[] counted) {
        return new MerzWuthrich(pattern, projected, counted).byYear;
    }

    private void addStep(int age) {
        DevelopmentStep step = pattern.step(age);
        double onward = pattern.toUltimate(age + 1) * pattern.toUltimate(age + 1);
        double[] startsFrom = new double[triangle.origins() + 1];
        int first = triangle.origins();
        while (first > 0 && triangle.amounts().lastKnown(first - 1) <= age) {
            first--;
            startsFrom[first] = startsFrom[first + 1] + counted[first] * cumulative[first][age];
        }
        double unresolved = step.factorVariance();
        double volume = Math.abs(step.volume());
        while (first < triangle.origins()) {
            int year = year(first, age);
            double arriving = 0;
            double weight = 0;
            double noise = 0;
            for (; first < triangle.origins() && year(first, age) == year; first++) {
                double start = cumulative[first][age];
                arriving += counted[first] * start;
                weight += Math.abs(step.average().weight(start));
                noise += counted[first] * counted[first] * step.variance(start);
                firstYearByOrigin[first] +=
                        year > 0 ? 0 : onward * (step.variance(start) + Figures.scaled(unresolved, start * start));
            }
            volume *= pattern.spec().recency();
            double share = volume == 0 ? 0 : weight / (volume + weight);
            double waiting = startsFrom[first];
            byYear[year] += onward
                    * (noise
                            + Figures.scaled(
                                    unresolved, arriving * (arriving + 2 * waiting) + share * waiting * waiting));
            for (int origin = first; year == 0 && origin < triangle.origins(); origin++) {
                firstYearByOrigin[origin] +=
                        onward * Figures.scaled(unresolved, share * cumulative[origin][age] * cumulative[origin][age]);
            }
            unresolved *= 1 - share;
            volume += volume == 0 ? 0 : weight;
        }
    }

    /** The future year, from 0, in which the origin takes the step from this column. */
    private int year(int origin, int age) {
        return Math.max(0, triangle.period(origin, age) - triangle.valuation()) * triangle.developmentMonths() / 12;
    }
}
