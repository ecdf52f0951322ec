package dev.runoff.json;

import dev.runoff.triangle.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;

/** A grid as JSON arrays, read into primitive rows because a triangle may hold 360,000 numbers. */
final class GridJson {
    private GridJson() {}

    static final class Reader extends ValueDeserializer<Grid> {
        @Override
        public Grid deserialize(JsonParser parser, DeserializationContext context) {
            requireArray(parser, context);
            List<double[]> rows = new ArrayList<>();
            double[] buffer = new double[16];
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                requireArray(parser, context);
                int length = 0;
                for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
                    if (length == buffer.length) {
                        buffer = Arrays.copyOf(buffer, 2 * length);
                    }
                    buffer[length++] = token == JsonToken.VALUE_NULL ? Double.NaN : Scalars.readNumber(parser, context);
                }
                rows.add(Arrays.copyOf(buffer, length));
            }
            return new Grid(rows.toArray(double[][]::new));
        }

        private static void requireArray(JsonParser parser, DeserializationContext context) {
            if (!parser.isExpectedStartArrayToken()) {
                context.reportInputMismatch(Grid.class, "not an array");
            }
        }
    }

    static final class Writer extends ValueSerializer<Grid> {
        @Override
        public void serialize(Grid grid, JsonGenerator generator, SerializationContext context) {
            generator.writeStartArray();
            for (double[] row : grid.rows()) {
                generator.writeStartArray();
                for (double value : row) {
                    if (Double.isFinite(value)) {
                        generator.writeNumber(value + 0.0);
                    } else {
                        generator.writeNull();
                    }
                }
                generator.writeEndArray();
            }
            generator.writeEndArray();
        }
    }
}
