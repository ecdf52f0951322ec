package dev.runoff.table.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Severity;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one table gave.
 *
 * @param reading how it was read, in sentences
 */
public record TableContent(List<GroupTriangle> triangles, String reading, List<Warning> warnings) {
    public record GroupTriangle(String group, TriangleSpec triangle) {}

    /** The triangle of a grid. */
    public TriangleSpec first() {
        return triangles.get(0).triangle();
    }

    /** This grid with another, called {@code name}, as one of its layers. */
    public TableContent withLayer(LayerSetting layer, String name, TableContent other) {
        TriangleSpec own = first();
        TriangleSpec added = other.first();
        if (!shape(own).equals(shape(added))
                || !Objects.equals(own.origins(), added.origins())
                || added.values().width() > own.values().width()) {
            throw Refusal.invalid(
                    "/" + layer.setting,
                    Words.quote(name) + " has " + shape(added) + " in "
                            + added.values().width()
                            + " columns, and the amounts have " + shape(own) + " in "
                            + own.values().width()
                            + "; a layer needs the same origins and ages");
        }
        Map<LayerSetting, Grid> layers = new EnumMap<>(LayerSetting.class);
        for (LayerSetting earlier : LayerSetting.values()) {
            Optional.ofNullable(own.companions().get(earlier.setting)).ifPresent(grid -> layers.put(earlier, grid));
        }
        layers.put(layer, new Grid(added.values().padded(own.values().width())));
        Warnings ofLayer = new Warnings();
        ofLayer.addAll(name, other.warnings);
        return new TableContent(
                List.of(new GroupTriangle(triangles.get(0).group, LayerSetting.joined(own, layers))),
                reading + " The layer " + layer.setting + " is the table " + Words.quote(name) + ".",
                Stream.concat(warnings.stream(), ofLayer.list().stream()).toList());
    }

    public TableContent withCaution(String code, String message) {
        Warning caution = new Warning(code, Severity.CAUTION, message, null);
        return new TableContent(
                triangles,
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
