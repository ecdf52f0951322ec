package dev.runoff.triangle;

import static java.util.Objects.requireNonNull;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A checked triangle: its axes, and a layer for each measure that it has. One layer is selected, and models fit that. */
public final class Triangle extends Axes {
    private final TriangleSpec spec;
    private final Measure selected;

    /** Each is made when it is first asked for, and shared by all selections. */
    private final Map<Measure, Layer> layers;

    private final Layer amounts;

    private Triangle(TriangleSpec spec, Measure selected, Map<Measure, Layer> layers) {
        super(spec);
        this.spec = spec;
        this.selected = selected;
        this.layers = layers;
        this.amounts = layer(selected);
    }

    /** The triangle with its paid amounts selected. */
    public static Triangle of(TriangleSpec spec) {
        return of(spec, Measure.PAID);
    }

    private static Triangle of(TriangleSpec spec, Measure selected) {
        TriangleChecks.check(spec);
        return new Triangle(spec, selected, new ConcurrentHashMap<>(4));
    }

    /** The data as they were given, whichever layer is selected. */
    public TriangleSpec spec() {
        return spec;
    }

    public Triangle select(Measure measure) {
        return measure == selected ? this : new Triangle(spec, measure, layers);
    }

    /** Other data with the same selection. */
    public Triangle restated(TriangleSpec changed) {
        return of(changed, selected);
    }

    /** The selected layer. */
    public Layer amounts() {
        return amounts;
    }

    public boolean has(Measure measure) {
        return spec.grid(measure) != null;
    }

    /** A layer that the triangle has. */
    public Layer layer(Measure measure) {
        return layers.computeIfAbsent(
                measure,
                given -> new Layer(
                        given.pointer(),
                        spec.basis(),
                        requireNonNull(spec.grid(given)).padded(ages())));
    }

    /** A layer that {@code user} cannot do without. */
    public Layer layer(Measure measure, String user) {
        if (!has(measure)) {
            throw Refusal.invalid(
                    measure.pointer(), user + " needs " + measure.field + ", with the shape and basis of values");
        }
        return layer(measure);
    }

    /** The other of paid and incurred, for a model that needs both. */
    public Triangle counterpart(String user) {
        layer(Measure.INCURRED, user);
        return select(selected == Measure.INCURRED ? Measure.PAID : Measure.INCURRED);
    }

    /** Whether paid or incurred is selected, and the other is there too. */
    public boolean hasCounterpart() {
        return selected.isMoney && has(Measure.INCURRED);
    }

    /** The exposure of each origin; NaN without one. */
    public double[] exposures() {
        return spec.exposure() == null ? Vectors.filled(origins(), Double.NaN) : Vectors.of(spec.exposure());
    }

    /** Incurred less paid, as the cumulatives of a layer. */
    public Layer caseReserves(String user) {
        return layer(Measure.INCURRED, user).minus(layer(Measure.PAID));
    }

    /** Each origin's cumulative of the layer at the valuation, for a method that starts from it. */
    public double[] atValuation(Layer layer, String user) {
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        double[] latest = new double[origins()];
        for (int origin = 0; origin < latest.length; origin++) {
            int last = firstFuture(origin) - 1;
            latest[origin] = last < 0 ? Double.NaN : layer.cumulative(origin, last);
            if (Double.isNaN(latest[origin])) {
                violations.add(
                        layer.pointer(origin, Math.max(0, last)),
                        user + " starts from the cumulative of " + describe(origin, Math.max(0, last))
                                + ", which is unknown: give it, or use a model that takes gaps there, such as bornhuetter-ferguson");
            }
        }
        violations.refuseIfAny();
        return latest;
    }

    /** Whether some past cell of the origin is not part of its latest amount. */
    public boolean hasUncountedPast(int origin) {
        return firstFuture(origin) > 0 && Double.isNaN(amounts.cumulative(origin, firstFuture(origin) - 1));
    }
}
