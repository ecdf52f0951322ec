package dev.runoff.triangle;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The volume of every cell, checked for a model that uses it. */
public final class Exposure {
    private final double[] byOrigin;
    private final @Nullable Grid byCell;

    private Exposure(TriangleSpec spec, @Nullable Grid byCell) {
        List<Double> given = spec.exposure();
        this.byOrigin = given == null ? Vectors.filled(spec.values().height(), 1) : Vectors.of(given);
        this.byCell = byCell;
    }

    /** The triangle's exposure, or 1. It may be 0 only where there is no amount, and never negative. */
    public static Exposure of(Triangle triangle, Layer layer) {
        Grid cells = triangle.spec().cellExposure();
        Violations violations = Violations.invalidRequest();
        for (int origin = 0; cells != null && origin < triangle.origins(); origin++) {
            double[] row = cells.rows()[origin];
            if (row.length < triangle.ages() || Arrays.stream(row).anyMatch(Double::isNaN)) {
                violations.add(
                        "/triangle/cellExposure/" + origin,
                        "this model needs a number for each of the " + triangle.ages() + " columns, future cells too:"
                                + " give them, or use cross-classified, which estimates the unknown ones");
            }
        }
        violations.refuseIfAny();
        return allowingGaps(triangle, layer);
    }

    /** The same, for a model that completes cellExposure. An unknown cell's volume is NaN. */
    public static Exposure allowingGaps(Triangle triangle, Layer layer) {
        return checked(new Exposure(triangle.spec(), triangle.spec().cellExposure()), triangle, layer);
    }

    /** cellExposure as a layer of increments, if some of its cells are unknown. */
    public Optional<Layer> incompleteCells(Triangle triangle) {
        return Optional.ofNullable(byCell)
                .filter(cells -> !cells.isFull(triangle.origins(), triangle.ages()))
                .map(cells -> new Layer("/triangle/cellExposure", Basis.INCREMENTAL, cells.padded(triangle.ages())));
    }

    /** This exposure with the estimates in its unknown cells, checked again. */
    public Exposure completedBy(double[][] estimates, Triangle triangle, Layer layer) {
        double[][] rows = new double[triangle.origins()][];
        Arrays.setAll(
                rows,
                origin -> Vectors.of(
                        triangle.ages(),
                        age -> Double.isNaN(at(origin, age)) ? estimates[origin][age] : at(origin, age)));
        return checked(new Exposure(triangle.spec(), new Grid(rows)), triangle, layer);
    }

    private static Exposure checked(Exposure exposure, Triangle triangle, Layer layer) {
        Violations violations = new Violations(ProblemCode.INVALID_EXPOSURE);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            exposure.checkRow(triangle, layer, origin, violations);
        }
        for (Span span : layer.spans()) {
            if (span.amount() != 0
                    && IntStream.rangeClosed(span.from(), span.to())
                            .allMatch(age -> exposure.at(span.origin(), age) == 0)) {
                violations.add(
                        exposure.pointer(span.origin(), span.to()),
                        unexposed(triangle, span.origin(), span.to(), span.amount()));
            }
        }
        violations.refuseIfAny();
        return exposure;
    }

    /** One premium an origin, for a model that cannot do without it. */
    public static double[] premiums(Triangle triangle, String model) {
        if (triangle.spec().exposure() == null) {
            throw Refusal.invalid("/triangle/exposure", model + " needs the premium of each origin as exposure");
        }
        return of(triangle, triangle.amounts()).byOrigin;
    }

    public double at(int origin, int age) {
        return byCell == null ? byOrigin[origin] : byCell.at(origin, age);
    }

    /** Whether all cells of an origin share one volume. */
    public boolean isByOrigin() {
        return byCell == null;
    }

    private void checkRow(Triangle triangle, Layer layer, int origin, Violations violations) {
        for (int age = 0; age < triangle.ages(); age++) {
            double volume = at(origin, age);
            boolean stranded = volume == 0 && layer.isObserved(origin, age) && layer.incremental(origin, age) != 0;
            if (volume < 0) {
                String place = isByOrigin() ? triangle.describeOrigin(origin) : triangle.describe(origin, age);
                violations.add(
                        pointer(origin, age),
                        "the exposure of " + place + " is " + Words.number(volume)
                                + ": correct it, or use chain-ladder, which needs none");
            } else if (stranded) {
                violations.add(pointer(origin, age), unexposed(triangle, origin, age, layer.incremental(origin, age)));
            }
            if (isByOrigin() && (volume != 0 || stranded)) {
                return;
            }
        }
    }

    private static String unexposed(Triangle triangle, int origin, int age, double amount) {
        return triangle.describe(origin, age) + " holds " + Words.number(amount)
                + " on an exposure of 0: give a positive exposure, or use chain-ladder, which needs none";
    }

    private String pointer(int origin, int age) {
        return isByOrigin() ? "/triangle/exposure/" + origin : "/triangle/cellExposure/" + origin + "/" + age;
    }
}
