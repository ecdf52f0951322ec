package dev.runoff.estimate;

import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fits models, and turns their forecasts into estimates. */
public final class Estimator {

    private final String version;
    private final FitObserver observer;
    private final boolean keepsWorkings;

    public Estimator(String version, FitObserver observer) {
        this(version, observer, false);
    }

    private Estimator(String version, FitObserver observer, boolean keepsWorkings) {
        this.version = version;
        this.observer = observer;
        this.keepsWorkings = keepsWorkings;
    }

    /** An estimator whose answers also hold what a workbook needs, so that writing it fits nothing. */
    public Estimator keepingWorkings() {
        return new Estimator(version, observer, true);
    }

    public Estimator withoutWorkings() {
        return new Estimator(version, observer);
    }

    public boolean keepsWorkings() {
        return keepsWorkings;
    }

    public String version() {
        return version;
    }

    /** What one estimate costs: the model's own work, and the sums, matrices and quantiles of every model. */
    public static Cost cost(Extent extent, ModelSpec model, Options options) {
        double cellBytes = options.wantsMatrices() ? 250 : 150;
        double rows =
                extent.periods() + extent.origins() * (4.0 + options.levels().size());
        return Fitting.cost(extent, model, options)
                .plus(new Cost(200 * extent.cells() + 500 * rows, cellBytes * extent.cells() + 150 * rows));
    }

    public Estimate estimate(Triangle triangle, ModelSpec model, Options options) {
        return fit(triangle, model, options, fit -> report(triangle, model, options, fit));
    }

    /** Fits the model and hands the fit to {@code use}, which the observer counts as part of it. */
    public <T> T fit(Triangle triangle, ModelSpec model, Options options, Function<Fit, T> use) {
        long start = System.nanoTime();
        String outcome = ProblemCode.INTERNAL_ERROR.label();
        try {
            Deadline.check();
            T result = use.apply(Fitting.fit(triangle, model, options));
            outcome = "estimate";
            return result;
        } catch (Refusal refusal) {
            outcome = refusal.code().label();
            throw refusal;
        } finally {
            observer.ended(model.type(), outcome, System.nanoTime() - start);
        }
    }

    /** The estimate for a fit that was made with the same arguments. */
    public Estimate report(Triangle triangle, ModelSpec model, Options options, Fit fit) {
        ReserveSums reserveSums = new ReserveSums(triangle, fit.forecast());
        boolean parts = options.wantsParts();
        int shownOrigins = parts ? triangle.origins() : 0;
        List<CellSum> sums = new ArrayList<>(List.of(reserveSums.total()));
        for (int origin = 0; origin < shownOrigins; origin++) {
            sums.add(reserveSums.origin(origin));
        }
        sums.addAll(parts ? reserveSums.calendar() : List.of());
        int calendarEnd = sums.size();
        List<Double> spotRates = options.discountRates();
        if (spotRates != null) {
            sums.add(reserveSums.discounted(spotRates));
            sums.addAll(parts ? reserveSums.discountedOrigins(spotRates) : List.of());
        }
        Forecast.Projection projection = requireFinite(triangle, fit.forecast().project(sums));
        List<Outcome> outcomes = projection.outcomes();

        List<ValuationPosition> positions = ValuationPosition.ofOrigins(triangle, projection.means());
        ValuationPosition total = positions.stream().reduce(ValuationPosition.NOTHING, ValuationPosition::plus);
        List<Reserve> origins = new ArrayList<>(shownOrigins);
        for (int origin = 0; origin < shownOrigins; origin++) {
            origins.add(Reserve.of(
                    triangle.originLabels().get(origin),
                    positions.get(origin),
                    outcomes.get(1 + origin),
                    options.levels()));
        }
        Findings findings = fit.findings();
        LayoutWarnings.addTo(findings.warnings(), triangle);
        LabelWarnings.addTo(findings.warnings(), triangle.spec());
        CaseReserveWarnings.addTo(findings.warnings(), triangle, positions);
        CaseReserveWarnings.addIfUncovered(
                findings.warnings(), total, outcomes.get(0).mean());
        ReserveWarnings.aboutTail(findings.warnings(), triangle, fit.forecast());
        ReserveWarnings.addTo(findings.warnings(), triangle, outcomes);
        ReserveWarnings.aboutRates(findings.warnings(), spotRates);
        return new Estimate(
                model.shown(),
                version,
                Reserve.of(null, total, outcomes.get(0), options.levels()),
                origins,
                calendar(triangle, outcomes.subList(1 + shownOrigins, calendarEnd)),
                spotRates == null
                        ? null
                        : Discounted.of(
                                outcomes.get(calendarEnd),
                                options.levels(),
                                triangle.originLabels(),
                                outcomes.subList(calendarEnd + 1, outcomes.size())),
                options.wantsMatrices() ? Completion.of(triangle, triangle.amounts(), projection.means()) : null,
                parts ? findings.parameters() : List.of(),
                parts
                        ? findings.diagnostics().build(options.wantsMatrices())
                        : findings.diagnostics().buildFigures(),
                findings.warnings().list(),
                parts ? findings.sections() : Map.of(),
                keepsWorkings && options.wantsMatrices() && MethodWorkings.patternOf(model.shown()) != null
                        ? MethodWorkings.of(
                                model.shown(), fit, PaymentForecast.of(triangle, fit.forecast(), projection.means()))
                        : null);
    }

    /** Refuses a projection that has left the range of numbers, so that no such figure reaches an answer. */
    public static Forecast.Projection requireFinite(Triangle triangle, Forecast.Projection projection) {
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (!Double.isFinite(Vectors.sum(projection.means()[origin]))) {
                throw outOfRange("/triangle/values/" + origin, "the forecast of " + triangle.describeOrigin(origin));
            }
        }
        for (Outcome outcome : projection.outcomes()) {
            if (!Double.isFinite(outcome.mean())) {
                throw outOfRange("/triangle/values", "the reserve");
            }
        }
        return projection;
    }

    private static Refusal outOfRange(String pointer, String subject) {
        return Refusal.of(
                ProblemCode.NO_FINITE_SOLUTION,
                pointer,
                subject
                        + " is beyond the range of numbers: check for extreme amounts"
                        + " or settings, or use another model");
    }

    /** The outcomes of {@link ReserveSums#calendar} as cash flows. */
    public static List<CashFlow> calendar(Triangle triangle, List<Outcome> outcomes) {
        List<CashFlow> calendar = new ArrayList<>(outcomes.size());
        for (int period = 1; period <= outcomes.size(); period++) {
            Outcome outcome = outcomes.get(period - 1);
            calendar.add(new CashFlow(
                    period,
                    period * triangle.developmentMonths(),
                    triangle.endOfPeriod(triangle.valuation() + period),
                    outcome.mean(),
                    Figures.error(outcome.variance().total())));
        }
        return calendar;
    }
}
