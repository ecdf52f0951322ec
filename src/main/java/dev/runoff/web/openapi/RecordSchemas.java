package dev.runoff.web.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Section;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.json.TaggedTypes;
import dev.runoff.model.ModelCatalog;
import dev.runoff.problem.Kebab;
import dev.runoff.triangle.Grid;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Derives a schema from each of the service's records. The standard converter knows neither JSpecify's nullness, which
 * decides what is required, nor a catalog of models that is filled at run time.
 */
@Component
class RecordSchemas implements ModelConverter {
    private static final String PATTERN = "Pattern";

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (raw.isRecord() && raw.getName().startsWith("dev.runoff.")) {
            return ofClass(raw, context);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    static Schema<Object> reference(String name) {
        Schema<Object> reference = new JsonSchema();
        reference.set$ref(name);
        return reference;
    }

    private Schema<Object> ofType(java.lang.reflect.AnnotatedType type, ModelConverterContext context) {
        if (!(type instanceof AnnotatedParameterizedType generic)) {
            return ofClass((Class<?>) type.getType(), context);
        }
        java.lang.reflect.AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        java.lang.reflect.AnnotatedType last = arguments[arguments.length - 1];
        Schema<Object> entry = ofType(last, context);
        Constraints.apply(last, entry);
        if (last.isAnnotationPresent(Nullable.class)) {
            entry.addType("null");
        }
        if (arguments.length == 1) {
            return arrayOf(entry);
        }
        Schema<Object> map = typed("object", null);
        map.setAdditionalProperties(entry);
        return map;
    }

    private Schema<Object> ofClass(Class<?> type, ModelConverterContext context) {
        if (type == Grid.class) {
            Schema<Object> cell = typed("number", "double");
            cell.addType("null");
            return arrayOf(arrayOf(cell));
        }
        if (type == NumberOrGrid.class) {
            // Generated clients cannot choose between a number and an array, so this stays untyped.
            return new JsonSchema();
        }
        if (!TaggedTypes.variantsOf(type).isEmpty()) {
            return defined(nameOf(type), context, () -> anyVariant(type, context));
        }
        if (type.isRecord()) {
            return defined(
                    nameOf(type), context, () -> ofRecord(type, type.getAnnotation(JsonTypeName.class), context));
        }
        if (type.isEnum()) {
            return oneOfNames(Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Kebab) constant).label())
                    .toList());
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "double" -> typed("number", "double");
            case "int", "integer" -> typed("integer", "int32");
            case "long" -> typed("integer", "int64");
            case "boolean" -> typed("boolean", null);
            case "string" -> typed("string", null);
            // Any JSON.
            case "object" -> new JsonSchema();
            case "localdate" -> typed("string", "date");
            default -> throw new IllegalArgumentException("no schema for " + type);
        };
    }

    private Schema<Object> ofRecord(Class<?> type, @Nullable JsonTypeName tag, ModelConverterContext context) {
        Schema<Object> schema = typed("object", null);
        schema.setDescription(documentation(type).description());
        if (tag != null) {
            schema.addProperty(
                    "type",
                    oneOfNames(List.of(tag.value()))
                            .description(
                                    ModelSpec.class.isAssignableFrom(type)
                                            ? "Selects this model."
                                            : "Selects this adjustment."));
            schema.addRequiredItem("type");
        }
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonAnyGetter.class)) {
                addSections(schema, context);
            } else if (!component.getAccessor().isAnnotationPresent(JsonIgnore.class)) {
                addProperty(schema, component, context);
            }
        }
        return schema;
    }

    private void addProperty(Schema<Object> owner, RecordComponent component, ModelConverterContext context) {
        var documentation = documentation(component.getAccessor());
        boolean isPattern =
                component.getType() != ModelSpec.class && ModelSpec.class.isAssignableFrom(component.getType());
        Schema<Object> property = isPattern
                ? defined(PATTERN, context, () -> pattern(component.getType(), context))
                : ofType(component.getAnnotatedType(), context);
        property.setDescription(documentation.description());
        Constraints.apply(component.getAccessor(), property);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (!documentation.defaultValue().isEmpty()
                && !documentation.defaultValue().startsWith("##")) {
            property.setDefault(defaultOf(documentation.defaultValue(), property));
        } else if (!nullable && !isPattern) {
            owner.addRequiredItem(component.getName());
        } else if (property.getItems() != null || property.getAdditionalProperties() != null) {
            // Without this, generated clients send an empty list for one that was never set.
            property.addType("null");
        }
        owner.addProperty(component.getName(), property);
    }

    private Schema<Object> pattern(Class<?> type, ModelConverterContext context) {
        Schema<Object> schema = ofRecord(type, null, context);
        schema.getProperties().remove("layer");
        schema.setDescription("The settings of chain-ladder, which give the development pattern.");
        return schema;
    }

    private void addSections(Schema<Object> estimate, ModelConverterContext context) {
        Stream.<Class<?>>concat(ModelCatalog.MODELS.stream(), Stream.of(Estimate.class))
                .map(model -> model.getAnnotation(Sections.class))
                .filter(Objects::nonNull)
                .flatMap(sections -> Arrays.stream(sections.value()))
                .distinct()
                .forEach(section -> estimate.addProperty(
                        requireNonNull(section.getAnnotation(Section.class)).value(),
                        ofClass(section, context)
                                .description(documentation(section).description())));
    }

    private Schema<Object> anyVariant(Class<?> type, ModelConverterContext context) {
        Schema<Object> schema = new JsonSchema();
        schema.setDescription(documentation(type).description());
        Discriminator discriminator = new Discriminator().propertyName("type");
        TaggedTypes.variantsOf(type).forEach((tag, variant) -> {
            Schema<Object> reference = ofClass(variant, context);
            schema.addOneOfItem(reference);
            discriminator.mapping(tag, reference.get$ref());
        });
        schema.setDiscriminator(discriminator);
        return schema;
    }

    private static Schema<Object> defined(
            String name, ModelConverterContext context, Supplier<Schema<Object>> definition) {
        if (!context.getDefinedModels().containsKey(name)) {
            // A record may hold itself, as a review holds the previous one, so the name is taken first.
            context.defineModel(name, new JsonSchema());
            context.defineModel(name, definition.get());
        }
        return reference(name);
    }

    private static Object defaultOf(String text, Schema<Object> property) {
        if (property.getTypes().contains("string")) {
            return text;
        }
        return property.getTypes().contains("boolean") ? Boolean.valueOf(text) : new BigDecimal(text);
    }

    private static String nameOf(Class<?> record) {
        String name = documentation(record).name();
        return name.isEmpty() ? record.getSimpleName().replaceFirst("Spec$", "") : name;
    }

    private static io.swagger.v3.oas.annotations.media.Schema documentation(
            java.lang.reflect.AnnotatedElement element) {
        return requireNonNull(
                element.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class),
                () -> element + " needs a @Schema description");
    }

    private static Schema<Object> oneOfNames(List<String> names) {
        Schema<Object> schema = typed("string", null);
        schema.setEnum(new ArrayList<>(names));
        return schema;
    }

    private static Schema<Object> arrayOf(Schema<Object> entry) {
        Schema<Object> array = typed("array", null);
        array.setItems(entry);
        return array;
    }

    private static Schema<Object> typed(String type, @Nullable String format) {
        Schema<Object> schema = new JsonSchema();
        schema.addType(type);
        schema.setFormat(format);
        return schema;
    }
}
