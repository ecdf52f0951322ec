package dev.runoff.model.regression;

import dev.runoff.findings.HypothesisTest;
import dev.runoff.problem.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/** Likelihoods and tests of a regression. */
public final class LikelihoodInference {
    private LikelihoodInference() {}

    /** The maximised log-likelihood of the amounts; NaN for a criterion that has no density, and under penalties. */
    public static double logLikelihood(RegressionFit fit) {
        FittingMethod method = fit.regression().method();
        if (fit.degreesOfFreedom() <= 0 || fit.regression().design().isPenalised()) {
            return Double.NaN;
        }
        if (method.isGamma()) {
            return GammaShape.logLikelihood(fit);
        }
        if (method.isNormal()) {
            return normalKernel(fit) - fit.total(cell -> Math.log(cell.variance())) / 2;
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
     * deviance. Absent if the model cannot be fitted without them, has nothing left to test with, or is penalised.
     */
    public static Optional<HypothesisTest> testTerm(RegressionFit fit, int term) {
        if (fit.regression().design().isPenalised()) {
            return Optional.empty();
        }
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

    /** The tests of all terms that have one. */
    public static List<HypothesisTest> testTerms(RegressionFit fit) {
        return IntStream.range(0, fit.regression().design().terms())
                .mapToObj(term -> testTerm(fit, term))
                .flatMap(Optional::stream)
                .toList();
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
