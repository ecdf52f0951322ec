package dev.runoff.findings;

import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;

/** Gathers the warnings of one computation. Each is a caution, unless it is added through {@link #notes}. */
public final class Warnings {
    private static final int MOST_CELLS = 1000;

    private final List<Warning> warnings;
    private final Severity severity;

    public Warnings() {
        this(new ArrayList<>(), Severity.CAUTION);
    }

    private Warnings(List<Warning> warnings, Severity severity) {
        this.warnings = warnings;
        this.severity = severity;
    }

    /** The same warnings, for adding one that only records what was done. */
    public Warnings notes() {
        return new Warnings(warnings, Severity.NOTE);
    }

    public void add(String code, String message) {
        warnings.add(new Warning(code, severity, message, null));
    }

    /** Warns about the cells, if there are any. */
    public void addCells(String code, List<CellLabel> cells, String message) {
        if (cells.size() > MOST_CELLS) {
            warnings.add(new Warning(
                    code,
                    severity,
                    message + " The first " + MOST_CELLS + " of " + cells.size() + " cells are listed.",
                    List.copyOf(cells.subList(0, MOST_CELLS))));
        } else if (!cells.isEmpty()) {
            warnings.add(new Warning(code, severity, message, List.copyOf(cells)));
        }
    }

    /** Warns about the named things, if there are any. They take the place of {} in the message. */
    public void addNames(String code, List<String> names, String message) {
        if (!names.isEmpty()) {
            add(code, message.replace("{}", Words.list(names)));
        }
    }

    /** Warns that a model which fits single cells cannot use the sums across gaps. */
    public void addUnfittedSpans(Triangle triangle, Layer layer) {
        notes().addSpans(
                        "gap-left-out",
                        triangle,
                        layer,
                        "The movement across a gap counts in the latest amount, but this model leaves it out of the fit.");
    }

    /** Warns about the cells that end the layer's gaps, if there are any. */
    public void addSpans(String code, Triangle triangle, Layer layer, String message) {
        if (layer.spans().isEmpty()) {
            return;
        }
        addCells(
                code,
                layer.spans().stream()
                        .map(span -> triangle.label(span.origin(), span.to()))
                        .toList(),
                message);
    }

    /** Takes over the warnings of a part of the computation. */
    public void addAll(String part, List<Warning> ofPart) {
        ofPart.forEach(warning -> warnings.add(
                new Warning(warning.code(), warning.severity(), part + ": " + warning.message(), warning.cells())));
    }

    public void addAll(List<Warning> others) {
        warnings.addAll(others);
    }

    public boolean has(String code) {
        for (Warning warning : warnings) {
            if (warning.code().equals(code)) {
                return true;
            }
        }
        return false;
    }

    public List<Warning> list() {
        return List.copyOf(warnings);
    }
}
