package dev.runoff.model.paidincurred;

import java.util.List;
import java.util.function.Function;

/** The normal distribution of some cells' sum before conditioning, with its derivatives. */
record Law(double mean, double variance, Slopes ofMean, Slopes ofVariance) {

    /** That of the sum of independent parts, each with its sign. */
    static Law ofSigned(List<Run> runs, Function<Run, Law> lawOfRun) {
        double mean = 0;
        double variance = 0;
        Slopes ofMean = new Slopes();
        Slopes ofVariance = new Slopes();
        for (Run run : runs) {
            Law part = lawOfRun.apply(run);
            mean += run.sign() * part.mean;
            variance += part.variance;
            ofMean.addAll(part.ofMean, run.sign());
            ofVariance.addAll(part.ofVariance, 1);
        }
        return new Law(mean, variance, ofMean, ofVariance);
    }
}
