package dev.runoff.table.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What one table gave.
 *
 * @param reading how it was read, in sentences
 * @param controls those of its layers, of which the caller has yet to count what it keeps
 */
public record TableContent(
        List<GroupTriangle> triangles,
        TableCalendar calendar,
        Map<Measure, ControlTotals> controls,
        String reading,
        List<Warning> warnings) {

    /** {@code names} are its values of the groupBy columns, and {@code firstRow} its first origin's row in the calendar. */
    public record GroupTriangle(String group, List<String> names, int firstRow, TriangleSpec triangle) {}

    /** The triangle of a grid. */
    public TriangleSpec first() {
        return triangles.get(0).triangle();
    }

    /** This grid with another, called {@code name}, as one of its layers. */
    public TableContent withLayer(Measure layer, String name, TableContent other) {
        TriangleSpec own = first();
        TriangleSpec added = other.first();
        if (!shape(own).equals(shape(added))
                || !Objects.equals(own.origins(), added.origins())
                || added.values().width() > own.values().width()) {
            throw Refusal.invalid(
                    "/" + layer.field,
                    Words.quote(name) + " has " + shape(added) + " in "
                            + added.values().width()
                            + " columns, and the amounts have " + shape(own) + " in "
                            + own.values().width()
                            + "; a layer needs the same origins and ages");
        }
        Grid padded = new Grid(added.values().padded(own.values().width()));
        Warnings ofLayer = new Warnings();
        ofLayer.addAll(name, other.warnings);
        Map<Measure, ControlTotals> both = new EnumMap<>(controls);
        both.put(layer, other.controlOfValues());
        GroupTriangle only = triangles.get(0);
        return new TableContent(
                List.of(new GroupTriangle(only.group, only.names, only.firstRow, own.with(layer, padded))),
                calendar,
                both,
                reading + " The layer " + layer.field + " is the table " + Words.quote(name) + ".",
                Stream.concat(warnings.stream(), ofLayer.list().stream()).toList());
    }

    public ControlTotals controlOfValues() {
        return requireNonNull(controls.get(Measure.PAID));
    }

    public TableContent withCaution(WarningCode code, String message) {
        Warning caution = Warning.of(code, message);
        return new TableContent(
                triangles,
                calendar,
                controls,
                reading,
                Stream.concat(Stream.of(caution), warnings.stream()).toList());
    }

    private static String shape(TriangleSpec triangle) {
        List<String> origins = requireNonNull(triangle.origins());
        int step = triangle.extent().developmentMonths();
        return origins.size() + " origins from " + origins.get(0) + " to " + origins.get(origins.size() - 1) + ", aged "
                + requireNonNullElse(triangle.firstAgeMonths(), step) + " months and then every " + step;
    }
}
