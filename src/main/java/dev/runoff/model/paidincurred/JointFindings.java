package dev.runoff.model.paidincurred;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;

/** The parameters, residuals and warnings of a fit. */
final class JointFindings {
    /** An amount below this share of the payments, past or future, is not worth a warning. */
    private static final double NEGLIGIBLE = 0.005;

    private final JointForecast forecast;
    private final JointParameters point;
    private final Triangle triangle;
    private final Findings findings;
    private final NormalSum term = new NormalSum();

    JointFindings(JointForecast forecast, Findings findings) {
        this.forecast = forecast;
        this.point = forecast.solution().point();
        this.triangle = point.book().triangle();
        this.findings = findings;
    }

    void report(Options options) {
        findings.diagnostics().counts(point.book().observations(), forecast.meanParameters());
        findings.diagnostics().logLikelihood(forecast.solution().logLikelihood());
        ReserveSums sums = new ReserveSums(triangle, forecast);
        warnOfExcess(sums.total().of(forecast.means()));
        warnOfRecoveries(sums.calendar());
        if (options.wantsParts()) {
            int origins = point.book().origins().size();
            double[] levelVariances = variances(point.level(0), origins);
            for (int position = 0; position < origins; position++) {
                reportOrigin(position, levelVariances[position]);
            }
            reportLayer(CellRun.PAID, "paid");
            reportLayer(CellRun.INCURRED, "incurred");
        }
    }

    private void warnOfExcess(double reserve) {
        double simple = point.first().highestSimpleReserve();
        if (reserve > 2 * Math.max(0, simple) + NEGLIGIBLE * triangle.amounts().size()) {
            findings.warn(
                    ModelCode.ABOVE_CHAIN_LADDERS,
                    "The reserve is " + Words.rough(reserve) + ", where the case reserves and the chain ladders"
                            + " on paid and on incurred give at most " + Words.rough(simple) + ". A few"
                            + " irregular cells drive it: check them, and compare chain-ladder on each layer.");
        }
    }

    private void warnOfRecoveries(List<CellSum> calendar) {
        List<String> negative = new ArrayList<>();
        double recoveries = 0;
        double payments = 0;
        for (int period = 0; period < calendar.size(); period++) {
            double flow = calendar.get(period).of(forecast.means());
            if (flow < 0) {
                negative.add(Integer.toString(period + 1));
            }
            recoveries += Math.max(0, -flow);
            payments += Math.max(0, flow);
        }
        if (recoveries
                > NEGLIGIBLE
                        * Math.max(payments, NEGLIGIBLE * triangle.amounts().size())) {
            findings.warn(
                    ModelCode.NEGATIVE_CASH_FLOWS,
                    negative,
                    "The cash flows of future periods {} are negative, because amounts fell at late ages or"
                            + " the case reserves are low for the payments to come. Unless you expect"
                            + " recoveries, compare them with those of chain-ladder.");
        }
    }

    private void reportOrigin(int position, double logLevelVariance) {
        PairedLayers.Origin origin = point.book().origins().get(position);
        double level = Math.exp(point.value(point.level(position)));
        findings.add(Parameter.of(
                "level",
                triangle.originLabels().get(origin.index()),
                level,
                forecast.widening() * level * level * logLevelVariance));
        double total = point.totalGap(position, term).variance();
        for (CellRun run : origin.known()) {
            if (run.layer() == CellRun.PAID) {
                point.run(position, run, term);
                double spread = Math.sqrt(forecast.widening() * term.variance() * (1 - term.variance() / total));
                findings.diagnostics()
                        .cell(origin.index(), run.to(), term.mean(), (run.amount() - term.mean()) / spread);
            }
        }
    }

    private void reportLayer(int layer, String name) {
        double[] variances = forecast.solution().information().inverseQuadratics(triangle.ages() + 1 - layer, age -> {
            double[] gradient = new double[point.size()];
            point.pattern(layer, age, term).ofMean().addTo(gradient, 1);
            return gradient;
        });
        for (int age = 0; age < variances.length; age++) {
            findings.add(Parameter.of(
                    name + "-pattern",
                    label(age),
                    point.pattern(layer, age, term).mean(),
                    forecast.widening() * variances[age]));
        }
        int parameter = point.scale(layer);
        double scale = forecast.widening() * Math.exp(point.value(parameter));
        double decay = point.decay(layer);
        double[] ofLogs = variances(parameter, 2);
        findings.add(Parameter.of(name + "-variance", "scale", scale, scale * scale * ofLogs[0]));
        findings.add(
                Parameter.of(name + "-variance", "decay", decay, Math.pow(decay / triangle.ages(), 2) * ofLogs[1]));
    }

    private double[] variances(int firstParameter, int count) {
        return forecast.solution().information().inverseQuadratics(count, k -> {
            double[] unit = new double[point.size()];
            unit[firstParameter + k] = 1;
            return unit;
        });
    }

    private String label(int age) {
        return age < triangle.ages() ? triangle.developmentLabels().get(age) : "tail";
    }
}
