package dev.runoff.review.select;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.Adjusted;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.estimate.PaymentForecast;
import dev.runoff.estimate.ReserveWarnings;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.BlendMember;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Refusal;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Triangle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits methods to one triangle, each distinct one once. It is used by one thread. */
public final class MethodFits {
    private static final Options WITH_LINK_RATIOS = new Options(List.of(), null, Detail.FULL);

    private final Triangle triangle;
    private final Estimator estimator;
    private final Map<Settings, FittedMethod> fitted = new HashMap<>();

    private record Settings(ModelSpec model, List<Adjustment> adjustments) {}

    /** A fit, with the outcomes of the sums that were asked of it. */
    public record FittedMethod(
            PaymentForecast forecast,
            List<BlendMember> members,
            List<Outcome> outcomes,
            List<Warning> warnings,
            @Nullable MethodWorkings workings) {}

    public MethodFits(Triangle triangle, Estimator estimator) {
        this.triangle = triangle;
        this.estimator = estimator;
    }

    public Triangle triangle() {
        return triangle;
    }

    public FittedMethod of(SegmentPlan plan, int method) {
        try {
            MethodSpec spec = plan.pooled(method);
            Settings settings = new Settings(spec.model(), requireNonNullElse(spec.adjustments(), List.of()));
            FittedMethod known = fitted.get(settings);
            // A simulation needs a sum to run for. A closed form has its means without one.
            return known != null
                    ? known
                    : project(
                            settings,
                            Options.TOTALS,
                            fit -> spec.model().runs() > 0
                                    ? List.of(new ReserveSums(triangle, fit.forecast()).total())
                                    : List.of());
        } catch (Refusal refusal) {
            throw plan.aboutMethod(method, refusal);
        }
    }

    /** Fits the model for these sums. A method with the same model then takes its means from this fit. */
    public FittedMethod project(ModelSpec model, Options options, Function<Fit, List<CellSum>> wanted) {
        return project(new Settings(model, List.of()), options, wanted);
    }

    private FittedMethod project(Settings settings, Options least, Function<Fit, List<CellSum>> wanted) {
        Options options = estimator.keepsWorkings() && MethodWorkings.patternOf(settings.model()) != null
                ? WITH_LINK_RATIOS
                : least;
        FittedMethod result =
                estimator.fit(triangle, Adjusted.of(settings.model(), settings.adjustments()), options, fit -> {
                    Forecast.Projection projection =
                            Estimator.requireFinite(triangle, fit.forecast().project(wanted.apply(fit)));
                    Warnings warnings = fit.findings().warnings();
                    ReserveWarnings.aboutTail(warnings, triangle, fit.forecast());
                    PaymentForecast forecast = PaymentForecast.of(triangle, fit.forecast(), projection.means());
                    return new FittedMethod(
                            forecast,
                            fit.forecast().members(),
                            projection.outcomes(),
                            warnings.list(),
                            estimator.keepsWorkings() ? MethodWorkings.of(settings.model(), fit, forecast) : null);
                });
        fitted.put(settings, result);
        return result;
    }

    /** The plan's selection. It is refused if a method that has weight is. */
    public SelectedUltimates select(SegmentPlan plan) {
        List<OriginChoice> choices = OriginChoice.allOf(plan, triangle.originLabels());
        Map<String, PaymentForecast> weighted = new LinkedHashMap<>();
        for (int method = 0; method < plan.methods().size(); method++) {
            String name = plan.methods().get(method).name();
            if (OriginChoice.anyWeighs(choices, name)) {
                weighted.put(name, of(plan, method).forecast());
            }
        }
        return SelectedUltimates.of(triangle, choices, weighted);
    }
}
