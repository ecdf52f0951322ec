package dev.runoff.web.openapi;

import io.swagger.v3.oas.models.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.math.BigDecimal;

/** Copies the ranges that validation enforces into a schema. */
final class Constraints {
    private Constraints() {}

    static void apply(AnnotatedElement element, Schema<?> schema) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation instanceof Min min) {
                atLeast(schema, BigDecimal.valueOf(min.value()), true);
            } else if (annotation instanceof DecimalMin min) {
                atLeast(schema, new BigDecimal(min.value()), min.inclusive());
            } else if (annotation instanceof Positive || annotation instanceof PositiveOrZero) {
                atLeast(schema, BigDecimal.ZERO, annotation instanceof PositiveOrZero);
            } else if (annotation instanceof Max max) {
                schema.setMaximum(BigDecimal.valueOf(max.value()));
            } else if (annotation instanceof DecimalMax max && max.inclusive()) {
                schema.setMaximum(new BigDecimal(max.value()));
            } else if (annotation instanceof DecimalMax max) {
                schema.setExclusiveMaximumValue(new BigDecimal(max.value()));
            } else if (annotation instanceof NotEmpty && schema.getItems() != null) {
                schema.setMinItems(1);
            } else if (annotation instanceof Size size && schema.getItems() != null) {
                schema.setMinItems(size.min() > 0 ? size.min() : null);
                schema.setMaxItems(size.max() < Integer.MAX_VALUE ? size.max() : null);
            }
        }
    }

    private static void atLeast(Schema<?> schema, BigDecimal bound, boolean inclusive) {
        if (inclusive) {
            schema.setMinimum(bound);
        } else {
            schema.setExclusiveMinimumValue(bound);
        }
    }
}
