package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A model of rates with its data, ready to be solved. */
public record RateRegression(
        RegressionDesign design, ObservedCells data, FittingMethod method, RegressionNames naming) {
    private static final int STARTING_SWEEPS = 6;

    public RegressionFit fit() {
        if (!method.isMultiplicative()) {
            return fitAdditive();
        }
        if (design.isPenalised()) {
            return fitWithSettledSigns();
        }
        try {
            return fitMultiplicative(true);
        } catch (Refusal refusal) {
            if (data.pools().isEmpty() || refusal.code() != ProblemCode.NOT_CONVERGED) {
                throw refusal;
            }
            // A level whose own cells are all 0 may be heading for 0 even though it shares a pool.
            return fitMultiplicative(false);
        }
    }

    /**
     * The multiplicative fit whose levels keep the signs of their totals. Unlike the marginal totals, it takes negative
     * levels beside terms that are no factors.
     */
    public RegressionFit fitWithSettledSigns() {
        return new PenalisedSolver(this).fit();
    }

    /** The fit at levels that are already known to solve the multiplicative model. */
    public RegressionFit solvedBy(double[] levels) {
        RateParameters rates = RateParameters.ofLevels(design, levels);
        ObservedCells live = live(rates.signs());
        return new RegressionFit(this, live, rates, method.loss(), freedom(live, rates), List.of(), null);
    }

    RateRegression without(int term) {
        return new RateRegression(design.without(term), data, method, naming);
    }

    private RegressionFit fitAdditive() {
        double size = 0;
        double exposure = 0;
        for (int cell : data.singles()) {
            size += Math.abs(data.amounts()[cell]);
            exposure += data.exposures()[cell];
        }
        double[] coefficients = new double[design.parameters()];
        int first = IntStream.range(0, design.terms())
                .filter(term -> design.term(term).isFactor())
                .findFirst()
                .orElseThrow();
        Arrays.fill(
                coefficients,
                design.parameter(first, 0),
                design.parameter(first + 1, 0),
                size > 0 ? size / exposure : method.isNormal() ? 0 : 1);
        RateParameters start = new RateParameters(design, false, Vectors.filled(coefficients.length, 1), coefficients);
        FreeParameters freedom = freedom(data, start);
        requireIdentified(data, freedom);
        return finish(data, freedom, start);
    }

    private RegressionFit fitMultiplicative(boolean trustPools) {
        boolean solvesMarginalTotals = method.isPoisson() && design.hasOnlyFactors();
        double[] signs = ZeroLevels.signs(design, data, method, trustPools);
        ObservedCells live = live(signs);
        while (!solvesMarginalTotals) {
            double[] remaining = ZeroLevels.signs(design, live, method, trustPools);
            if (Arrays.equals(remaining, signs)) {
                break;
            }
            signs = remaining;
            live = live(signs);
        }
        RateParameters flat = RateParameters.ofLevels(design, signs);
        requireIdentified(live, freedom(live, flat));

        double power = startingPower(live);
        ZigzagSolver zigzag = new ZigzagSolver(
                design, solvesMarginalTotals ? data : live, power, power == 0 && method.isUnweighted(), signs);
        for (int sweep = 0; sweep < STARTING_SWEEPS; sweep++) {
            zigzag.sweep();
            requireUsable(zigzag.levels(), solvesMarginalTotals || method.isNormal());
        }
        RateParameters start = RateParameters.ofLevels(design, zigzag.levels());
        if (solvesMarginalTotals && (start.hasNegativeLevel() || hasCancelledAmounts(signs))) {
            // No likelihood exists here, but the marginal totals still have a solution.
            if (!zigzag.converge()) {
                throw notConverged();
            }
            return solvedBy(zigzag.levels());
        }
        if (method.isNormal() && hasNegativeAmounts(live) && zigzag.converge()) {
            // NewtonSolver keeps each level's sign, so the signs must have settled first.
            start = RateParameters.ofLevels(design, zigzag.levels());
        }
        return finish(live, freedom(live, start), start);
    }

    private RegressionFit finish(ObservedCells live, FreeParameters freedom, RateParameters start) {
        NewtonSolver newton = new NewtonSolver(live, method, method.loss(), freedom, start, List.of());
        if (newton.converge()) {
            return new RegressionFit(this, live, newton.rates(), newton.loss(), freedom, List.of(), null);
        }
        RateParameters last = newton.rates();
        if (!method.isMultiplicative() && !method.isNormal()) {
            int lowest = live.cells()
                    .boxed()
                    .min(Comparator.comparingDouble(last::at))
                    .orElseThrow();
            if (last.at(lowest) < 1e-6 * Vectors.largestSize(start.coefficients())) {
                throw Refusal.of(
                        ProblemCode.NON_POSITIVE_MEAN,
                        naming.cellPointer(lowest),
                        "additive " + method.name() + " needs positive means, but that of " + naming.cell(lowest)
                                + " goes to 0: use the multiplicative structure");
            }
        }
        throw notConverged();
    }

    /** Poisson's sweeps are the steadiest start, but least squares alone can find its own negative levels. */
    private double startingPower(ObservedCells live) {
        return method.isNormal() && hasNegativeAmounts(live) ? 0 : 1;
    }

    private boolean hasNegativeAmounts(ObservedCells live) {
        return Arrays.stream(live.singles()).anyMatch(cell -> data.amounts()[cell] < 0)
                || live.pools().stream().anyMatch(pool -> pool.amount() < 0);
    }

    private boolean hasCancelledAmounts(double[] signs) {
        return Arrays.stream(data.singles())
                .anyMatch(cell -> data.amounts()[cell] != 0 && design.product(signs, cell) == 0);
    }

    ObservedCells live(double[] signs) {
        return data.restrictedTo(cell -> design.product(signs, cell) != 0);
    }

    FreeParameters freedom(ObservedCells live, RateParameters rates) {
        double[] weights = new double[design.parameters()];
        live.cells()
                .forEach(cell -> design.addDerivative(
                        weights,
                        cell,
                        Math.max(
                                Double.MIN_NORMAL,
                                data.exposures()[cell]
                                        * CellLoss.power(
                                                Math.abs(rates.at(cell)),
                                                rates.multiplicative() ? 2 - method.power() : 0))));
        return new FreeParameters(design, weights);
    }

    void requireUsable(double[] levels, boolean mayBeNegative) {
        for (int parameter = 0; parameter < levels.length; parameter++) {
            if (!Double.isFinite(levels[parameter])) {
                throw Refusal.of(
                        ProblemCode.NO_FINITE_SOLUTION,
                        naming.dataPointer(),
                        method.name() + " has no finite mean for " + naming.parameter(design, parameter)
                                + ", because the amounts that it is measured against add up to 0: use the additive structure with "
                                + naming.criterionAdvice(Criterion.LEAST_SQUARES));
            }
            if (levels[parameter] < 0 && !mayBeNegative) {
                throw Refusal.of(
                        ProblemCode.NEGATIVE_CELLS,
                        naming.dataPointer(),
                        method.name() + " with these effects needs a positive total for "
                                + naming.parameter(design, parameter)
                                + ": leave its negative cells out of the fit, or use least-squares"
                                + (method.isPoisson()
                                        ? ", or randomCalendar in place of fixed calendar effects"
                                        : design.hasOnlyFactors() ? " or poisson" : ""));
            }
        }
    }

    void requireIdentified(ObservedCells live, FreeParameters freedom) {
        NormalEquations equations = new NormalEquations(design, freedom);
        for (int cell : live.singles()) {
            equations.addCell(cell, 1);
        }
        for (ObservedCells.Pool pool : live.pools()) {
            double[] derivative = new double[design.parameters()];
            Arrays.stream(pool.cells()).forEach(cell -> design.addDerivative(derivative, cell, 1));
            equations.addPool(derivative, 1);
        }
        design.penalties(1).forEach(penalty -> penalty.addCurvature(equations));
        equations.undetectableChange().ifPresent(change -> {
            double largest = Vectors.largestSize(change);
            List<String> names = IntStream.range(0, change.length)
                    .filter(k -> Math.abs(change[k]) > 1e-4 * largest)
                    .mapToObj(k -> naming.parameter(design, k))
                    .toList();
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    naming.dataPointer(),
                    "the data cannot tell apart the effects of " + Words.list(names) + ": " + naming.aliasAdvice());
        });
    }

    Refusal notConverged() {
        return Refusal.of(
                ProblemCode.NOT_CONVERGED,
                naming.dataPointer(),
                "the " + method.name()
                        + " fit did not settle; zeros or negative amounts can leave it without a finite"
                        + " solution: leave them out of the fit, or use "
                        + (design.isPenalised()
                                ? "fewer random or smoothed effects, or chain-ladder"
                                : design.hasOnlyFactors()
                                        ? "the additive structure with "
                                                + naming.criterionAdvice(Criterion.LEAST_SQUARES)
                                        : "the effects row-column without shocks"));
    }
}
