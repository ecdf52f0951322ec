package dev.runoff.fuzz;

import dev.runoff.forecast.Options;
import dev.runoff.model.ModelCatalog;
import dev.runoff.triangle.TriangleSpec;
import java.io.ByteArrayInputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Changes a request as a list of bytes says: four for each edit, of which two say where and two say what. */
final class Edits {
    private static final int MOST_EDITS = 12;
    private static final JsonNode VALUES = Harness.MAPPER.readTree("""
            [0, -0.0, 1, -1, 2, 3, 6, 12, 0.5, 1.5, 100, 1200, 1e-9, 1e-300, 5e-324, 1e15, 1e30, -1e30, 2147483647,
             -2147483648, null, true, false, "", "1", "0001-01-01", "+999999999-12-31", "2024-02-29",
             [], [0], [1], [[]], [[0]], [[1]], [[1, 2], [3]], [[0, 0], [0]], [[null, 1], [1]], {}]""");

    /** Every setting in the contract with values that it may take, and every field of a sample. */
    private final List<Map.Entry<String, JsonNode>> fields = new ArrayList<>();

    private record Place(JsonNode parent, String name, int index) {}

    Edits(List<JsonNode> samples) {
        samples.forEach(sample -> Stream.of("model", "options", "triangle")
                .flatMap(name -> sample.findValues(name).stream().map(value -> Map.entry(name, value)))
                .forEach(fields::add));
        Harness.MAPPER
                .readTree(Path.of("openapi", "runoff.json"))
                .at("/components/schemas")
                .forEach(schema -> schema.path("properties")
                        .forEachEntry((name, property) ->
                                property.path("enum").forEach(value -> fields.add(Map.entry(name, value)))));
        for (Class<?> type : Stream.concat(ModelCatalog.MODELS.stream(), Stream.of(TriangleSpec.class, Options.class))
                .toList()) {
            for (RecordComponent setting : type.getRecordComponents()) {
                fields.add(Map.entry(setting.getName(), VALUES));
            }
        }
    }

    JsonNode applied(JsonNode sample, ByteArrayInputStream edits) {
        JsonNode request = sample.deepCopy();
        for (int count = 0; count < MOST_EDITS && edits.available() >= 4; count++) {
            int where = edits.read() << 8 | edits.read();
            int kind = edits.read();
            int what = edits.read();
            List<Place> places = new ArrayList<>();
            collect(request, places);
            // Most places are cells, so half of the edits are aimed at fields.
            places.removeIf(place -> kind >= 128 && place.parent().isArray());
            if (!places.isEmpty()) {
                edit(places.get(where % places.size()), kind % 128, what);
            }
        }
        return request;
    }

    private void edit(Place place, int kind, int what) {
        JsonNode value = VALUES.get(what % VALUES.size()).deepCopy();
        if (place.parent() instanceof ArrayNode array) {
            switch (kind % 5) {
                case 0 -> array.remove(place.index());
                case 1 -> array.add(array.get(place.index()).deepCopy());
                case 2 -> IntStream.range(place.index(), array.size()).forEach(k -> array.set(k, value.deepCopy()));
                default -> array.set(place.index(), value);
            }
        } else if (place.parent() instanceof ObjectNode object) {
            Map.Entry<String, JsonNode> field = fields.get((kind / 5 * 256 + what) % fields.size());
            switch (kind % 5) {
                case 0 -> object.remove(place.name());
                case 1 -> object.set(place.name(), value);
                case 2 -> scale(object.get(place.name()), value.asDouble(1));
                default ->
                    object.set(
                            field.getKey(),
                            field.getValue().equals(VALUES)
                                    ? value
                                    : field.getValue().deepCopy());
            }
        }
    }

    private static void scale(JsonNode node, double factor) {
        if (node instanceof ArrayNode array) {
            for (int k = 0; k < array.size(); k++) {
                if (array.get(k).isNumber()) {
                    array.set(k, array.get(k).asDouble() * factor);
                }
            }
        }
        node.forEach(child -> scale(child, factor));
    }

    private static void collect(JsonNode node, List<Place> places) {
        node.propertyNames().forEach(name -> places.add(new Place(node, name, 0)));
        for (int k = 0; node.isArray() && k < node.size(); k++) {
            places.add(new Place(node, "", k));
        }
        node.forEach(child -> collect(child, places));
    }
}
