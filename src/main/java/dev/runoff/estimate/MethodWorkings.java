package dev.runoff.estimate;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.IncurredProjection;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook shows of a fit and an answer leaves out.
 *
 * @param fitted the triangle that the model saw: after adjustments, and with its own layer selected
 * @param linkRatios null unless a spreadsheet can work the model out
 * @param lossRatios the expected one of each origin, if the model has them
 * @param unpaidShares for a fit to incurred: the share of the unpaid amount that outlasts each column
 */
public record MethodWorkings(
        PaymentForecast forecast,
        Triangle fitted,
        @Nullable LinkRatios linkRatios,
        double[] lossRatios,
        List<Double> unpaidShares,
        double[] tailTiming) {

    /** The selections of a model that a spreadsheet can work out; null for any other. */
    public static @Nullable ChainLadder patternOf(ModelSpec model) {
        return model instanceof Patterned patterned && model.runs() == 0 ? patterned.pattern() : null;
    }

    public static MethodWorkings of(ModelSpec model, Fit fit, PaymentForecast forecast) {
        Findings findings = fit.findings();
        boolean live = patternOf(model) != null;
        double[] tailTiming = fit.forecast().tailTiming();
        return new MethodWorkings(
                forecast,
                live ? findings.triangle() : forecast.triangle(),
                live ? findings.section(LinkRatios.class).orElse(null) : null,
                findings.parameters().stream()
                        .filter(parameter -> parameter.group().equals("loss-ratio"))
                        .mapToDouble(parameter -> requireNonNullElse(parameter.estimate(), Double.NaN))
                        .toArray(),
                findings.section(IncurredProjection.class)
                        .map(IncurredProjection::unpaidShares)
                        .orElse(List.of()),
                tailTiming.length == 0 ? new double[] {1} : tailTiming);
    }

    public double payment(int origin, int period) {
        return period < forecast.payments()[origin].length ? forecast.payments()[origin][period] : 0;
    }
}
