package dev.runoff.model.consensus;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ImpliedPremiums;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.PointForecast;
import dev.runoff.model.additive.AdditiveForecast;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.model.expectedloss.BornhuetterFerguson;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members' forecasts of one triangle, and all else that does not depend on the values of the constants. */
public final class Members {
    private static final double YEARLY_DECAY = 0.75;

    private final Triangle triangle;
    private final AvailableData data;
    private final boolean adaptive;
    private final TrackRecord record;
    private final List<double[][]> payments = new ArrayList<>();
    private final List<double[]> expectedUltimates = new ArrayList<>();
    private final AdditiveForecast volatility;
    private double[] tailTiming = {};

    public Members(UsableData usable, boolean adaptive, Options options, Findings findings) {
        this.triangle = usable.triangle();
        this.data = usable.kind();
        this.adaptive = adaptive;
        DevelopmentPattern paid = MemberPatterns.forPaid(usable.paid());
        double[] premiums = usable.hasPremiums() ? premiums(paid.triangle()) : null;
        this.record = adaptive ? TrackRecord.of(paid, volume(premiums, usable.incurred())) : TrackRecord.NONE;
        List<Parameter> parameters = new ArrayList<>(factors("paid-factor", paid));
        fitLayer(paid, "paid", findings.warnings(), parameters).forEach(fit -> add(fit.forecast(), fit.forecast()));
        double[] volumes = premiums != null ? premiums : volumesFromUltimates(triangle, payments.get(0));
        this.volatility = new AdditiveForecast(triangle, volumes, RatioAverage.VOLUME, null);

        List<DevelopmentPattern> patterns = new ArrayList<>(List.of(paid));
        DevelopmentPattern observed = usable.incurred();
        if (observed != null) {
            observed = adaptive ? MemberPatterns.observedLately(observed.triangle()) : observed;
            DevelopmentPattern incurred = MemberPatterns.forIncurred(observed, paid, adaptive);
            patterns.add(incurred);
            parameters.addAll(factors("incurred-factor", incurred));
            parameters.addAll(factors("observed-incurred-factor", observed));
            addIncurred(fitLayer(incurred, "incurred", findings.warnings(), parameters), incurred.triangle());
        }
        ConsensusWarnings.ofPatterns(findings.warnings(), patterns, usable.hasPremiums());
        if (options.wantsParts()) {
            parameters.forEach(findings::add);
        }
        countCells(findings, triangle, volumes);
    }

    public Triangle triangle() {
        return triangle;
    }

    AvailableData data() {
        return data;
    }

    TrackRecord record() {
        return record;
    }

    /** The mean payment in every cell, the tail last, under each of the members in turn. */
    List<double[][]> payments() {
        return payments;
    }

    /** What each member expects of each origin, whatever that origin's own amounts add to it. */
    List<double[]> expectedUltimates() {
        return expectedUltimates;
    }

    double[] tailTiming() {
        return tailTiming;
    }

    /** The additive method on the paid amounts, of which only the variance is used. */
    AdditiveForecast volatility() {
        return volatility;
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

    private void add(Forecast onLayer, Forecast asPaid) {
        double[][] means = onLayer.pointMeans();
        expectedUltimates.add(Vectors.of(means.length, origin -> Vectors.sum(means[origin])));
        payments.add(asPaid.pointMeans());
        tailTiming = asPaid.tailTiming();
    }

    private void addIncurred(List<Fit> fits, Triangle incurred) {
        int paidMembers = payments.size();
        for (Fit fit : fits) {
            add(
                    fit.forecast(),
                    Fitting.asPaid(triangle, incurred, fit, Options.TOTALS).forecast());
        }
        for (int member = 0; member < paidMembers; member++) {
            borrow(member, payments.size() - 1);
        }
    }

    /**
     * Payments say nothing of what lies beyond the last column, and little of an origin that has just begun. So a paid
     * member takes its tail from an incurred one, and follows it in each origin by the share that is not yet earned.
     */
    private void borrow(int member, int lender) {
        double[] expected = expectedUltimates.get(member);
        for (int origin = 0; origin < expected.length; origin++) {
            double[] own = payments.get(member)[origin];
            double[] lent = payments.get(lender)[origin];
            own[triangle.ages()] = lent[triangle.ages()];
            expected[origin] += own[triangle.ages()];
            double share = adaptive ? triangle.unearnedShare(origin) : 0;
            for (int age = 0; share > 0 && age < triangle.ages(); age++) {
                own[age] += share * (lent[age] - own[age]);
            }
            expected[origin] += share * (expectedUltimates.get(lender)[origin] - expected[origin]);
        }
    }

    /** The chain ladder on the pattern's layer, and then Cape Cod if there are premiums. */
    private List<Fit> fitLayer(DevelopmentPattern pattern, String name, Warnings warnings, List<Parameter> parameters) {
        Findings unreported = new Findings(pattern.triangle());
        double[][] developed =
                ProjectedOrigins.of(pattern, unreported.warnings()).increments();
        Fit chainLadder = new Fit(new PointForecast(developed, pattern.tailTiming()), unreported);
        if (!data.members().contains(Member.PAID_CAPE_COD)) {
            return List.of(chainLadder);
        }
        // An origin with case reserves and no payments needs a premium on the incurred layer alone.
        Triangle layer = ImpliedPremiums.putIn(pattern.triangle(), warnings);
        List<Double> ratios = adaptive ? CredibleLossRatios.of(pattern, developed, premiums(layer), record) : null;
        ModelSpec capeCod;
        if (ratios == null) {
            double decay = Math.pow(YEARLY_DECAY, layer.extent().originMonths() / 12.0);
            capeCod = new CapeCod(decay, 0.0, pattern.spec(), null);
        } else {
            capeCod = new BornhuetterFerguson(null, ratios, null, 1, pattern.spec(), null);
            for (int origin = 0; origin < ratios.size(); origin++) {
                parameters.add(
                        Parameter.of(name + "-loss-ratio", layer.originLabels().get(origin), ratios.get(origin)));
            }
        }
        return List.of(chainLadder, Fitting.fit(layer, capeCod, Options.TOTALS));
    }

    private static TrackRecord.@Nullable Volume volume(
            double @Nullable [] premiums, @Nullable DevelopmentPattern incurred) {
        if (premiums != null) {
            return (origin, age) -> premiums[origin];
        }
        return incurred == null ? null : incurred.triangle().amounts()::cumulative;
    }

    private static double[] premiums(Triangle priced) {
        return Vectors.of(requireNonNull(priced.spec().exposure()));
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

    private static List<Parameter> factors(String group, DevelopmentPattern pattern) {
        List<String> labels = pattern.triangle().developmentLabels();
        return IntStream.range(0, labels.size() - 1)
                .mapToObj(age ->
                        Parameter.of(group, labels.get(age), pattern.step(age).factor()))
                .toList();
    }
}
