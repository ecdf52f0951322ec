package dev.runoff.json;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.GridExample;
import jakarta.validation.constraints.NotNull;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Explains why JSON does not bind to a request. Jackson stops at the first fault and words it for programmers; this
 * walks the whole document against the records, and says of each fault what would work.
 */
final class ShapeCheck {
    private final Violations violations = Violations.invalidRequest();

    private ShapeCheck() {}

    static void refuseFaults(JsonNode document, Class<?> type) {
        ShapeCheck check = new ShapeCheck();
        check.value(document, type, "");
        check.violations.refuseIfAny();
    }

    private void typed(JsonNode node, AnnotatedType type, String pointer) {
        if (node.isNull() && type.isAnnotationPresent(Nullable.class)) {
            return;
        }
        GridExample example = type.getAnnotation(GridExample.class);
        if (example != null) {
            grid(node, pointer, example.value());
            return;
        }
        if (!(type instanceof AnnotatedParameterizedType generic)) {
            value(node, (Class<?>) type.getType(), pointer);
            return;
        }
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        if (arguments.length == 1 && expect(node.isArray(), node, pointer, "an array")) {
            for (int k = 0; k < node.size(); k++) {
                typed(node.get(k), arguments[0], pointer + "/" + k);
            }
        } else if (arguments.length == 2 && expect(node.isObject(), node, pointer, "an object")) {
            node.forEachEntry((name, entry) -> typed(entry, arguments[1], pointer + Words.pointerStep(name)));
        }
    }

    private void value(JsonNode node, Class<?> type, String pointer) {
        if (type == Grid.class) {
            grid(node, pointer, "[[100, 150], [120]]");
        } else if (type == NumberOrGrid.class && node.isArray()) {
            grid(node, pointer, "[[1, 0.25], [0.25, 1]]");
        } else if (type == NumberOrGrid.class) {
            number(node, pointer, "a number such as 0.2, or a matrix");
        } else if (!TaggedTypes.variantsOf(type).isEmpty()) {
            tagged(node, TaggedTypes.variantsOf(type), pointer);
        } else if (type.isRecord()) {
            fields(node, type, pointer, Set.of());
        } else if (type.isEnum()) {
            oneOf(node, Scalars.labels(type), pointer);
        } else if (type == Double.class || type == double.class) {
            number(node, pointer, "a number");
        } else if (type == Integer.class || type == Long.class) {
            boolean fits = type == Long.class ? node.canConvertToLong() : node.canConvertToInt();
            expect(
                    node.isIntegralNumber() && fits,
                    node,
                    pointer,
                    node.isIntegralNumber() ? "a whole number of fewer digits" : "a whole number");
        } else if (type == Boolean.class) {
            expect(node.isBoolean(), node, pointer, "true or false");
        } else if (type == LocalDate.class) {
            expect(
                    node.isString() && Scalars.date(node.asString()).isPresent(),
                    node,
                    pointer,
                    "a date such as \"2025-12-31\"");
        } else if (type == String.class) {
            expect(node.isString() || node.isNumber(), node, pointer, "text or a number");
        }
    }

    private void fields(JsonNode node, Class<?> type, String pointer, Set<String> checkedElsewhere) {
        List<String> names = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        if (!expect(node.isObject(), node, pointer, "an object, whose fields are " + String.join(", ", names))) {
            return;
        }
        for (RecordComponent component : type.getRecordComponents()) {
            String place = pointer + "/" + component.getName();
            if (node.hasNonNull(component.getName())) {
                typed(node.get(component.getName()), component.getAnnotatedType(), place);
            } else if (component.getAccessor().isAnnotationPresent(NotNull.class)) {
                violations.add(place, missing(component.getName(), component.getType()));
            }
        }
        for (String name : node.propertyNames()) {
            if (!names.contains(name) && !checkedElsewhere.contains(name)) {
                violations.add(
                        pointer + Words.pointerStep(name),
                        Words.quote(name) + " is not a field here; "
                                + (names.isEmpty()
                                        ? "there are no settings"
                                        : "the fields are " + String.join(", ", names)));
            }
        }
    }

    private void tagged(JsonNode node, Map<String, Class<?>> variants, String pointer) {
        List<String> tags = List.copyOf(variants.keySet());
        if (!expect(node.isObject(), node, pointer, "an object such as {\"type\": \"" + tags.get(0) + "\"}")) {
            return;
        }
        if (!node.hasNonNull("type")) {
            violations.add(pointer + "/type", "type is missing; give one of " + String.join(", ", tags));
        } else if (oneOf(node.get("type"), tags, pointer + "/type")) {
            fields(node, requireNonNull(variants.get(node.get("type").asString())), pointer, Set.of("type"));
        }
    }

    private void grid(JsonNode node, String pointer, String example) {
        if (!expect(node.isArray(), node, pointer, "an array of rows, such as " + example)) {
            return;
        }
        for (int row = 0; row < node.size(); row++) {
            JsonNode cells = node.get(row);
            if (expect(cells.isArray(), cells, pointer + "/" + row, "a row of numbers, such as [100, 150]")) {
                for (int column = 0; column < cells.size(); column++) {
                    if (!cells.get(column).isNull()) {
                        number(
                                cells.get(column),
                                pointer + "/" + row + "/" + column,
                                "a number without quotes, or null for unknown");
                    }
                }
            }
        }
    }

    private void number(JsonNode node, String pointer, String wanted) {
        if (expect(node.isNumber(), node, pointer, wanted)
                && !(Math.abs(node.numberValue().doubleValue()) <= Scalars.LARGEST_NUMBER)) {
            violations.add(pointer, "is too large; give a number between -1e30 and 1e30");
        }
    }

    private boolean oneOf(JsonNode node, List<String> names, String pointer) {
        return expect(
                node.isString() && names.contains(node.asString()),
                node,
                pointer,
                "one of " + String.join(", ", names));
    }

    private boolean expect(boolean holds, JsonNode node, String pointer, String wanted) {
        if (!holds) {
            violations.add(pointer, (pointer.isEmpty() ? "the body is " : "is ") + describe(node) + "; give " + wanted);
        }
        return holds;
    }

    static String missing(String field, Class<?> type) {
        return field + " is missing"
                + (type.isEnum() ? "; give one of " + String.join(", ", Scalars.labels(type)) : ", and has no default");
    }

    private static String describe(JsonNode node) {
        if (node.isString()) {
            return Words.quote(node.asString());
        }
        if (node.isContainer()) {
            return node.isArray() ? "an array" : "an object";
        }
        return node.isMissingNode() ? "empty" : node.toString();
    }
}
