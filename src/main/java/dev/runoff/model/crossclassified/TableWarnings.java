package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.model.regression.CorrectionWarnings;
import dev.runoff.model.regression.EffectSpread;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/** What a reader must know of a regression on a triangle before relying on its figures. */
final class TableWarnings {
    /** In the logs, so that neighbours differ by a factor of about 7. */
    private static final double ERRATIC_SD = 2;

    private TableWarnings() {}

    static void addTo(Warnings warnings, ContingencyTable table, RegressionFit fit) {
        List<String> zeros = fit.levelsWithSign(0);
        boolean hidesReserve = !zeros.isEmpty() && hasOpenOriginAtZero(table, fit);
        (hidesReserve ? warnings : warnings.notes())
                .addNames(
                        "zero-means",
                        zeros,
                        "The amounts of {} add up to 0, so their means and forecasts are 0 with"
                                + " no error, and they do not count in the dispersion."
                                + (hidesReserve
                                        ? " An origin with business may still have losses to come: cross-classified"
                                                + " with smooth: [\"origin\"] forecasts it from its neighbours."
                                        : ""));
        warnings.addNames(
                "negative-means", fit.levelsWithSign(-1), "The means of {} are negative. Variances use their sizes.");
        CorrectionWarnings.addTo(
                warnings,
                fit,
                IntStream.range(0, table.exposures().length).filter(table::isForecast),
                (code, cells, message) ->
                        warnings.addCells(code, cells.stream().map(table::label).toList(), message));
        addCalendarRisk(warnings, table, fit);
        if (!table.terms().smooth().isEmpty()) {
            addExtrapolation(warnings, table, fit);
            addSmoothedRecoveries(warnings, table, fit);
            if (IntStream.of(TableTerms.ROWS, TableTerms.COLUMNS)
                    .anyMatch(term -> fit.spread(term)
                            .filter(spread -> spread.sd() > ERRATIC_SD)
                            .isPresent())) {
                warnings.add(
                        "effects-erratic",
                        "Neighbouring effects differ so widely that smoothing hardly ties them, and a few cells may drive the"
                                + " forecast. Compare with chain-ladder, or with a model that has a prior.");
            }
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
                    "calendar-risk-omitted",
                    "The fit takes calendar shocks out of the past and assumes that none is to come, so the standard"
                            + " errors and quantiles may be far too small. cross-classified with randomCalendar"
                            + " includes future shocks.");
        }
        fit.spread(TableTerms.DIAGONALS)
                .filter(EffectSpread::uncertain)
                .ifPresent(spread -> warnings.add(
                        "calendar-sd-uncertain",
                        "The diagonals are too few or too erratic to estimate the calendar effects' standard"
                                + " deviation, so its value of " + Words.rough(spread.sd())
                                + " and the errors may be far off. Give calendarSd."));
    }

    private static void addSmoothedRecoveries(Warnings warnings, ContingencyTable table, RegressionFit fit) {
        RegressionDesign design = fit.regression().design();
        double[] totals = new double[design.parameters()];
        for (RegressionFit.Fitted cell : fit.observations()) {
            for (int term = TableTerms.ROWS; term <= TableTerms.COLUMNS; term++) {
                totals[design.parameterOfCell(term, cell.cell())] +=
                        design.term(term).prior() == null ? 0 : cell.amount();
            }
        }
        warnings.addNames(
                "recoveries-smoothed",
                IntStream.range(0, totals.length)
                        .filter(parameter -> totals[parameter] < 0)
                        .mapToObj(parameter -> table.parameter(design, parameter))
                        .toList(),
                "The amounts of {} add up to less than 0, but a smoothed effect cannot turn negative. If recoveries go on,"
                        + " the reserve is too high: compare with the fit without smooth.");
    }

    private static void addExtrapolation(Warnings warnings, ContingencyTable table, RegressionFit fit) {
        RegressionDesign design = fit.regression().design();
        double[] exposed = fit.regression().data().exposureByParameter(design);
        warnings.addNames(
                "effects-extrapolated",
                IntStream.range(0, table.exposures().length)
                        .filter(cell -> table.isForecast(cell) && fit.rate(cell) != 0)
                        .flatMap(cell -> IntStream.of(
                                design.parameterOfCell(TableTerms.ROWS, cell),
                                design.parameterOfCell(TableTerms.COLUMNS, cell)))
                        .filter(parameter -> exposed[parameter] == 0)
                        .distinct()
                        .sorted()
                        .mapToObj(parameter -> table.parameter(design, parameter))
                        .toList(),
                "The fit has no observation of {}, so their forecasts only continue their neighbours' effects.");
        int last = design.parameter(TableTerms.COLUMNS, table.triangle().ages() - 1);
        if (exposed[last] == 0
                && design.term(TableTerms.COLUMNS).prior() != null
                && fit.coefficient(last) > fit.coefficient(last - 1)) {
            warnings.add(
                    "development-rising",
                    "The amounts still rise at the last age with data, and smoothing continues that rise through every later"
                            + " column. The reserve may be far too high: use a model with a prior or a tail, such as credibility.");
        }
    }
}
