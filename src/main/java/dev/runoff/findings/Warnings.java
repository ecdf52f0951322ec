package dev.runoff.findings;

import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.Declaration;
import dev.runoff.findings.codes.Severity;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the warnings of one computation, each with its declared severity. */
public class Warnings {
    private static final int MOST_CELLS = 1000;

    private final List<Warning> warnings;
    private final boolean harmless;

    public Warnings() {
        this(new ArrayList<>(), false);
    }

    private Warnings(List<Warning> warnings, boolean harmless) {
        this.warnings = warnings;
        this.harmless = harmless;
    }

    /** The same warnings, for adding a caution as a note where the case is harmless. */
    public Warnings notesIf(boolean isHarmless) {
        return new Warnings(warnings, isHarmless);
    }

    public Warnings notes() {
        return notesIf(true);
    }

    public void add(WarningCode code, String message) {
        add(code, message, null);
    }

    private void add(WarningCode code, String message, @Nullable List<CellLabel> cells) {
        Declaration declared = code.declaration();
        warnings.add(new Warning(declared.label(), harmless ? Severity.NOTE : declared.severity(), message, cells));
    }

    /** Warns about the cells, if there are any. */
    public void addCells(WarningCode code, List<CellLabel> cells, String message) {
        if (cells.size() > MOST_CELLS) {
            add(
                    code,
                    message + " The first " + MOST_CELLS + " of " + cells.size() + " cells are listed.",
                    List.copyOf(cells.subList(0, MOST_CELLS)));
        } else if (!cells.isEmpty()) {
            add(code, message, List.copyOf(cells));
        }
    }

    /** Warns about the named things, if there are any. They take the place of {} in the message. */
    public void addNames(WarningCode code, List<String> names, String message) {
        if (!names.isEmpty()) {
            add(code, message.replace("{}", Words.list(names)));
        }
    }

    /** Warns that a model which fits single cells cannot use the sums across gaps. */
    public void addUnfittedSpans(Triangle triangle, Layer layer) {
        addSpans(
                DataCode.GAP_LEFT_OUT,
                triangle,
                layer,
                "The movement across a gap counts in the latest amount, but this model leaves it out of the fit.");
    }

    /** Warns about the cells that end the layer's gaps, if there are any. */
    public void addSpans(WarningCode code, Triangle triangle, Layer layer, String message) {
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

    public boolean has(WarningCode code) {
        for (Warning warning : warnings) {
            if (warning.is(code)) {
                return true;
            }
        }
        return false;
    }

    public List<Warning> list() {
        return List.copyOf(warnings);
    }
}
