package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.EffectTerm;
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
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Span;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One layer of a triangle laid out for the solver. Cells are numbered row by row. */
record ContingencyTable(Triangle triangle, Layer layer, double[] exposures, Effects effects)
        implements RegressionNames {
    /** The term of the origins, or of their trend where the effects are column-diagonal. */
    static final int ROWS = 0;

    static final int COLUMNS = 1;
    static final int DIAGONALS = 2;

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

    static Cost cost(Extent extent, Effects effects) {
        double dense = extent.ages() + (effects == Effects.ROW_COLUMN ? 0 : extent.periods());
        double all = extent.origins() + dense;
        return new Cost(
                600 * extent.cells() + 3 * dense * dense * all + extent.periods() * all * all / 4,
                100 * extent.cells() + 40 * all * all);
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

    RegressionFit fit(FittingMethod method, Exclusions exclusions, Warnings warnings) {
        List<CellLabel> zeros = new ArrayList<>();
        ObservedCells data =
                observations(method, exclusions, warnings).admittedBy(method, this, cell -> zeros.add(label(cell)));
        warnings.addCells(
                "zeros-left-out",
                zeros,
                "Zeros get no weight under " + method.name()
                        + ", so the fit describes the other cells alone and may be too high.");
        RateRegression regression = new RateRegression(design(data), data, method, this);
        requireDataAtEveryLevel(regression, !zeros.isEmpty());
        RegressionFit fit =
                MarginalTotals.solve(this, regression).map(regression::solvedBy).orElseGet(regression::fit);
        if (!method.isTweedie()) {
            requireMeansAcrossGaps(fit, exclusions);
        }
        warnings.notes()
                .addNames(
                        "zero-means",
                        fit.levelsWithSign(0),
                        "The amounts of {} add up to 0, so their means and forecasts are 0 with"
                                + " no error, and they do not count in the dispersion.");
        warnings.addNames(
                "negative-means", fit.levelsWithSign(-1), "The means of {} are negative. Variances use their sizes.");
        if (method.correction() != Correction.NONE && !(fit.correction(1) > 0)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    "/model/correction",
                    "the data give no " + method.correction().label()
                            + " factor, for want of a positive total or a degree of freedom: use the correction none");
        }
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
        if (term == ROWS) {
            return effects == Effects.COLUMN_DIAGONAL ? "the trend over origins" : triangle.describeOrigin(level);
        }
        return term == COLUMNS ? triangle.describeAge(level) : "calendar period " + triangle.periodLabel(level);
    }

    @Override
    public String dataPointer() {
        return layer.pointer();
    }

    @Override
    public String aliasAdvice() {
        return effects == Effects.ROW_COLUMN
                ? "add cells that link them to the rest of the triangle"
                : "add cells that link them, or use the effects row-column";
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

    private RegressionDesign design(ObservedCells data) {
        int[] origins = IntStream.range(0, exposures.length).map(this::origin).toArray();
        EffectTerm rows = effects == Effects.COLUMN_DIAGONAL
                ? EffectTerm.slope("origin-trend", Vectors.of(origins.length, cell -> origins[cell]))
                : EffectTerm.factor("origin-effects", triangle.origins(), origins);
        EffectTerm columns = EffectTerm.factor(
                "development-effects",
                triangle.ages(),
                IntStream.range(0, exposures.length).map(this::age).toArray());
        return new RegressionDesign(
                effects == Effects.ROW_COLUMN ? List.of(rows, columns) : List.of(rows, columns, diagonals(data)));
    }

    /**
     * The calendar effects of the periods with data. They have no trend, and sum to 0 within each class of periods that
     * share their place in an origin period, or they could not be told from the other effects.
     */
    private EffectTerm diagonals(ObservedCells data) {
        int periods = triangle.valuation() + 1;
        BitSet observed = new BitSet();
        data.cells().forEach(cell -> observed.set(triangle.period(origin(cell), age(cell))));
        int[] levels = IntStream.range(0, exposures.length)
                .map(cell -> triangle.period(origin(cell), age(cell)))
                .map(period -> observed.get(period) ? period : -1)
                .toArray();
        int classes = triangle.extent().agesPerOrigin();
        List<double[]> constraints = new ArrayList<>();
        for (int place = 0; place < Math.min(classes, periods); place++) {
            int remainder = place;
            constraints.add(Vectors.of(periods, period -> period % classes == remainder ? 1 : 0));
        }
        constraints.add(Vectors.of(periods, period -> period));
        return EffectTerm.constrained("calendar-effects", periods, levels, constraints);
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
            for (int term = ROWS; term <= COLUMNS; term++) {
                int parameter = design.parameterOfCell(term, cell);
                if (exposed[parameter] == 0 && exposures[cell] > 0 && !named.get(parameter)) {
                    named.set(parameter);
                    violations.add(
                            cellPointer(cell),
                            parameter(design, parameter) + " has no observation in the fit"
                                    + (zerosLeftOut
                                            ? " (zeros get no weight under "
                                                    + regression.method().name() + "; poisson takes them)"
                                            : "")
                                    + (term == COLUMNS && hasEmptyCell(age(cell))
                                            ? " (its cells have no exposure; chain-ladder needs none)"
                                            : "")
                                    + ": give it one, cut the triangle short of it, or use credibility with a prior");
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
