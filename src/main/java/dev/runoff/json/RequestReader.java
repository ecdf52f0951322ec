package dev.runoff.json;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violation;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.json.JsonMapper;

/** Turns JSON into a validated request record, or into a refusal that lists every fault. */
public final class RequestReader {
    private final JsonMapper mapper;
    private final Validator validator = Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator(Set.of(Locale.ROOT), Locale.ROOT, false))
            .buildValidatorFactory()
            .getValidator();

    public RequestReader(JsonMapper mapper) {
        this.mapper = mapper;
    }

    public <T> T read(byte[] json, Class<T> type) {
        T request;
        try {
            request = mapper.readValue(json, type);
        } catch (JacksonException failure) {
            throw explain(json, type, failure);
        }
        if (request == null) {
            throw Refusal.invalid("", "the body is null; give a JSON object");
        }
        return validated(request);
    }

    /** Checks the ranges that the record's annotations state. */
    public <T> T validated(T request) {
        Set<ConstraintViolation<T>> found = validator.validate(request);
        Violations violations = Violations.invalidRequest();
        found.stream()
                .map(RequestReader::violation)
                .sorted(Comparator.comparing(Violation::pointer).thenComparing(Violation::message))
                .forEach(violation -> violations.add(violation.pointer(), violation.message()));
        violations.refuseIfAny();
        return request;
    }

    private Refusal explain(byte[] json, Class<?> type, JacksonException failure) {
        try {
            ShapeCheck.refuseFaults(mapper.readTree(json), type);
        } catch (StreamConstraintsException overLimit) {
            return Refusal.of(
                    ProblemCode.TOO_LARGE, "", "the JSON is nested too deeply, or holds too long a number or text");
        } catch (JacksonException malformed) {
            return malformed(malformed);
        }
        return malformed(failure);
    }

    private static Refusal malformed(JacksonException failure) {
        TokenStreamLocation place = failure.getLocation();
        String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
        String pointer = failure.processor() instanceof JsonParser parser
                ? parser.streamReadContext().pathAsPointer().toString()
                : "";
        // Jackson goes on to name its own classes and switches, which mean nothing to a caller.
        String reason = failure.getOriginalMessage()
                .split(
                        "`|: enable | \\(start marker| \\(for \\w+ starting| \\(bound as| found after| \\(not recognized",
                        2)[0];
        return Refusal.invalid(pointer, "the body is not valid JSON" + where + ": " + reason.strip());
    }

    private static Violation violation(ConstraintViolation<?> found) {
        StringBuilder pointer = new StringBuilder();
        String field = "";
        for (Path.Node node : found.getPropertyPath()) {
            if (node.getIndex() != null) {
                pointer.append('/').append(node.getIndex());
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                field = node.getName();
                pointer.append('/').append(field);
            }
        }
        Object value = found.getInvalidValue();
        if (value == null) {
            return new Violation(pointer.toString(), ShapeCheck.missing(field, typeOf(found.getLeafBean(), field)));
        }
        String given = value instanceof Number number ? "; it is " + Words.number(number.doubleValue()) : "";
        return new Violation(pointer.toString(), field + " " + rule(found) + given);
    }

    /** The standard messages of these two need an expression language, which is kept away from requests. */
    private static String rule(ConstraintViolation<?> found) {
        Object constraint = found.getConstraintDescriptor().getAnnotation();
        if (constraint instanceof DecimalMin min) {
            return (min.inclusive() ? "must be at least " : "must be above ") + min.value();
        }
        if (constraint instanceof DecimalMax max) {
            return (max.inclusive() ? "must be at most " : "must be below ") + max.value();
        }
        return found.getMessage();
    }

    private static Class<?> typeOf(Object record, String field) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .filter(component -> component.getName().equals(field))
                .findFirst()
                .orElseThrow()
                .getType();
    }
}
