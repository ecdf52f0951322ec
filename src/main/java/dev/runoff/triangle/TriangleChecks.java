package dev.runoff.triangle;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds everything that keeps a posted triangle from being one. */
final class TriangleChecks {
    private final TriangleSpec spec;
    private final Extent extent;
    private final Violations violations = Violations.invalidRequest();

    private TriangleChecks(TriangleSpec spec) {
        this.spec = spec;
        this.extent = spec.extent();
    }

    static void check(TriangleSpec spec) {
        TriangleChecks checks = new TriangleChecks(spec);
        checks.requireObservation();
        checks.checkLabels("origins", spec.origins(), checks.extent.origins(), "row of values");
        checks.checkLabels(
                "developments",
                spec.developments(),
                checks.extent.ages(),
                "column of the longest row of values (pad a row with nulls to add columns)");
        checks.checkCalendar();
        checks.checkExposure();
        spec.layers().forEach(checks::checkCompanion);
        checks.violations.refuseIfAny();
    }

    private void requireObservation() {
        for (double[] row : spec.values().rows()) {
            for (double value : row) {
                if (!Double.isNaN(value)) {
                    return;
                }
            }
        }
        throw Refusal.invalid("/triangle/values", "holds no amount; give rows of numbers, such as [[100, 150], [120]]");
    }

    private void checkLabels(String field, @Nullable List<String> labels, int expected, String each) {
        if (labels == null) {
            return;
        }
        violations.requireSize("/triangle/" + field, labels, expected, each);
        Set<String> seen = new HashSet<>();
        for (int k = 0; k < labels.size(); k++) {
            if (labels.get(k).isBlank()) {
                violations.add("/triangle/" + field + "/" + k, "is blank; give a label, or leave out " + field);
            } else if (!seen.add(labels.get(k))) {
                violations.add(
                        "/triangle/" + field + "/" + k,
                        "repeats the label " + Words.quote(labels.get(k)) + "; labels must be unique");
            }
        }
    }

    private void checkCalendar() {
        if (extent.originMonths() % extent.developmentMonths() != 0) {
            violations.add(
                    "/triangle/developmentMonths",
                    extent.developmentMonths() + " does not divide originMonths, " + extent.originMonths()
                            + "; an origin period must hold a whole number of development periods");
        }
        LocalDate valuation = spec.valuation();
        if (valuation != null && (valuation.getYear() < 1 || valuation.getYear() > 9999)) {
            violations.add("/triangle/valuation", "needs a year of four digits, as in 2025-12-31");
        }
    }

    private void checkExposure() {
        violations.requireSize("/triangle/exposure", spec.exposure(), extent.origins(), "origin");
        violations.requireSize("/triangle/earned", spec.earned(), extent.origins(), "origin");
        Grid cells = spec.cellExposure();
        if (cells == null) {
            return;
        }
        if (spec.exposure() != null) {
            violations.add("/triangle/cellExposure", "give exposure or cellExposure, not both");
        }
        if (!hasRowForEachOrigin("cellExposure", cells)) {
            return;
        }
        for (int origin = 0; origin < cells.height(); origin++) {
            double[] row = cells.rows()[origin];
            if (row.length > extent.ages()) {
                violations.add(
                        "/triangle/cellExposure/" + origin,
                        "has " + row.length + " columns, but values has " + extent.ages());
            }
        }
    }

    private void checkCompanion(Measure measure, Grid layer) {
        String field = measure.field;
        if (measure == Measure.PAID || !hasRowForEachOrigin(field, layer)) {
            return;
        }
        int valuation = Axes.lastPeriod(spec.values(), extent.agesPerOrigin());
        for (int origin = 0; origin < layer.height(); origin++) {
            double[] row = layer.rows()[origin];
            if (row.length > extent.ages()) {
                violations.add(
                        "/triangle/" + field + "/" + origin,
                        "has " + row.length + " columns, but values has " + extent.ages());
                continue;
            }
            for (int age = Math.max(0, valuation + 1 - origin * extent.agesPerOrigin()); age < row.length; age++) {
                if (!Double.isNaN(row[age])) {
                    violations.add(
                            "/triangle/" + field + "/" + origin + "/" + age,
                            "lies after the latest diagonal of values; make it null, so"
                                    + " that all layers share one valuation");
                }
            }
        }
    }

    private boolean hasRowForEachOrigin(String field, Grid layer) {
        if (layer.height() != extent.origins()) {
            violations.add(
                    "/triangle/" + field,
                    "has " + layer.height() + " rows; give " + extent.origins() + ", one for each origin");
        }
        return layer.height() == extent.origins();
    }
}
