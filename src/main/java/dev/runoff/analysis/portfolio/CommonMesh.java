package dev.runoff.analysis.portfolio;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.paidincurred.PaidIncurred;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The common mesh of a portfolio: the coarsest of its lines, counted back from the valuation.
 *
 * @param unfinished the months that the coarsest line's newest origin period still has to run
 * @param withIncurred whether every line models an incurred layer, so that those cells correlate too
 */
record CommonMesh(int originMonths, int developmentMonths, int unfinished, boolean withIncurred) {

    /**
     * A cell of the common mesh: its origin counted back from the newest, and its period counted from the valuation.
     */
    record Place(int origin, int period, boolean incurred) {}

    static CommonMesh of(List<FittedLine> lines, Warnings warnings) {
        Triangle coarsest = lines.stream()
                .map(FittedLine::triangle)
                .max(Comparator.comparingInt(triangle -> triangle.extent().originMonths()))
                .orElseThrow();
        int originMonths = coarsest.extent().originMonths();
        int developmentMonths = lines.stream()
                .mapToInt(line -> line.triangle().developmentMonths())
                .max()
                .orElseThrow();
        Violations violations = Violations.invalidRequest();
        List<String> finer = new ArrayList<>();
        for (FittedLine line : lines) {
            Extent extent = line.triangle().extent();
            if (originMonths % extent.originMonths() != 0 || developmentMonths % extent.developmentMonths() != 0) {
                violations.add(
                        "/lines/" + line.index() + "/triangle/originMonths",
                        "the periods of line " + Words.quote(line.name()) + " do not divide the coarsest line's, of "
                                + originMonths + " and " + developmentMonths
                                + " months: aggregate the lines to meshes that nest");
            } else if (extent.originMonths() < originMonths || extent.developmentMonths() < developmentMonths) {
                finer.add(line.name());
            }
        }
        violations.refuseIfAny();
        warnings.addNames(
                AnalysisCode.LINES_AGGREGATED,
                finer,
                "Lines {} are fitted on their own mesh, and correlated on the coarsest. The part of their"
                        + " error that the coarse cells do not explain counts as independent, which can understate the total's error.");
        if (lines.stream()
                        .map(line -> line.triangle().spec().valuation())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            warnings.add(
                    AnalysisCode.VALUATIONS_DIFFER,
                    "The lines have different valuation dates, but their cells are paired"
                            + " by position from each line's own valuation, and so are their cash flows.");
        }
        List<String> withIncurred = lines.stream()
                .filter(line -> line.estimate().model() instanceof PaidIncurred)
                .map(FittedLine::name)
                .toList();
        if (withIncurred.size() < lines.size()) {
            warnings.addNames(
                    AnalysisCode.INCURRED_NOT_CORRELATED,
                    withIncurred,
                    "Not every line uses paid-incurred, so lines {} correlate through"
                            + " their paid cells alone. The rest of their error counts as"
                            + " independent, which can understate the total's error.");
        }
        warnOfMixedLayers(lines, warnings);
        CommonMesh mesh = new CommonMesh(
                originMonths,
                developmentMonths,
                Math.floorMod(-age(coarsest, 0), originMonths),
                withIncurred.size() == lines.size());
        mesh.warnOfShiftedOrigins(lines, warnings);
        return mesh;
    }

    /** Where a line's cell falls; empty for an incurred cell that takes no part. */
    Optional<Place> place(Triangle triangle, CellBlock.Cell cell) {
        if (cell.incurred() && !withIncurred) {
            return Optional.empty();
        }
        int monthsAhead =
                (triangle.period(cell.origin(), cell.age()) - triangle.valuation()) * triangle.developmentMonths();
        // An old origin's tail is still to be paid, though its column lies in the past, so it needs a place of its own.
        int period =
                cell.age() == triangle.ages() && monthsAhead <= 0 ? 1 : -Math.floorDiv(-monthsAhead, developmentMonths);
        return Optional.of(new Place(origin(triangle, cell.origin()), period, cell.incurred()));
    }

    /** The common origin in which a line's own falls, counted back from the newest. */
    int origin(Triangle triangle, int origin) {
        return Math.floorDiv(age(triangle, origin) + unfinished - 1, originMonths);
    }

    /** A line's label for each common origin that it has: its own, or the range of its finer ones. */
    Map<Integer, String> originLabels(Triangle triangle) {
        Map<Integer, String> firsts = new HashMap<>();
        Map<Integer, String> labels = new HashMap<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            String label = triangle.originLabels().get(origin);
            String first = firsts.putIfAbsent(origin(triangle, origin), label);
            labels.put(origin(triangle, origin), first == null ? label : first + "–" + label);
        }
        return labels;
    }

    /** A label that two lines put at different places shows that their origins are paired wrongly. */
    private void warnOfShiftedOrigins(List<FittedLine> lines, Warnings warnings) {
        Map<String, Integer> places = new HashMap<>();
        List<String> shifted = new ArrayList<>();
        for (FittedLine line : lines) {
            if (line.triangle().spec().origins() != null
                    && originLabels(line.triangle()).entrySet().stream()
                            .anyMatch(label -> !label.getKey()
                                    .equals(places.computeIfAbsent(label.getValue(), added -> label.getKey())))) {
                shifted.add(line.name());
            }
        }
        warnings.addNames(
                AnalysisCode.ORIGINS_SHIFTED,
                shifted,
                "In lines {}, an origin has another age than the origin of the same label in an earlier line. Origins"
                        + " are paired and added up by age, so give all lines at one valuation.");
    }

    private static void warnOfMixedLayers(List<FittedLine> lines, Warnings warnings) {
        List<String> onIncurred = lines.stream()
                .filter(line -> line.estimate().model().layer() == FittedLayer.INCURRED)
                .map(FittedLine::name)
                .toList();
        if (onIncurred.size() < lines.size()) {
            warnings.addNames(
                    AnalysisCode.LAYERS_DIFFER,
                    onIncurred,
                    "Lines {} are fitted to incurred amounts, whose movements are paired with the other lines' payments."
                            + " A shock reaches those later, so an estimated correlation can be too low: fit every line"
                            + " to the same layer, or give correlation.");
        }
    }

    /** The months from the start of the origin to the valuation. */
    private static int age(Triangle triangle, int origin) {
        return triangle.ageAtValuation(origin);
    }
}
