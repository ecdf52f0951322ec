package dev.runoff.model.expectedloss;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;

/**
 * How much of each origin has emerged.
 *
 * @param shares the part of the ultimate that the pattern puts in each column, the tail last
 * @param knownShares the part that lies in each origin's known cells
 */
record EmergedShares(
        DevelopmentPattern pattern, double[] premiums, double[] latest, double[] shares, double[] knownShares) {

    static EmergedShares of(Triangle triangle, ChainLadder spec, String model, Options options, Findings findings) {
        double[] premiums = Exposure.premiums(triangle, model);
        DevelopmentPattern pattern = DevelopmentPattern.forPoisson(triangle, spec, options, findings);
        for (int age = triangle.ages() - 1; age >= 0; age--) {
            if (!(pattern.step(age).factor() > 0)) {
                throw Refusal.of(
                        ProblemCode.NO_FINITE_SOLUTION,
                        triangle.amounts().pointer(),
                        "the factor from " + triangle.describeAge(age) + " is "
                                + Words.rough(pattern.step(age).factor())
                                + ", so the pattern gives no share emerged: exclude the link"
                                + " ratios that cause it, or give that factor");
            }
        }
        double[] shares = Vectors.of(
                triangle.ages() + 1,
                age -> 1 / pattern.toUltimate(age) - (age == 0 ? 0 : 1 / pattern.toUltimate(age - 1)));
        double[] knownShares = Vectors.of(
                triangle.origins(),
                origin -> Vectors.sum(Vectors.of(
                        triangle.ages(), age -> triangle.amounts().isCounted(origin, age) ? shares[age] : 0)));
        return new EmergedShares(
                pattern, premiums, Vectors.of(triangle.origins(), triangle.amounts()::latest), shares, knownShares);
    }

    /** The same premiums under other factors, the tail last, and with other cumulatives at the last known columns. */
    EmergedShares resampled(double[] factors, double[] cumulatives) {
        double[] developed = Vectors.filled(factors.length + 1, 1);
        for (int age = factors.length - 1; age >= 0; age--) {
            developed[age] = developed[age + 1] / factors[age];
        }
        Layer amounts = pattern.triangle().amounts();
        return new EmergedShares(
                pattern,
                premiums,
                cumulatives,
                Vectors.of(developed.length, age -> developed[age] - (age == 0 ? 0 : developed[age - 1])),
                Vectors.of(
                        premiums.length,
                        origin -> amounts.lastKnown(origin) < 0 ? 0 : developed[amounts.lastKnown(origin)]));
    }
}
