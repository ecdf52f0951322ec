package dev.runoff.model.bootstrap;

import dev.runoff.model.chainladder.Average;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.triangle.Triangle;

/** Reserves again after one simulated year, with that year's link ratios added to the real ones. */
final class Rereserving {
    private final DevelopmentPattern pattern;
    private final Triangle triangle;
    private final double[] volumes;
    private final double[] weighted;
    private final double[] toUltimate;
    private final double[] cumulatives;

    Rereserving(DevelopmentPattern pattern) {
        this.pattern = pattern;
        this.triangle = pattern.triangle();
        this.volumes = new double[triangle.ages()];
        this.weighted = new double[triangle.ages()];
        this.toUltimate = new double[triangle.ages()];
        this.cumulatives = new double[triangle.origins()];
    }

    /** Writes each origin's payments of the year plus its reserve at the year's end into its row, at {@code slot}. */
    void writeYearCost(double[][] outcome, int slot) {
        int last = triangle.ages() - 1;
        for (int age = 0; age < last; age++) {
            volumes[age] = pattern.step(age).volume();
            weighted[age] = volumes[age] * pattern.step(age).estimate();
        }
        Average average = pattern.spec().average();
        for (int origin = 0; origin < cumulatives.length; origin++) {
            double cumulative = triangle.amounts().latest(origin);
            for (int age = triangle.firstFuture(origin), end = ageAtYearEnd(origin); age <= end; age++) {
                double next = cumulative + outcome[origin][age];
                if (cumulative != 0 || average == Average.VOLUME) {
                    volumes[age - 1] += average.weight(cumulative);
                    weighted[age - 1] += average.term(cumulative, next);
                }
                cumulative = next;
            }
            cumulatives[origin] = cumulative;
        }
        toUltimate[last] = pattern.toUltimate(last);
        for (int age = last - 1; age >= 0; age--) {
            toUltimate[age] = toUltimate[age + 1] * (volumes[age] == 0 ? 1 : weighted[age] / volumes[age]);
        }
        for (int origin = 0; origin < cumulatives.length; origin++) {
            outcome[origin][slot] = cumulatives[origin] * toUltimate[ageAtYearEnd(origin)]
                    - triangle.amounts().latest(origin);
        }
    }

    private int ageAtYearEnd(int origin) {
        return Math.min(triangle.ages(), triangle.firstFuture(origin) + 12 / triangle.developmentMonths()) - 1;
    }
}
