package dev.runoff.triangle;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The volume of every cell, checked for a model that uses it. */
public final class Exposure {
    private final double[] byOrigin;
    private final @Nullable Grid byCell;

    private Exposure(TriangleSpec spec) {
        List<Double> given = spec.exposure();
        this.byOrigin = given == null ? Vectors.filled(spec.values().height(), 1) : Vectors.of(given);
        this.byCell = spec.cellExposure();
    }

    /** The triangle's exposure, or 1. It may be 0 only where there is no amount, and never negative. */
    public static Exposure of(Triangle triangle, Layer layer) {
        Exposure exposure = new Exposure(triangle.spec());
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
        return byCell == null ? byOrigin[origin] : byCell.rows()[origin][age];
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
