package dev.runoff.model.consensus;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/**
 * The members' weights on one triangle. The paid members gain weight where the payments were forecast well. A member that is further from the heaviest one than the book's size loses
 * weight with the square of that distance, so neither the reserve nor its error can follow it without bound.
 *
 * @param reserves each member's total reserve
 * @param kept the share of its weight that each member keeps, before all are scaled to add up to 1
 * @param lost the share of the constants' weights that was not kept
 * @param bookSize the heaviest member's reserves and the last year's payments, added up without their signs
 */
record MemberWeights(double[] shares, double[] reserves, double[] kept, double lost, int heaviest, double bookSize) {

    static MemberWeights of(Members members, Calibration calibration) {
        double[] given = Vectors.of(calibration.weights());
        int heaviest = heaviest(given);
        double[] reserves = Vectors.of(given.length, member -> Vectors.sum(members.reserves(member)));
        double bookSize =
                Arrays.stream(members.reserves(heaviest)).map(Math::abs).sum() + lastYearsPayments(members.triangle());
        double[] kept = Vectors.of(given.length, member -> {
            double distance = Math.abs(reserves[member] - reserves[heaviest]);
            return distance <= bookSize ? 1 : Math.pow(bookSize / distance, 2);
        });
        double[] weights = Vectors.of(
                given.length,
                member -> given[member]
                        * kept[member]
                        / (members.data().members().get(member).isPaid()
                                ? members.record().multiple()
                                : 1));
        return new MemberWeights(
                Vectors.scaled(weights, 1 / Vectors.sum(weights)),
                reserves,
                kept,
                1 - Vectors.dot(given, kept),
                heaviest,
                bookSize);
    }

    private static int heaviest(double[] weights) {
        int heaviest = 0;
        for (int member = 1; member < weights.length; member++) {
            heaviest = weights[member] >= weights[heaviest] ? member : heaviest;
        }
        return heaviest;
    }

    private static double lastYearsPayments(Triangle triangle) {
        int periods = Math.max(1, 12 / triangle.developmentMonths());
        double size = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int first = Math.max(0, triangle.valuation() - periods + 1 - triangle.period(origin, 0));
            for (int age = first; age < triangle.firstFuture(origin); age++) {
                size += triangle.amounts().isObserved(origin, age)
                        ? Math.abs(triangle.amounts().incremental(origin, age))
                        : 0;
            }
        }
        return size;
    }
}
