package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.ObservedCells;
import dev.runoff.model.regression.RateRegression;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.RegressionNames;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Span;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One layer of a triangle laid out for the solver. Cells are numbered row by row. */
record ContingencyTable(Triangle triangle, Layer layer, double[] exposures, TableTerms terms)
        implements RegressionNames {
    interface CellFigure {
        double at(int origin, int age);
    }

    static double[] flatten(Triangle triangle, CellFigure figure) {
        double[] flat = new double[triangle.origins() * triangle.ages()];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                flat[origin * triangle.ages() + age] = figure.at(origin, age);
            }
        }
        return flat;
    }

    int index(int origin, int age) {
        return origin * triangle.ages() + age;
    }

    int origin(int cell) {
        return cell / triangle.ages();
    }

    int age(int cell) {
        return cell % triangle.ages();
    }

    CellLabel label(int cell) {
        return triangle.label(origin(cell), age(cell));
    }

    /** Whether the cell has a volume and no amount of its own. */
    boolean isForecast(int cell) {
        return exposures[cell] > 0 && !layer.isObserved(origin(cell), age(cell));
    }

    /** A figure for each cell, as the answer gives it. */
    Grid grid(IntToDoubleFunction figure) {
        double[][] rows = new double[triangle.origins()][];
        Arrays.setAll(rows, origin -> Vectors.of(triangle.ages(), age -> figure.applyAsDouble(index(origin, age))));
        return new Grid(rows);
    }

    RegressionFit fit(FittingMethod method, Exclusions exclusions, Warnings warnings) {
        List<CellLabel> zeros = new ArrayList<>();
        ObservedCells data =
                observations(method, exclusions, warnings).admittedBy(method, this, cell -> zeros.add(label(cell)));
        warnings.addCells(
                ModelCode.ZEROS_LEFT_OUT,
                zeros,
                "Zeros get no weight under " + method.name()
                        + ", so the fit describes the other cells alone and may be too high.");
        RateRegression regression = new RateRegression(terms.design(this, data), data, method, this);
        requireDataAtEveryLevel(regression, !zeros.isEmpty());
        RegressionFit fit = solve(regression);
        if (!method.isTweedie()) {
            requireMeansAcrossGaps(fit, exclusions);
        }
        if (method.correction() != Correction.NONE && !(fit.correction(1) > 0)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    "/model/correction",
                    "the data give no " + method.correction().label()
                            + " factor, for want of a positive total or a degree of freedom: use the correction none");
        }
        TableWarnings.addTo(warnings, this, fit);
        return fit;
    }

    @Override
    public String cell(int cell) {
        return triangle.describe(origin(cell), age(cell));
    }

    @Override
    public String cellPointer(int cell) {
        return layer.pointer(origin(cell), age(cell));
    }

    @Override
    public String level(int term, int level) {
        if (term == TableTerms.ROWS) {
            return terms.hasOriginEffects() ? triangle.describeOrigin(level) : "the trend over origins";
        }
        if (term == terms.shockTerm()) {
            return "the shock on diagonal " + terms.shocks().get(level);
        }
        return term == TableTerms.COLUMNS
                ? triangle.describeAge(level)
                : "calendar period " + triangle.periodLabel(level);
    }

    @Override
    public String dataPointer() {
        return layer.pointer();
    }

    @Override
    public String aliasAdvice() {
        return "add cells that link them to the rest of the triangle"
                + (terms.hasFixedCalendar()
                        ? ", or use the effects row-column"
                        : terms.shocks().isEmpty() ? "" : ", or name fewer shocks");
    }

    @Override
    public String leaveOutAdvice() {
        return "exclude it";
    }

    /** It names the model, since frequency-severity and a sweep have no criterion of their own. */
    @Override
    public String criterionAdvice(Criterion criterion) {
        return criterion.label() + " in cross-classified";
    }

    private RegressionFit solve(RateRegression regression) {
        FittingMethod method = regression.method();
        if (!terms.shocks().isEmpty() && method.isPoisson() && method.isMultiplicative()) {
            return regression.fitWithSettledSigns();
        }
        return MarginalTotals.solve(this, regression).map(regression::solvedBy).orElseGet(regression::fit);
    }

    private ObservedCells observations(FittingMethod method, Exclusions exclusions, Warnings warnings) {
        double[] amounts = flatten(triangle, layer::incremental);
        int[] singles = IntStream.range(0, amounts.length)
                .filter(cell -> !Double.isNaN(amounts[cell])
                        && exposures[cell] > 0
                        && !exclusions.contains(origin(cell), age(cell)))
                .toArray();
        List<ObservedCells.Pool> pools = new ArrayList<>();
        if (!method.isTweedie()) {
            warnings.addUnfittedSpans(triangle, layer);
            return new ObservedCells(amounts, exposures, singles, pools);
        }
        for (Span span : layer.spans()) {
            int[] cells = IntStream.rangeClosed(index(span.origin(), span.from()), index(span.origin(), span.to()))
                    .filter(cell -> exposures[cell] > 0)
                    .toArray();
            if (cells.length > 0 && !exclusions.contains(span.origin(), span.to())) {
                pools.add(new ObservedCells.Pool(cells, span.amount()));
            }
        }
        return new ObservedCells(amounts, exposures, singles, pools);
    }

    /** A sum across a gap that is left out of the fit must not leave a paying origin with a forecast of 0. */
    private void requireMeansAcrossGaps(RegressionFit fit, Exclusions exclusions) {
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        for (Span span : layer.spans()) {
            if (span.amount() != 0
                    && !exclusions.contains(span.origin(), span.to())
                    && IntStream.range(0, triangle.ages()).allMatch(age -> fit.rate(index(span.origin(), age)) == 0)) {
                violations.add(
                        layer.pointer(span.origin(), span.to()),
                        triangle.describeOrigin(span.origin()) + " moves only across a gap, which "
                                + fit.regression().method().name()
                                + " leaves out of the fit: fill the gap, or use poisson");
            }
        }
        violations.refuseIfAny();
    }

    private boolean hasEmptyCell(int age) {
        return IntStream.range(0, triangle.origins())
                .anyMatch(origin -> layer.isObserved(origin, age) && exposures[index(origin, age)] == 0);
    }

    private void requireDataAtEveryLevel(RateRegression regression, boolean zerosLeftOut) {
        RegressionDesign design = regression.design();
        double[] exposed = regression.data().exposureByParameter(design);
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        BitSet named = new BitSet();
        for (int cell = 0; cell < exposures.length; cell++) {
            for (int term = TableTerms.ROWS; term <= TableTerms.COLUMNS; term++) {
                int parameter = design.parameterOfCell(term, cell);
                if (exposed[parameter] == 0
                        && design.term(term).prior() == null
                        && exposures[cell] > 0
                        && !named.get(parameter)) {
                    named.set(parameter);
                    violations.add(
                            cellPointer(cell),
                            parameter(design, parameter) + " has no observation in the fit"
                                    + (zerosLeftOut
                                            ? " (zeros get no weight under "
                                                    + regression.method().name() + "; poisson takes them)"
                                            : "")
                                    + (term == TableTerms.COLUMNS && hasEmptyCell(age(cell))
                                            ? " (its cells have no exposure; chain-ladder needs none)"
                                            : "")
                                    + ": give it one, cut the triangle short of it, or use "
                                    + (term == TableTerms.ROWS
                                            ? "cross-classified with smooth: [\"origin\"]"
                                            : "cross-classified with smooth: [\"development\"], or credibility with a prior"));
                }
            }
        }
        violations.refuseIfAny();
        if (regression.data().count() == 0) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED, dataPointer(), "no cell with a positive exposure is left to fit");
        }
    }
}
