package dev.runoff.json;

import dev.runoff.problem.Violation;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorFactory;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/** Checks the ranges that a record's annotations state, and words each fault for the caller. */
final class RangeCheck {
    /** The validator keeps about a kilobyte for each fault, and a body can hold millions. */
    private static final int MOST_FAULTS = 1000;

    private static final MessageInterpolator STANDARD =
            new ParameterMessageInterpolator(Set.of(Locale.ROOT), Locale.ROOT, false);

    private final HibernateValidatorFactory factory = Validation.byProvider(HibernateValidator.class)
            .configure()
            .messageInterpolator(new Rules())
            // Every field of a record can be reached, so there is nothing worth remembering.
            .enableTraversableResolverResultCache(false)
            .buildValidatorFactory()
            .unwrap(HibernateValidatorFactory.class);
    private final Validator toFirstFault = factory.usingContext().failFast(true).getValidator();

    void refuseFaults(Object request) {
        if (toFirstFault.validate(request).isEmpty()) {
            return;
        }
        Violations violations = Violations.invalidRequest();
        faults(request).stream()
                .sorted(Comparator.comparing(Violation::pointer).thenComparing(Violation::message))
                .forEach(violation -> violations.add(violation.pointer(), violation.message()));
        violations.refuseIfAny();
    }

    private List<Violation> faults(Object request) {
        Tally tally = new Tally();
        try {
            return factory.usingContext().messageInterpolator(tally).getValidator().validate(request).stream()
                    .map(found -> violation(
                            found.getPropertyPath(), found.getInvalidValue(), found.getMessage(), found.getLeafBean()))
                    .toList();
        } catch (ValidationException stopped) {
            if (tally.seen.size() < MOST_FAULTS) {
                throw stopped;
            }
            tally.seen.add(new Violation("", "the check stopped after " + MOST_FAULTS + " faults"));
            return tally.seen;
        }
    }

    /** Words a rule. The standard messages of two need an expression language, which is kept away from requests. */
    private static class Rules implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            Object constraint = context.getConstraintDescriptor().getAnnotation();
            if (constraint instanceof DecimalMin min) {
                return (min.inclusive() ? "must be at least " : "must be above ") + min.value();
            }
            if (constraint instanceof DecimalMax max) {
                return (max.inclusive() ? "must be at most " : "must be below ")
                        + max.value()
                        + (max.value().equals("1") ? " (a fraction, not a percentage)" : "");
            }
            return STANDARD.interpolate(template, context);
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            return interpolate(template, context);
        }
    }

    /** The validator asks for a message at each fault, which is the only place from which it can be stopped. */
    private static final class Tally extends Rules {
        private final List<Violation> seen = new ArrayList<>();

        @Override
        public String interpolate(String template, Context context) {
            if (seen.size() == MOST_FAULTS) {
                throw new ValidationException("too many faults");
            }
            String message = super.interpolate(template, context);
            seen.add(violation(
                    context.unwrap(HibernateMessageInterpolatorContext.class).getPropertyPath(),
                    context.getValidatedValue(),
                    message,
                    null));
            return message;
        }
    }

    private static Violation violation(Path path, @Nullable Object value, String rule, @Nullable Object record) {
        StringBuilder pointer = new StringBuilder();
        String field = "";
        for (Path.Node node : path) {
            if (node.getIndex() != null) {
                pointer.append('/').append(node.getIndex());
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                field = node.getName();
                pointer.append('/').append(field);
            }
        }
        if (value == null) {
            return new Violation(
                    pointer.toString(),
                    ShapeCheck.missing(field, record == null ? Object.class : typeOf(record, field)));
        }
        String given = value instanceof Number number ? "; it is " + Words.number(number.doubleValue()) : "";
        return new Violation(pointer.toString(), field + " " + rule + given);
    }

    private static Class<?> typeOf(Object record, String field) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .filter(component -> component.getName().equals(field))
                .findFirst()
                .orElseThrow()
                .getType();
    }
}
