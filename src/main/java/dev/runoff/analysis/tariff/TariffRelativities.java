package dev.runoff.analysis.tariff;

import dev.runoff.findings.Figures;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** States a tariff as a base rate and each level's relativity to its factor's base level. */
final class TariffRelativities {
    private final RatingFactors classes;
    private final RegressionDesign design;
    private final List<RegressionFit> fits;
    private final boolean multiplicative;
    private final double[] exposures;
    private final double[] observed;
    private final double[] fitted;
    /** The base level's parameter in each term. */
    private final int[] bases;

    /** An estimate with its variance. */
    record Value(double estimate, double variance) {}

    TariffRelativities(
            RatingFactors classes,
            List<RegressionFit> fits,
            @Nullable Map<String, String> chosen,
            double[] amounts,
            IntToDoubleFunction rate) {
        this.classes = classes;
        this.design = classes.design();
        this.fits = fits;
        this.multiplicative = fits.get(0).regression().method().isMultiplicative();
        this.exposures = new double[design.parameters()];
        this.observed = new double[design.parameters()];
        this.fitted = new double[design.parameters()];
        for (int cell = 0; cell < amounts.length; cell++) {
            double exposure = classes.cells().get(cell).exposure();
            for (int term = 0; term < design.terms() && !Double.isNaN(amounts[cell]); term++) {
                int parameter = design.parameterOfCell(term, cell);
                exposures[parameter] += exposure;
                observed[parameter] += amounts[cell];
                fitted[parameter] += exposure * rate.applyAsDouble(cell);
            }
        }
        this.bases = IntStream.range(0, design.terms()).map(this::largestLevel).toArray();
        if (chosen != null) {
            choose(chosen);
        }
    }

    /** The rate that is one fit's value, or the product of two independent ones. */
    static Tariff.Rate combine(Map<String, String> levels, List<Value> parts) {
        Value first = parts.get(0);
        if (parts.size() == 1) {
            return new Tariff.Rate(levels, first.estimate(), Figures.error(first.variance()), null, null);
        }
        Value second = parts.get(1);
        return new Tariff.Rate(
                levels,
                first.estimate() * second.estimate(),
                Figures.error(first.variance() * Math.pow(second.estimate(), 2)
                        + second.variance() * Math.pow(first.estimate(), 2)),
                first.estimate(),
                second.estimate());
    }

    Map<String, String> base() {
        Map<String, String> base = new LinkedHashMap<>();
        classes.factors()
                .forEach(factor -> base.put(
                        factor,
                        classes.levels(factor)
                                .get(bases[classes.termOf(factor)] - design.parameter(classes.termOf(factor), 0))));
        return base;
    }

    Tariff.Rate baseRate() {
        return combine(
                base(),
                fits.stream()
                        .map(fit -> {
                            double[] gradient = fit.newGradient();
                            double rate = rateAt(fit, bases, gradient, 1);
                            return new Value(rate, fit.variance(gradient));
                        })
                        .toList());
    }

    List<Tariff.Factor> factors() {
        return classes.factors().stream()
                .map(factor -> new Tariff.Factor(
                        factor,
                        IntStream.range(0, classes.levels(factor).size())
                                .mapToObj(level -> level(factor, level))
                                .toList()))
                .toList();
    }

    private Tariff.Level level(String factor, int level) {
        int term = classes.termOf(factor);
        int parameter = design.parameter(term, level);
        int[] moved = bases.clone();
        moved[term] = parameter;
        double atLevel = product(moved);
        double atBase = product(bases);
        double variance = 0;
        for (RegressionFit fit : fits) {
            double[] gradient = fit.newGradient();
            rateAt(fit, moved, gradient, others(fit, moved) / (multiplicative ? atBase : 1));
            rateAt(fit, bases, gradient, -others(fit, bases) * (multiplicative ? atLevel / atBase / atBase : 1));
            variance += parameter == bases[term] ? 0 : fit.variance(gradient);
        }
        double average = observed[parameter] / exposures[parameter];
        return new Tariff.Level(
                classes.levels(factor).get(level),
                relative(atLevel, atBase),
                Figures.error(variance),
                average,
                relative(average, observed[bases[term]] / exposures[bases[term]]),
                exposures[parameter],
                observed[parameter],
                fitted[parameter],
                Figures.orAbsent(fitted[parameter] / observed[parameter]));
    }

    private @Nullable Double relative(double value, double base) {
        return Figures.orAbsent(multiplicative ? value / base : value - base);
    }

    private double product(int[] parameters) {
        return rateAt(fits.get(0), parameters, fits.get(0).newGradient(), 0) * others(fits.get(0), parameters);
    }

    /** The rate of the fit beside this one, or 1 if there is none. */
    private double others(RegressionFit fit, int[] parameters) {
        return fits.stream()
                .filter(other -> !other.equals(fit))
                .mapToDouble(other -> rateAt(other, parameters, other.newGradient(), 0))
                .findFirst()
                .orElse(1);
    }

    /** One fit's rate at these levels. {@code weight} times its derivative is added to the gradient. */
    private double rateAt(RegressionFit fit, int[] parameters, double[] gradient, double weight) {
        double calibration = fit.correction(0);
        double predictor =
                Arrays.stream(parameters).mapToDouble(fit::coefficient).sum();
        double rate = calibration
                * (multiplicative
                        ? Arrays.stream(parameters)
                                .mapToDouble(fit::sign)
                                .reduce(Math.exp(predictor), (product, sign) -> product * sign)
                        : predictor);
        for (int parameter : parameters) {
            gradient[parameter] += weight * (multiplicative ? rate : calibration);
        }
        return rate;
    }

    /** A level whose rate is 0 cannot be a base, however large it is. */
    private int largestLevel(int term) {
        return IntStream.range(design.parameter(term, 0), design.parameter(term + 1, 0))
                .boxed()
                .max(Comparator.comparingDouble(parameter -> isZero(parameter) ? 0 : exposures[parameter]))
                .orElseThrow();
    }

    private boolean isZero(int parameter) {
        return fits.stream().anyMatch(fit -> fit.sign(parameter) == 0);
    }

    private void choose(Map<String, String> chosen) {
        Violations violations = Violations.invalidRequest();
        chosen.forEach((factor, level) -> {
            String pointer = "/model/base" + Words.pointerStep(factor);
            int term = classes.termOf(factor);
            if (term < 0) {
                violations.add(
                        pointer,
                        Words.quote(factor) + " is no factor; the factors are " + Words.list(classes.factors()));
            } else if (!classes.levels(factor).contains(level)) {
                violations.add(
                        pointer,
                        Words.quote(level) + " is no level of it; the levels are "
                                + Words.list(classes.levels(factor)));
            } else {
                int parameter = design.parameter(term, classes.levels(factor).indexOf(level));
                if (isZero(parameter) && parameter != bases[term]) {
                    violations.add(
                            pointer,
                            "the rate of " + Words.quote(level)
                                    + " is 0, so nothing can be relative to it; choose another level");
                }
                bases[term] = parameter;
            }
        });
        violations.refuseIfAny();
    }
}
