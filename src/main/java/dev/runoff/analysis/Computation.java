package dev.runoff.analysis;

import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A request that can be priced before it is answered. */
public interface Computation<T> {

    /** The request as it was posted. */
    default Object body() {
        return this;
    }

    /** Every triangle in the request, by its JSON Pointer. */
    default Map<String, TriangleSpec> triangles() {
        return Map.of();
    }

    /** Every model in the request, by its JSON Pointer. */
    default Map<String, ModelSpec> fittedModels() {
        return Map.of();
    }

    /** Refuses the request if one of its own lists is too long. */
    default void checkCounts(Limits limits) {}

    Cost cost();

    T compute(Estimator estimator);

    /**
     * The entries of a list by their pointers, such as /lines/0/triangle for the list "lines" and the field
     * "/triangle".
     */
    static <E, V> Map<String, V> byPointer(String list, List<E> entries, String field, Function<E, V> value) {
        Map<String, V> found = new LinkedHashMap<>();
        for (int k = 0; k < entries.size(); k++) {
            found.put("/" + list + "/" + k + field, value.apply(entries.get(k)));
        }
        return found;
    }
}
