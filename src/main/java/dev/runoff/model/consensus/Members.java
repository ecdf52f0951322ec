package dev.runoff.model.consensus;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ImpliedPremiums;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.PointForecast;
import dev.runoff.model.additive.AdditiveForecast;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The members' forecasts of one triangle, and all else that does not depend on the constants.
 *
 * @param payments the mean payment in every cell, the tail last, under each of {@code data}'s members in turn
 * @param volatility the additive method on the paid amounts, of which only the variance is used
 */
public record Members(
        Triangle triangle,
        AvailableData data,
        List<double[][]> payments,
        double[] tailTiming,
        AdditiveForecast volatility) {
    private static final double YEARLY_DECAY = 0.75;

    public static Members fit(Triangle triangle, Options options, Findings findings) {
        Warnings warnings = findings.warnings();
        boolean hasPremiums = UsableData.hasPremiums(triangle, warnings);
        Triangle priced = hasPremiums ? ImpliedPremiums.putIn(triangle, warnings) : triangle;
        DevelopmentPattern observed = MemberPatterns.observed(priced);
        DevelopmentPattern paid = MemberPatterns.forPaid(observed);
        List<double[][]> payments = new ArrayList<>();
        fitLayer(paid, hasPremiums).forEach(fit -> payments.add(fit.forecast().pointMeans()));
        double[] volumes = hasPremiums
                ? Vectors.of(requireNonNull(priced.spec().exposure()))
                : volumesFromUltimates(triangle, payments.get(0));

        DevelopmentPattern observedIncurred = UsableData.incurredPattern(priced, observed, warnings);
        double[] tailTiming = {};
        List<DevelopmentPattern> patterns = new ArrayList<>(List.of(paid));
        if (observedIncurred != null) {
            DevelopmentPattern incurred = MemberPatterns.forIncurred(observedIncurred, paid);
            patterns.add(incurred);
            int paidMembers = payments.size();
            for (Fit fit : fitLayer(incurred, hasPremiums)) {
                Forecast asPaid = Fitting.asPaid(triangle, incurred.triangle(), fit, Options.TOTALS)
                        .forecast();
                payments.add(asPaid.pointMeans());
                tailTiming = asPaid.tailTiming();
                // An origin with case reserves and no payments needs a premium on this layer alone.
                warnings.addAll(fit.findings().warnings().list().stream()
                        .filter(warning -> warning.is(DataCode.EXPOSURE_REPLACED))
                        .toList());
            }
            // Paid amounts say nothing of what lies beyond the last column, so their members borrow the tail.
            payments.subList(0, paidMembers).forEach(means -> copyTail(payments.get(payments.size() - 1), means));
        }
        ConsensusWarnings.ofPatterns(warnings, patterns, hasPremiums);
        if (options.wantsParts()) {
            addFactors(findings, "paid-factor", paid);
            if (observedIncurred != null) {
                addFactors(findings, "incurred-factor", patterns.get(1));
                addFactors(findings, "observed-incurred-factor", observedIncurred);
            }
        }
        countCells(findings, triangle, volumes);
        return new Members(
                triangle,
                AvailableData.of(observedIncurred != null, hasPremiums),
                payments,
                tailTiming,
                new AdditiveForecast(triangle, volumes, RatioAverage.VOLUME, null));
    }

    /** Each origin's reserve under one member. */
    double[] reserves(int member) {
        double[][] means = payments.get(member);
        return Vectors.of(means.length, origin -> {
            double reserve = 0;
            for (int age = triangle.firstFuture(origin); age < means[origin].length; age++) {
                reserve += means[origin][age];
            }
            return reserve;
        });
    }

    /** The chain ladder on the pattern's layer, and then Cape Cod if there are premiums. */
    private static List<Fit> fitLayer(DevelopmentPattern pattern, boolean hasPremiums) {
        Triangle layer = pattern.triangle();
        Findings unreported = new Findings(layer);
        double[][] developed =
                ProjectedOrigins.of(pattern, unreported.warnings()).increments();
        Fit chainLadder = new Fit(new PointForecast(developed, pattern.tailTiming()), unreported);
        if (!hasPremiums) {
            return List.of(chainLadder);
        }
        double decay = Math.pow(YEARLY_DECAY, layer.extent().originMonths() / 12.0);
        return List.of(chainLadder, Fitting.fit(layer, new CapeCod(decay, 0.0, pattern.spec(), null), Options.TOTALS));
    }

    /** An origin whose ultimate is not positive still varies, and takes the others' mean volume unless it is empty. */
    private static double[] volumesFromUltimates(Triangle triangle, double[][] increments) {
        double[] ultimates = Vectors.of(increments.length, origin -> Vectors.sum(increments[origin]));
        double usual = Arrays.stream(ultimates)
                .map(Math::abs)
                .filter(size -> size > 0)
                .average()
                .orElse(0);
        return Vectors.of(ultimates.length, origin -> {
            if (ultimates[origin] > 0) {
                return ultimates[origin];
            }
            return triangle.amounts().hasAmount(origin) ? usual : 0;
        });
    }

    /** The counts of the additive method, on whose residuals a portfolio estimates its correlations. */
    private static void countCells(Findings findings, Triangle triangle, double[] volumes) {
        int cells = 0;
        int columns = 0;
        for (int age = 0; age < triangle.ages(); age++) {
            int before = cells;
            for (int origin = 0; origin < volumes.length; origin++) {
                cells += volumes[origin] > 0 && triangle.amounts().isObserved(origin, age) ? 1 : 0;
            }
            columns += cells > before ? 1 : 0;
        }
        findings.diagnostics().counts(cells, columns);
    }

    private static void copyTail(double[][] from, double[][] to) {
        for (int origin = 0; origin < to.length; origin++) {
            int tail = to[origin].length - 1;
            to[origin][tail] = from[origin][tail];
        }
    }

    private static void addFactors(Findings findings, String group, DevelopmentPattern pattern) {
        List<String> labels = pattern.triangle().developmentLabels();
        for (int age = 0; age < labels.size() - 1; age++) {
            findings.add(Parameter.of(group, labels.get(age), pattern.step(age).factor()));
        }
    }
}
