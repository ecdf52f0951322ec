package dev.runoff.findings.codes;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.codes.WarningCode.Caution;
import dev.runoff.findings.codes.WarningCode.Note;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is declared of a warning. */
public record Declaration(String label, Class<? extends WarningCode> topic, Severity severity, String meaning) {
    private static final Map<String, Declaration> BY_NAME = new HashMap<>();
    private static final Map<String, Declaration> BY_LABEL = new LinkedHashMap<>();

    static {
        for (Class<? extends WarningCode> topic : WarningCode.TOPICS) {
            for (WarningCode code : topic.getEnumConstants()) {
                Declaration declared = read(topic, code);
                BY_NAME.put(code.name(), declared);
                if (BY_LABEL.put(declared.label, declared) != null) {
                    throw new IllegalStateException(declared.label + " is declared twice");
                }
            }
        }
    }

    public static List<Declaration> all() {
        return List.copyOf(BY_LABEL.values());
    }

    /** The declaration of a code as answers spell it. */
    public static Declaration of(String label) {
        return requireNonNull(BY_LABEL.get(label), label);
    }

    static Declaration of(WarningCode code) {
        return requireNonNull(BY_NAME.get(code.name()), "its enum is not among the topics");
    }

    private static Declaration read(Class<? extends WarningCode> topic, WarningCode code) {
        try {
            Field constant = topic.getField(code.name());
            Caution caution = constant.getAnnotation(Caution.class);
            return caution != null
                    ? new Declaration(code.label(), topic, Severity.CAUTION, caution.value())
                    : new Declaration(
                            code.label(),
                            topic,
                            Severity.NOTE,
                            requireNonNull(constant.getAnnotation(Note.class)).value());
        } catch (NoSuchFieldException notAnEnum) {
            throw new LinkageError(topic + " is no enum", notAnEnum);
        }
    }
}
