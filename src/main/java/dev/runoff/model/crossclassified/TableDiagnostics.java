package dev.runoff.model.crossclassified;

import dev.runoff.findings.DiagnosticsBuilder;
import dev.runoff.findings.Findings;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.LikelihoodInference;
import dev.runoff.model.regression.RegressionFit;

/** The diagnostics of a regression on a triangle. */
final class TableDiagnostics {
    private TableDiagnostics() {}

    static void addTo(Findings findings, ContingencyTable table, RegressionFit fit) {
        DiagnosticsBuilder diagnostics = findings.diagnostics();
        int count = fit.observations().size();
        diagnostics.counts(count, fit.parameterCount());
        diagnostics.dispersion(fit.dispersion());
        diagnostics.deviance(fit.deviance());
        diagnostics.logLikelihood(LikelihoodInference.logLikelihood(fit));
        diagnostics.calibrationFactor(fit.calibrationFactor());
        FittingMethod method = fit.regression().method();
        if (method.criterion() == Criterion.INVERSE_GAUSSIAN && fit.degreesOfFreedom() > 0) {
            diagnostics.inverseGaussianShape(count / fit.deviance());
        } else if (method.criterion() == Criterion.LOG_LEAST_SQUARES) {
            diagnostics.lognormalFactors(Math.exp(fit.pearson() / count / 2), Math.exp(fit.dispersion() / 2));
        }
        double scale = Math.sqrt(fit.dispersion());
        for (RegressionFit.Fitted cell : fit.observations()) {
            diagnostics.cell(table.origin(cell.cell()), table.age(cell.cell()), cell.mean(), cell.residual() / scale);
        }
    }
}
