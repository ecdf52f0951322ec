package dev.runoff.json;

import dev.runoff.problem.Kebab;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;

/** Readers for single values, where Jackson's own would accept "NaN", a date as a number, or a padded name. */
final class Scalars {
    /** Far above any amount of money, and low enough for its powers to stay in range. */
    static final double LARGEST_NUMBER = 1e30;

    private Scalars() {}

    static double readNumber(JsonParser parser, DeserializationContext context) {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT) {
            // Most amounts are whole, and an int is read without making text of it first.
            return parser.getIntValue();
        }
        if (!parser.currentToken().isNumeric() || !(Math.abs(parser.getDoubleValue()) <= LARGEST_NUMBER)) {
            return context.<Double>reportInputMismatch(Double.class, "not a number in range");
        }
        return parser.getDoubleValue();
    }

    static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(LocalDate.parse(text));
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    static List<String> labels(Class<?> kebabEnum) {
        return Arrays.stream(kebabEnum.getEnumConstants())
                .map(constant -> ((Kebab) constant).label())
                .toList();
    }

    static final class NumberReader extends ValueDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser parser, DeserializationContext context) {
            return readNumber(parser, context);
        }
    }

    static final class DateReader extends ValueDeserializer<LocalDate> {
        @Override
        public LocalDate deserialize(JsonParser parser, DeserializationContext context) {
            return date(parser.getString()).orElseGet(() -> context.reportInputMismatch(LocalDate.class, "not a date"));
        }
    }

    static final class ExactEnums extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public ValueDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config,
                JavaType type,
                BeanDescription.Supplier description,
                ValueDeserializer<?> standard) {
            Object[] constants = type.getRawClass().getEnumConstants();
            List<String> labels = labels(type.getRawClass());
            return new ValueDeserializer<Object>() {
                @Override
                public Object deserialize(JsonParser parser, DeserializationContext context) {
                    int index = labels.indexOf(parser.getString());
                    return index >= 0 ? constants[index] : context.reportInputMismatch(type, "not a known name");
                }
            };
        }
    }
}
