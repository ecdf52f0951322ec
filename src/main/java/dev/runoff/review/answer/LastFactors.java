package dev.runoff.review.answer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The factors that a method had in the previous review, for the workbook.
 *
 * @param ageMonths the age of each column
 * @param factors from each column to the next, and the tail last. NaN is unknown.
 */
public record LastFactors(List<String> developments, int[] ageMonths, double[] factors) {
    public static LastFactors of(Triangle triangle, LinkRatios linkRatios) {
        int last = triangle.ages() - 1;
        return new LastFactors(
                triangle.developmentLabels(),
                IntStream.rangeClosed(0, last).map(triangle::ageMonths).toArray(),
                Vectors.of(
                        last + 1,
                        step -> requireNonNullElse(
                                step == last
                                        ? linkRatios.toUltimate().get(last)
                                        : requireNonNull(linkRatios.selected()).get(step),
                                Double.NaN)));
    }
}
