package dev.runoff.model.chainladder;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Marks a chain ladder that is another model's pattern, and so is read and written without its type. */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
@JsonDeserialize(using = AsPattern.Reader.class)
public @interface AsPattern {

    /** Jackson honours Id.NONE when it writes, but when it reads it still asks for the type of the class. */
    final class Reader extends ValueDeserializer<Object> {
        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) {
            return context.findContextualValueDeserializer(context.constructType(ChainLadder.class), null)
                    .deserialize(parser, context);
        }

        @Override
        public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer type) {
            return deserialize(parser, context);
        }
    }
}
