package dev.runoff.model.trend;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The cells of the fit: the positive increments.
 *
 * @param logs the logarithm of each over its exposure
 */
record LogCells(Triangle triangle, Exposure exposure, int[] origins, int[] ages, double[] logs) {
    static LogCells of(Triangle triangle, Exclusions exclusions, Warnings warnings) {
        Layer amounts = triangle.amounts();
        Exposure exposure = Exposure.of(triangle, amounts);
        int[] origins = new int[triangle.origins() * triangle.ages()];
        int[] ages = new int[origins.length];
        int count = 0;
        List<CellLabel> withoutLogarithm = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                if (!amounts.isObserved(origin, age)
                        || exclusions.contains(origin, age)
                        || exposure.at(origin, age) == 0) {
                    continue;
                }
                if (amounts.incremental(origin, age) > 0) {
                    origins[count] = origin;
                    ages[count++] = age;
                } else {
                    withoutLogarithm.add(triangle.label(origin, age));
                }
            }
        }
        warnings.addCells(
                ModelCode.NON_POSITIVE_LEFT_OUT,
                withoutLogarithm,
                "These increments are 0 or negative, so they have no logarithm. The fit describes the other cells"
                        + " alone, and its forecast is probably too high: compare cross-classified.");
        warnings.addUnfittedSpans(triangle, amounts);
        return new LogCells(
                triangle,
                exposure,
                Arrays.copyOf(origins, count),
                Arrays.copyOf(ages, count),
                Vectors.of(
                        count,
                        k -> Math.log(amounts.incremental(origins[k], ages[k]))
                                - Math.log(exposure.at(origins[k], ages[k]))));
    }

    int count() {
        return logs.length;
    }

    int place(Term.Direction direction, int cell) {
        return direction.place(triangle, origins[cell], ages[cell]);
    }

    double[] values(Term term) {
        return Vectors.of(count(), cell -> term.at(place(term.direction(), cell)));
    }

    /** Each term's inner product with a figure for every cell. A term depends on one direction, so its margin is enough. */
    double[] products(List<Term> terms, double[] figures) {
        Map<Term.Direction, double[]> margins = new EnumMap<>(Term.Direction.class);
        return Vectors.of(terms.size(), k -> {
            Term term = terms.get(k);
            double[] margin = margins.computeIfAbsent(term.direction(), direction -> margin(direction, figures));
            double product = 0;
            for (int place = term.start(); place < margin.length; place++) {
                product += term.at(place) * margin[place];
            }
            return product;
        });
    }

    /** The figures added up by their place in one direction. */
    double[] margin(Term.Direction direction, double[] figures) {
        double[] margin = new double[direction.places(triangle)];
        for (int cell = 0; cell < figures.length; cell++) {
            margin[place(direction, cell)] += figures[cell];
        }
        return margin;
    }
}
