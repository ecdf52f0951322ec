package dev.runoff.analysis.tariff;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.CorrectionWarnings;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.GammaCheck;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.model.regression.LikelihoodInference;
import dev.runoff.model.regression.ObservedCells;
import dev.runoff.model.regression.RateRegression;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.ShapeEstimate;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a tariff: one regression of the amounts, or Mack's three steps, whose rate is the product of two. */
final class TariffFitter {
    private final RatingFactors classes;
    private final List<TariffRequest.Cell> cells;
    private final TariffRequest.Model model;
    private final FittingMethod method;
    private final Warnings warnings = new Warnings();
    private final double[] exposures;
    private final double[] amounts;
    /** What the last step's amounts are divided by: the exposure, or the claims. */
    private final double[] volumes;

    private final List<RegressionFit> fits = new ArrayList<>();

    TariffFitter(RatingFactors classes, TariffRequest.Model model) {
        this.classes = classes;
        this.cells = classes.cells();
        this.model = model;
        boolean threeStep = cells.stream().anyMatch(cell -> cell.claims() != null);
        this.method = FittingMethod.of(
                requireNonNullElse(model.criterion(), threeStep ? Criterion.GAMMA : Criterion.POISSON),
                model.power(),
                model.structure(),
                model.correction());
        GammaCheck.requireGamma(model.shape(), method.criterion());
        this.exposures = Vectors.of(cells.size(), cell -> cells.get(cell).exposure());
        this.amounts = Vectors.of(
                cells.size(), cell -> requireNonNullElse(cells.get(cell).amount(), Double.NaN));
        this.volumes = threeStep
                ? Vectors.of(
                        cells.size(), cell -> requireNonNullElse(cells.get(cell).claims(), Double.NaN))
                : exposures;
        checkCells(threeStep);
        if (threeStep) {
            fits.add(fit(volumes, exposures, FittingMethod.of(Criterion.POISSON, model.structure()), "no exposure"));
        }
        fits.add(fit(
                amounts,
                volumes,
                method,
                threeStep
                        ? "no claim with an amount"
                        : method.needsPositiveAmounts() ? "no exposure with a positive amount" : "no exposure"));
    }

    Tariff tariff() {
        // The steps come first, because the chosen shape sets the errors of everything else.
        List<String> names = fits.size() == 1 ? List.of("amount") : List.of("frequency", "severity");
        List<Tariff.Step> steps = IntStream.range(0, fits.size())
                .mapToObj(k -> step(names.get(k), fits.get(k)))
                .toList();
        TariffRelativities relativities = new TariffRelativities(classes, fits, model.base(), amounts, this::rate);
        List<Tariff.Rate> rates = IntStream.range(0, cells.size())
                .mapToObj(cell -> TariffRelativities.combine(
                        cells.get(cell).levels(),
                        fits.stream()
                                .map(fit -> {
                                    double correction = correction(fit, cell);
                                    return new TariffRelativities.Value(
                                            correction * fit.rate(cell),
                                            correction * correction * fit.rateVariance(cell));
                                })
                                .toList()))
                .toList();
        checkRates(rates);

        if (fits.size() > 1 && !method.isMultiplicative()) {
            warnings.add(
                    AnalysisCode.RELATIVITIES_AT_BASE,
                    "The product of two additive fits is not additive, so the relativities hold only"
                            + " with the other factors at their bases. Use the cells' rates.");
        }
        if (method.correction() == Correction.LOGNORMAL) {
            warnings.add(
                    AnalysisCode.RELATIVITIES_UNCORRECTED,
                    "The lognormal correction depends on each cell's volume, so it is in the"
                            + " cells' rates but not in the base rate or the relativities.");
        }
        return new Tariff(
                new TariffRequest.Model(
                        method.criterion(),
                        model.power(),
                        model.structure(),
                        model.correction(),
                        relativities.base(),
                        method.criterion() == Criterion.GAMMA ? shape() : null),
                relativities.baseRate(),
                relativities.factors(),
                rates,
                steps,
                warnings.list());
    }

    private ShapeEstimate shape() {
        return requireNonNullElse(model.shape(), ShapeEstimate.PEARSON);
    }

    private double rate(int cell) {
        return fits.stream()
                .mapToDouble(fit -> correction(fit, cell) * fit.rate(cell))
                .reduce(1, (product, part) -> product * part);
    }

    private double correction(RegressionFit fit, int cell) {
        return fit.correction(Double.isNaN(volumes[cell]) ? 0 : volumes[cell]);
    }

    private RegressionFit fit(double[] totals, double[] weights, FittingMethod fitting, String lack) {
        int[] known = IntStream.range(0, totals.length)
                .filter(cell -> weights[cell] > 0 && !Double.isNaN(totals[cell]))
                .toArray();
        List<String> zeros = new ArrayList<>();
        ObservedCells data = new ObservedCells(totals, weights, known, List.of())
                .admittedBy(fitting, classes, cell -> zeros.add(Integer.toString(cell)));
        warnings.addNames(
                ModelCode.ZEROS_LEFT_OUT,
                zeros,
                "The cells at positions {} have an amount of 0, which gets no weight under " + fitting.name()
                        + ", so the rates are too high. "
                        + (fits.isEmpty()
                                ? "Give claims for the three-step form"
                                : "Count only the claims that cost something")
                        + ", or use poisson.");
        classes.requireEveryLevel(data, lack);
        RegressionFit fit = new RateRegression(classes.design(), data, fitting, classes).fit();
        warnings.addNames(
                ModelCode.ZERO_MEANS,
                fit.levelsWithSign(0),
                "The amounts of {} add up to 0, so their rates are 0 with no error. Merge them with other levels.");
        if (fit.degreesOfFreedom() <= 0) {
            warnings.add(
                    ErrorCode.ERRORS_UNAVAILABLE,
                    "There are no more cells than parameters, so errors and tests are absent.");
        }
        CorrectionWarnings.addTo(
                warnings,
                fit,
                IntStream.range(0, totals.length),
                (code, positions, message) -> warnings.addNames(
                        code,
                        positions.stream().map(String::valueOf).toList(),
                        message + " The cells are at positions {}."));
        return fit;
    }

    private Tariff.Step step(String name, RegressionFit fit) {
        List<HypothesisTest> tests = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        classes.factors()
                .forEach(factor -> LikelihoodInference.testTerm(fit, classes.termOf(factor))
                        .ifPresentOrElse(tests::add, () -> untested.add(factor)));
        warnings.addNames(
                AnalysisCode.TEST_UNAVAILABLE,
                untested,
                "The " + name + " fit has no test of {}: a test needs two levels, spare cells and no negative amount.");
        GammaShape shapes = fit.regression().method().isGamma() ? GammaShape.driving(fit, shape(), warnings) : null;
        Optional<GammaCheck> check = Optional.ofNullable(shapes)
                .flatMap(found -> GammaCheck.of(fit, found, warnings, "the step's goodnessOfFit"));
        List<@Nullable Double> residuals = new ArrayList<>();
        for (double residual : fit.residuals()) {
            residuals.add(Figures.orAbsent(residual));
        }
        return new Tariff.Step(
                name,
                fit.observations().size(),
                fit.degreesOfFreedom(),
                Figures.orAbsent(fit.dispersion()),
                Figures.orAbsent(fit.deviance()),
                Figures.orAbsent(LikelihoodInference.logLikelihood(fit)),
                shapes,
                tests,
                check.map(found -> new Tariff.GoodnessOfFit(
                                found.degreesOfFreedom(),
                                found.smallestCellShape(),
                                found.nonNormalCells(),
                                found.confirmed()))
                        .orElse(null),
                residuals);
    }

    private void checkCells(boolean threeStep) {
        Violations incomplete = Violations.invalidRequest();
        Violations unexposed = new Violations(ProblemCode.INVALID_EXPOSURE);
        for (int cell = 0; cell < cells.size(); cell++) {
            if (threeStep && Double.isNaN(volumes[cell]) && !Double.isNaN(amounts[cell]) && exposures[cell] > 0) {
                incomplete.add(
                        "/cells/" + cell + "/claims",
                        "claims is missing; give it for every cell with an amount, or for none");
            } else if (exposures[cell] == 0 && (Math.abs(amounts[cell]) > 0 || volumes[cell] > 0)) {
                unexposed.add(
                        "/cells/" + cell + "/exposure",
                        classes.cell(cell) + " has claims on an exposure of 0: give its exposure, or leave it out");
            } else if (volumes[cell] == 0 && Math.abs(amounts[cell]) > 0) {
                unexposed.add(
                        "/cells/" + cell + "/claims",
                        classes.cell(cell) + " has an amount but no claim: correct it, or leave out all claims");
            }
        }
        incomplete.refuseIfAny();
        unexposed.refuseIfAny();
    }

    private void checkRates(List<Tariff.Rate> rates) {
        Violations violations = new Violations(ProblemCode.NON_POSITIVE_MEAN);
        List<String> negative = new ArrayList<>();
        for (int cell = 0; cell < rates.size(); cell++) {
            int position = cell;
            if (!Double.isFinite(rates.get(cell).rate())) {
                throw Refusal.of(
                        ProblemCode.NO_FINITE_SOLUTION,
                        "/cells/" + cell,
                        "the rate of " + classes.cell(cell)
                                + " is not finite: use the correction none, or another criterion");
            }
            if (fits.stream().anyMatch(fit -> fit.rate(position) <= 0)
                    && method.needsPositiveAmounts()
                    && !method.isMultiplicative()) {
                violations.add(
                        "/cells/" + cell,
                        "additive " + method.name() + " needs positive means, but that of " + classes.cell(cell)
                                + " is not: use the multiplicative structure");
            } else if (rates.get(cell).rate() < 0) {
                negative.add(Integer.toString(cell));
            }
        }
        violations.refuseIfAny();
        warnings.addNames(
                AnalysisCode.NEGATIVE_RATES,
                negative,
                "The cells at positions {} have negative rates, which no premium can follow. Look for negative amounts, or"
                        + " use poisson with the multiplicative structure.");
    }
}
