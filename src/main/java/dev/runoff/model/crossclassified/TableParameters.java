package dev.runoff.model.crossclassified;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Reports a fit's parameters in ter Berg's normalisation, whichever level the solver held fixed. */
final class TableParameters {
    private static final List<String> TERM_LABELS = List.of("origin", "development", "calendar");

    private final ContingencyTable table;
    private final RegressionFit fit;
    private final RegressionDesign design;
    private final String prefix;
    private final int[] liveColumns;

    TableParameters(ContingencyTable table, RegressionFit fit, String prefix) {
        this.table = table;
        this.fit = fit;
        this.design = fit.regression().design();
        this.prefix = prefix;
        this.liveColumns = IntStream.range(0, table.triangle().ages())
                .map(age -> design.parameter(TableTerms.COLUMNS, age))
                .filter(parameter -> fit.sign(parameter) != 0)
                .toArray();
    }

    void addTo(Findings findings) {
        Triangle triangle = table.triangle();
        boolean hasRows = table.terms().hasOriginEffects();
        double[] average = fit.newGradient();
        Arrays.stream(liveColumns).forEach(parameter -> average[parameter] = hasRows ? 1.0 / liveColumns.length : 0);
        Combination centre =
                combine(average, Vectors.sum(Vectors.of(average.length, k -> average[k] * fit.coefficient(k))));
        if (hasRows) {
            addEffects(findings, "origin", TableTerms.ROWS, triangle.originLabels(), centre, 1);
        } else {
            findings.add(Parameter.of(prefix + "trend", "origin", fit.coefficient(0), fit.covariance(0, 0)));
        }
        addEffects(findings, "development", TableTerms.COLUMNS, triangle.developmentLabels(), centre, -1);
        if (table.terms().hasCalendar()) {
            addCalendar(findings);
        }
        addShocks(findings);
        addSpreads(findings);
        if (fit.regression().method().isMultiplicative()) {
            addLevelsAndPattern(findings);
        }
    }

    /** A function of the parameters, with its variance and its covariance with each of them. */
    private record Combination(double value, double variance, double[] covariances) {}

    private Combination combine(double[] gradient, double value) {
        double[] covariances = new double[gradient.length];
        for (int k = 0; k < gradient.length; k++) {
            for (int parameter : liveColumns) {
                covariances[k] += gradient[parameter] * fit.covariance(k, parameter);
            }
        }
        return new Combination(value, Vectors.dot(gradient, covariances), covariances);
    }

    /** The variance of a coefficient plus {@code sign} times the combination. */
    private double varianceWith(int parameter, Combination other, double sign) {
        return fit.covariance(parameter, parameter) + 2 * sign * other.covariances()[parameter] + other.variance();
    }

    private void addEffects(
            Findings findings, String group, int term, List<String> labels, Combination centre, double sign) {
        double[] exposed = fit.regression().data().exposureByParameter(design);
        for (int level = 0; level < labels.size(); level++) {
            int parameter = design.parameter(term, level);
            double estimate = fit.sign(parameter) > 0
                            && (exposed[parameter] > 0 || design.term(term).prior() != null)
                    ? fit.coefficient(parameter) + sign * centre.value()
                    : Double.NaN;
            findings.add(
                    Parameter.of(prefix + group, labels.get(level), estimate, varianceWith(parameter, centre, sign)));
        }
    }

    private void addCalendar(Findings findings) {
        Triangle triangle = table.triangle();
        BitSet observed = new BitSet();
        Arrays.stream(design.term(TableTerms.DIAGONALS).levelOfCell())
                .filter(level -> level >= 0)
                .forEach(observed::set);
        for (int period = 0; period < triangle.extent().periods(); period++) {
            int parameter = design.parameter(TableTerms.DIAGONALS, period);
            String label = triangle.periodLabel(period);
            findings.add(
                    observed.get(period)
                            ? Parameter.of(
                                    prefix + "calendar",
                                    label,
                                    fit.sign(parameter) > 0 ? fit.coefficient(parameter) : Double.NaN,
                                    fit.covariance(parameter, parameter))
                            : Parameter.of(prefix + "calendar", label, 0));
        }
    }

    private void addShocks(Findings findings) {
        List<Integer> shocks = table.terms().shocks();
        for (int level = 0; level < shocks.size(); level++) {
            int parameter = design.parameter(table.terms().shockTerm(), level);
            findings.add(Parameter.of(
                    prefix + "shock",
                    table.triangle().periodLabel(shocks.get(level) - 1),
                    fit.sign(parameter) > 0 ? fit.coefficient(parameter) : Double.NaN,
                    fit.covariance(parameter, parameter)));
        }
    }

    private void addSpreads(Findings findings) {
        for (int term = 0; term < TERM_LABELS.size(); term++) {
            String label = TERM_LABELS.get(term);
            fit.spread(term)
                    .ifPresent(spread ->
                            findings.add(Parameter.of(prefix + "effect-sd", label, spread.sd(), spread.variance())));
        }
    }

    /** ρ and π with Σπ = 1 (ter Berg 2005, 4.1). */
    private void addLevelsAndPattern(Findings findings) {
        Triangle triangle = table.triangle();
        double total = Arrays.stream(liveColumns).mapToDouble(this::size).sum();
        double[] shares = fit.newGradient();
        Arrays.stream(liveColumns).forEach(parameter -> shares[parameter] = size(parameter) / total);
        Combination logTotal = combine(shares, Math.log(Math.abs(total)));
        for (int origin = 0; table.terms().hasOriginEffects() && origin < triangle.origins(); origin++) {
            double level = size(origin) * total;
            findings.add(Parameter.of(
                    prefix + "level",
                    triangle.originLabels().get(origin),
                    level,
                    level * level * varianceWith(origin, logTotal, 1)));
        }
        for (int age = 0; age < triangle.ages(); age++) {
            int parameter = design.parameter(TableTerms.COLUMNS, age);
            findings.add(Parameter.of(
                    prefix + "pattern",
                    triangle.developmentLabels().get(age),
                    shares[parameter],
                    shares[parameter] * shares[parameter] * varianceWith(parameter, logTotal, -1)));
        }
    }

    private double size(int parameter) {
        return fit.sign(parameter) * Math.exp(fit.coefficient(parameter));
    }
}
