package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.model.regression.CorrectionWarnings;
import dev.runoff.model.regression.EffectSpread;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/** What a reader must know of a regression on a triangle before relying on its figures. */
final class TableWarnings {
    private TableWarnings() {}

    static void addTo(Warnings warnings, ContingencyTable table, RegressionFit fit) {
        List<String> zeros = fit.levelsWithSign(0);
        boolean hidesReserve = !zeros.isEmpty() && hasOpenOriginAtZero(table, fit);
        warnings.notesIf(!hidesReserve)
                .addNames(
                        ModelCode.ZERO_MEANS,
                        zeros,
                        "The amounts of {} add up to 0, so their means and forecasts are 0 with"
                                + " no error, and they do not count in the dispersion."
                                + (hidesReserve
                                        ? " An origin with business may still have losses to come: cross-classified"
                                                + " with smooth: [\"origin\"] forecasts it from its neighbours."
                                        : ""));
        warnings.addNames(
                ModelCode.NEGATIVE_MEANS,
                fit.levelsWithSign(-1),
                "The means of {} are negative. Variances use their sizes.");
        CorrectionWarnings.addTo(
                warnings,
                fit,
                IntStream.range(0, table.exposures().length).filter(table::isForecast),
                (code, cells, message) ->
                        warnings.addCells(code, cells.stream().map(table::label).toList(), message));
        addCalendarRisk(warnings, table, fit);
        if (!table.terms().smooth().isEmpty()) {
            new SmoothingChecks(table, fit).check(warnings);
        }
    }

    /** Without an exposure, the origins before the first amount are taken to have had no business. */
    private static boolean hasOpenOriginAtZero(ContingencyTable table, RegressionFit fit) {
        Triangle triangle = table.triangle();
        boolean hasBusiness =
                triangle.spec().exposure() != null || triangle.spec().cellExposure() != null;
        for (int origin = 0; table.terms().hasOriginEffects() && origin < triangle.origins(); origin++) {
            hasBusiness |= fit.sign(origin) != 0;
            if (hasBusiness
                    && fit.sign(origin) == 0
                    && IntStream.range(table.index(origin, triangle.firstFuture(origin)), table.index(origin + 1, 0))
                            .anyMatch(cell ->
                                    table.isForecast(cell) && fit.sign(triangle.origins() + table.age(cell)) != 0)) {
                return true;
            }
        }
        return false;
    }

    private static void addCalendarRisk(Warnings warnings, ContingencyTable table, RegressionFit fit) {
        TableTerms terms = table.terms();
        Triangle triangle = table.triangle();
        if (!triangle.isFuture(triangle.origins() - 1, triangle.ages() - 1)) {
            return;
        }
        if (terms.randomCalendar() == null
                && (terms.hasFixedCalendar() || !terms.shocks().isEmpty())) {
            warnings.add(
                    ModelCode.CALENDAR_RISK_OMITTED,
                    "The fit takes calendar shocks out of the past and assumes that none is to come, so the standard"
                            + " errors and quantiles may be far too small. cross-classified with randomCalendar"
                            + " includes future shocks.");
        }
        fit.spread(TableTerms.DIAGONALS)
                .filter(EffectSpread::uncertain)
                .ifPresent(
                        spread -> warnings.add(
                                ModelCode.CALENDAR_SD_UNCERTAIN,
                                "The diagonals are too few, or their cells too erratic, to tell calendar shocks from noise. The"
                                        + " shocks' standard deviation of " + Words.rough(spread.sd())
                                        + " is little more than a guess, and it drives both the reserve and the errors. Give calendarSd."));
    }
}
