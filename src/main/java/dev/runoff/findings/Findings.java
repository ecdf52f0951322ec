package dev.runoff.findings;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.codes.WarningCode;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a model has to report besides its forecast, gathered as it works. */
public final class Findings {
    private final Warnings warnings = new Warnings();
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, Object> sections = new LinkedHashMap<>();
    private final DiagnosticsBuilder diagnostics;

    private final Triangle triangle;

    public Findings(Triangle triangle) {
        this.triangle = triangle;
        this.diagnostics = new DiagnosticsBuilder(triangle);
    }

    /** The triangle that the model was fitted to: after adjustments, and with its own layer selected. */
    public Triangle triangle() {
        return triangle;
    }

    public Warnings warnings() {
        return warnings;
    }

    public void warn(WarningCode code, String message) {
        warnings.add(code, message);
    }

    /** As {@link Warnings#addNames}. */
    public void warn(WarningCode code, List<String> names, String message) {
        warnings.addNames(code, names, message);
    }

    public DiagnosticsBuilder diagnostics() {
        return diagnostics;
    }

    public void add(Parameter parameter) {
        parameters.add(parameter);
    }

    /** Adds a record that carries {@link Section}. */
    public void addSection(Record section) {
        sections.put(
                requireNonNull(section.getClass().getAnnotation(Section.class)).value(), section);
    }

    public List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    public Map<String, Object> sections() {
        return Collections.unmodifiableMap(sections);
    }

    public <T extends Record> Optional<T> section(Class<T> type) {
        return sections.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
