package dev.runoff.analysis;

import dev.runoff.findings.Warning;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds every text in a request to the label limit. It reads the records by reflection, so that a new field is covered
 * from the day that it is added.
 */
public final class LabelLimits {
    private static final ClassValue<List<Method>> FIELDS_WITH_TEXT = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .filter(field ->
                            mayHoldText(field.getReturnType()) && !hasOwnLimit(field) && field.trySetAccessible())
                    .toList();
        }
    };

    private LabelLimits() {}

    /** Leaves out the triangles and models inside {@code part}: the request says which of them it answers for. */
    public static void check(Object part, String pointer, Limits limits) {
        try {
            fields(part, limits.labelLength());
        } catch (Refusal refusal) {
            throw refusal.moved("", pointer);
        }
    }

    /** Prose, such as a note, states a length of its own. */
    private static boolean hasOwnLimit(Method field) {
        return field.getReturnType() == String.class && field.isAnnotationPresent(Size.class);
    }

    private static boolean mayHoldText(Class<?> type) {
        return type == String.class || type == List.class || type == Map.class || isPlainRecord(type);
    }

    private static boolean isPlainRecord(Class<?> type) {
        return type.isRecord() && type != Grid.class && type != TriangleSpec.class && type != Warning.class;
    }

    private static void fields(Object part, int limit) {
        if (part instanceof Record) {
            for (Method field : FIELDS_WITH_TEXT.get(part.getClass())) {
                try {
                    child(field.getName(), field.invoke(part), limit);
                } catch (ReflectiveOperationException unreadable) {
                    throw new LinkageError("cannot read " + field, unreadable);
                }
            }
        }
    }

    /** The pointer is built as a refusal unwinds, so that a request within the limit pays nothing for it. */
    private static void child(Object name, @Nullable Object value, int limit) {
        try {
            if (value instanceof String text) {
                text(text, limit);
            } else if (value instanceof List<?> list) {
                for (int k = 0; k < list.size(); k++) {
                    child(k, list.get(k), limit);
                }
            } else if (value instanceof Map<?, ?> map) {
                map.forEach((key, entry) -> {
                    text(key.toString(), limit);
                    child(key, entry, limit);
                });
            } else if (value != null && isPlainRecord(value.getClass()) && !(value instanceof ModelSpec)) {
                fields(value, limit);
            }
        } catch (Refusal refusal) {
            throw refusal.moved("", Words.pointerStep(name.toString()));
        }
    }

    private static void text(String text, int limit) {
        if (text.length() > limit) {
            Limits.require(
                    text.codePointCount(0, text.length()),
                    limit,
                    "",
                    "characters in " + Words.quote(text),
                    "label-length");
        }
    }
}
