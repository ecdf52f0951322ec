package dev.runoff.analysis.review.succession;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and replaces a record's components by name, so that one rule serves every model that has the setting. */
final class RecordFields {
    private RecordFields() {}

    /** The component's value; null if the record has none of this name and type. */
    static <T> @Nullable T get(Object record, String name, Class<T> type) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            if (component.getName().equals(name)) {
                Object value = read(record, component);
                return type.isInstance(value) ? type.cast(value) : null;
            }
        }
        return null;
    }

    /** A copy in which the component, if the record has one and it is set, has gone through {@code change}. */
    static <R, T> R change(R record, String name, Class<T> type, Function<T, @Nullable Object> change) {
        T value = get(record, name, type);
        return value == null ? record : with(record, name, change.apply(value));
    }

    /** The same for a list whose entries have this type. */
    static <R, T> R changeList(R record, String name, Class<T> entry, Function<List<T>, @Nullable Object> change) {
        List<?> list = get(record, name, List.class);
        return list == null
                ? record
                : with(record, name, change.apply(list.stream().map(entry::cast).toList()));
    }

    @SuppressWarnings("unchecked") // The constructor is that of the record's own class.
    static <R> R with(R record, String name, @Nullable Object value) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        for (int k = 0; k < components.length; k++) {
            types[k] = components[k].getType();
            values[k] = components[k].getName().equals(name) ? value : read(record, components[k]);
        }
        try {
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot set " + name + " of " + record.getClass(), failure);
        }
    }

    private static @Nullable Object read(Object record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot read " + component, failure);
        }
    }
}
