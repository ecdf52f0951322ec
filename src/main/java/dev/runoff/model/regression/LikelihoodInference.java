package dev.runoff.model.regression;

import dev.runoff.findings.HypothesisTest;
import dev.runoff.problem.Refusal;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/** Likelihoods and tests of a regression. */
public final class LikelihoodInference {
    private LikelihoodInference() {}

    /** The maximised log-likelihood of the amounts; NaN for a criterion that has no density. */
    public static double logLikelihood(RegressionFit fit) {
        FittingMethod method = fit.regression().method();
        if (fit.degreesOfFreedom() <= 0) {
            return Double.NaN;
        }
        if (method.isGamma()) {
            return GammaShape.logLikelihood(fit);
        }
        if (method.isNormal()) {
            return normalKernel(fit) - fit.total(cell -> Math.log(cell.exposure())) / 2;
        }
        return switch (method.criterion()) {
            case LOG_LEAST_SQUARES ->
                normalKernel(fit) + fit.total(cell -> Math.log(cell.exposure()) / 2 - Math.log(cell.amount()));
            case INVERSE_GAUSSIAN ->
                normalKernel(fit)
                        + fit.total(cell -> Math.log(cell.exposure() * cell.mean()) - 3 * Math.log(cell.amount())) / 2;
            default -> Double.NaN;
        };
    }

    /**
     * Whether a term's effects are needed: a likelihood-ratio test under gamma, and otherwise an F test of the
     * deviance. Absent if the model cannot be fitted without them, or has nothing left to test with.
     */
    public static Optional<HypothesisTest> testTerm(RegressionFit fit, int term) {
        RegressionFit reduced;
        try {
            reduced = fit.regression().without(term).fit();
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            return Optional.empty();
        }
        int freedom = estimated(fit) - estimated(reduced);
        boolean gamma = fit.regression().method().isGamma();
        double statistic = Math.max(
                0,
                gamma
                        ? 2 * (logLikelihood(fit) - logLikelihood(reduced))
                        : (reduced.deviance() - fit.deviance()) / freedom / fit.dispersion());
        if (freedom <= 0 || !Double.isFinite(statistic)) {
            return Optional.empty();
        }
        double pValue = gamma
                ? ChiSquaredDistribution.of(freedom).survivalProbability(statistic)
                : FDistribution.of(freedom, fit.degreesOfFreedom()).survivalProbability(statistic);
        return Optional.of(
                new HypothesisTest(fit.regression().design().term(term).name(), statistic, freedom, pValue));
    }

    /** A level with mean 0 leaves q, but it is still an effect that the data chose. */
    private static int estimated(RegressionFit fit) {
        return fit.parameterCount() + fit.levelsWithSign(0).size();
    }

    private static double normalKernel(RegressionFit fit) {
        int count = fit.observations().size();
        return -count * (Math.log(2 * Math.PI * fit.deviance() / count) + 1) / 2;
    }
}
