package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.util.stream.IntStream;

/**
 * Finds where smoothing misleads. A penalty makes every fit finite, also one whose data allow no finite forecast, so
 * such a fit has to be told by its size.
 */
final class SmoothingChecks {
    /** In the logs, so that neighbours differ by a factor of about 7. */
    private static final double ERRATIC_SD = 2;
    /** Erratic effects that forecast this many times the known amounts are held by nothing but the penalty. */
    private static final double RUNAWAY_MULTIPLE = 20;

    private final ContingencyTable table;
    private final RegressionFit fit;
    private final RegressionDesign design;
    private final double[] exposed;

    SmoothingChecks(ContingencyTable table, RegressionFit fit) {
        this.table = table;
        this.fit = fit;
        this.design = fit.regression().design();
        this.exposed = fit.exposureByParameter();
    }

    void check(Warnings warnings) {
        addExtrapolation(warnings);
        checkRise(warnings);
        addRecoveries(warnings);
        checkSpread(warnings);
    }

    private void addExtrapolation(Warnings warnings) {
        warnings.addNames(
                ModelCode.EFFECTS_EXTRAPOLATED,
                forecastCells()
                        .flatMap(cell -> IntStream.of(
                                design.parameterOfCell(TableTerms.ROWS, cell),
                                design.parameterOfCell(TableTerms.COLUMNS, cell)))
                        .filter(parameter -> exposed[parameter] == 0)
                        .distinct()
                        .sorted()
                        .mapToObj(parameter -> table.parameter(design, parameter))
                        .toList(),
                "The fit has no observation of {}, so their forecasts only continue their neighbours' effects.");
    }

    private void checkRise(Warnings warnings) {
        int first = design.parameter(TableTerms.COLUMNS, 0);
        int end = first + table.triangle().ages();
        if (design.term(TableTerms.COLUMNS).prior() == null
                || exposed[end - 1] > 0
                || fit.coefficient(end - 1) <= fit.coefficient(end - 2)) {
            return;
        }
        int lastWithData = IntStream.range(first, end)
                .filter(column -> exposed[column] > 0)
                .max()
                .orElse(first);
        String age = table.parameter(design, lastWithData);
        double tailFactor = levels(first, end) / levels(first, lastWithData + 1);
        if (!(tailFactor <= 2)) {
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    "/model/smooth",
                    "the amounts still rise at " + age + ", where the data end, and smoothing would continue that rise"
                            + " until it more than doubled every ultimate: use credibility with a prior for the later columns");
        }
        warnings.add(
                ModelCode.DEVELOPMENT_RISING,
                "The amounts still rise at " + age
                        + ", where the data end, and smoothing continues that rise through every later"
                        + " column. The reserve may be far too high: use a model with a prior or a tail, such as credibility.");
    }

    private double levels(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(parameter -> Math.exp(fit.coefficient(parameter)))
                .sum();
    }

    private void addRecoveries(Warnings warnings) {
        double[] totals = new double[design.parameters()];
        for (RegressionFit.Fitted cell : fit.observations()) {
            for (int term = TableTerms.ROWS; term <= TableTerms.COLUMNS; term++) {
                totals[design.parameterOfCell(term, cell.cell())] +=
                        design.term(term).prior() == null ? 0 : cell.amount();
            }
        }
        warnings.addNames(
                ModelCode.RECOVERIES_SMOOTHED,
                IntStream.range(0, totals.length)
                        .filter(parameter -> totals[parameter] < 0)
                        .mapToObj(parameter -> table.parameter(design, parameter))
                        .toList(),
                "The amounts of {} add up to less than 0, but a smoothed effect cannot turn negative. If recoveries go on,"
                        + " the reserve is too high: compare with the fit without smooth.");
    }

    private void checkSpread(Warnings warnings) {
        if (IntStream.of(TableTerms.ROWS, TableTerms.COLUMNS)
                .noneMatch(term -> fit.spread(term)
                        .filter(spread -> spread.sd() > ERRATIC_SD)
                        .isPresent())) {
            return;
        }
        double known = fit.total(cell -> Math.abs(cell.amount()));
        double forecast = forecastCells()
                .mapToDouble(cell -> Math.abs(table.exposures()[cell] * fit.rate(cell)))
                .sum();
        if (!(forecast <= RUNAWAY_MULTIPLE * known)) {
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    "/model/smooth",
                    "neighbouring effects differ too widely for smoothing to hold them, as when older origins stand near"
                            + " 0 and then move, and the forecast runs away to " + Words.rough(forecast / known)
                            + " times all known amounts: use chain-ladder, or incremental-additive with an exposure");
        }
        warnings.add(
                ModelCode.EFFECTS_ERRATIC,
                "Neighbouring effects differ so widely that smoothing hardly ties them, and a few cells may drive the"
                        + " forecast. Compare with chain-ladder, or with a model that has a prior.");
    }

    private IntStream forecastCells() {
        return IntStream.range(0, table.exposures().length)
                .filter(cell -> table.isForecast(cell) && fit.rate(cell) != 0);
    }
}
