package dev.runoff.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.ModelCatalog;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The interfaces whose JSON says in a field "type" which record it is. */
public final class TaggedTypes {
    private static final Map<Class<?>, Map<String, Class<?>>> VARIANTS = Map.of(
            ModelSpec.class,
            byTag(ModelCatalog.MODELS.stream()),
            Adjustment.class,
            byTag(Arrays.stream(Adjustment.class.getPermittedSubclasses())));

    private TaggedTypes() {}

    /** The records of such an interface by their tags, in order; empty for any other class. */
    public static Map<String, Class<?>> variantsOf(Class<?> type) {
        return VARIANTS.getOrDefault(type, Map.of());
    }

    static Class<?>[] all() {
        return VARIANTS.values().stream()
                .flatMap(variants -> variants.values().stream())
                .toArray(Class<?>[]::new);
    }

    private static Map<String, Class<?>> byTag(Stream<? extends Class<?>> records) {
        Map<String, Class<?>> variants = new LinkedHashMap<>();
        records.forEach(variant -> variants.put(
                requireNonNull(variant.getAnnotation(JsonTypeName.class)).value(), variant));
        return Collections.unmodifiableMap(variants);
    }
}
