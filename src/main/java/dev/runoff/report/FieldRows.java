package dev.runoff.report;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.triangle.Grid;
import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Lists a record field by field, as its JSON would have it, which serves models that are yet to be written. It walks
 * the record itself: a tree of its JSON would take many times the memory.
 *
 * @param sink takes each field's path with its value, or with the values of a short list
 */
record FieldRows(JsonMapper mapper, BiConsumer<String, List<@Nullable Object>> sink) {
    /** A longer list goes down the sheet, and not across it. */
    private static final int LONGEST_LIST_IN_A_ROW = 1200;

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    void add(String path, @Nullable Object part) {
        Object value = opened(part);
        if (value instanceof List<?> list) {
            addList(path, list);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((name, child) -> addField(path + "." + name, child));
        } else if (value instanceof Record) {
            for (RecordComponent field : COMPONENTS.get(value.getClass())) {
                addField(path + "." + field.getName(), read(field, value));
            }
        } else {
            sink.accept(path, Collections.singletonList(scalar(value)));
        }
    }

    private void addField(String path, @Nullable Object value) {
        if (value != null) {
            add(path, value);
        }
    }

    private void addList(String path, List<?> list) {
        if (list.size() > LONGEST_LIST_IN_A_ROW || list.stream().anyMatch(FieldRows::hasParts)) {
            for (int k = 0; k < list.size(); k++) {
                add(path + "[" + k + "]", list.get(k));
            }
        } else {
            List<@Nullable Object> values = new ArrayList<>(list.size());
            list.forEach(value -> values.add(scalar(value)));
            sink.accept(path, values);
        }
    }

    /** Turns what JSON writes in its own way into lists and maps. */
    private @Nullable Object opened(@Nullable Object value) {
        if (value instanceof Record && value.getClass().isAnnotationPresent(JsonTypeName.class)) {
            return mapper.convertValue(value, Map.class);
        }
        if (value instanceof Grid grid) {
            return Arrays.asList(grid.rows());
        }
        if (value instanceof double[] numbers) {
            return new AbstractList<Double>() {
                @Override
                public Double get(int index) {
                    return numbers[index];
                }

                @Override
                public int size() {
                    return numbers.length;
                }
            };
        }
        return value;
    }

    private static boolean hasParts(@Nullable Object value) {
        return value instanceof Record || value instanceof List || value instanceof Map || value instanceof double[];
    }

    private @Nullable Object scalar(@Nullable Object value) {
        if (value == null || value instanceof Double || value instanceof Integer || value instanceof String) {
            return value;
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        JsonNode json = mapper.valueToTree(value);
        // A spreadsheet keeps 15 digits, and a seed may have more.
        return json.isNumber() && Math.abs(json.doubleValue()) < 1e15 ? json.numberValue() : json.asString();
    }

    private static @Nullable Object read(RecordComponent field, Object record) {
        try {
            return field.getAccessor().invoke(record);
        } catch (ReflectiveOperationException unreadable) {
            throw new LinkageError("cannot read " + field, unreadable);
        }
    }
}
