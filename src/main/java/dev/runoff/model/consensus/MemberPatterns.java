package dev.runoff.model.consensus;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Selects the development factors that the members use. */
final class MemberPatterns {
    static final double LOWEST_FACTOR = 0.2;

    static final double RECENCY = 0.7;

    private static final ChainLadder RECENT = ChainLadder.PLAIN.withRecency(RECENCY);

    /** Case reserves are strengthened or weakened for a few years on end, so their latest movements say the most. */
    private static final ChainLadder LATEST = ChainLadder.PLAIN.withRecency(0.4);

    /** It lets a clear incurred movement stand where nothing is being paid. Beyond a doubling, more proves no more. */
    private static final double OWN_MOVEMENT_SHARE = 0.5;

    /** The shorter memory of {@link #LATEST} makes more movements look clear that are not. */
    private static final double ADAPTIVE_OWN_MOVEMENT_SHARE = 0.25;

    private MemberPatterns() {}

    /** The averages that favour recent years, as the data have them. */
    static DevelopmentPattern observed(Triangle layer) {
        return fit(layer, RECENT);
    }

    static DevelopmentPattern observedLately(Triangle layer) {
        return fit(layer, LATEST);
    }

    static DevelopmentPattern forPaid(DevelopmentPattern observed) {
        return selecting(observed, age -> observed.step(age).factor());
    }

    /**
     * Each incurred factor is drawn towards 1 by credibility. Late incurred movements are mostly noise that does not
     * repeat, and they act on the whole incurred amount, which by then is many times the reserve.
     */
    static DevelopmentPattern forIncurred(DevelopmentPattern observed, DevelopmentPattern paid, boolean adaptive) {
        double ownShare = adaptive ? ADAPTIVE_OWN_MOVEMENT_SHARE : OWN_MOVEMENT_SHARE;
        int mostRatios = Math.max(1, mostRatios(observed));
        return selecting(observed, age -> {
            DevelopmentStep step = observed.step(age);
            double movement = step.factor() - 1;
            double plausible = Math.hypot(paid.step(age).factor() - 1, ownShare * Math.min(Math.abs(movement), 1))
                    * step.origins().length
                    / mostRatios;
            // A shorter step shrinks the movement's square faster than its variance, so the two are compared by the
            // year.
            double noise = step.factorVariance() * observed.triangle().developmentMonths() / 12;
            return noise > 0 ? 1 + movement / (1 + noise / (plausible * plausible)) : step.factor();
        });
    }

    private static int mostRatios(DevelopmentPattern pattern) {
        int most = 0;
        for (int age = 0; age < pattern.triangle().ages() - 1; age++) {
            most = Math.max(most, pattern.step(age).origins().length);
        }
        return most;
    }

    private static DevelopmentPattern selecting(DevelopmentPattern observed, IntToDoubleFunction factor) {
        List<@Nullable Double> factors = new ArrayList<>();
        boolean changed = false;
        for (int age = 0; age < observed.triangle().ages() - 1; age++) {
            double selected = Math.max(LOWEST_FACTOR, factor.applyAsDouble(age));
            changed |= selected != observed.step(age).factor();
            factors.add(selected);
        }
        return changed ? fit(observed.triangle(), observed.spec().withFactors(factors)) : observed;
    }

    private static DevelopmentPattern fit(Triangle layer, ChainLadder spec) {
        return DevelopmentPattern.of(layer, spec, "/model", Options.TOTALS, new Findings(layer));
    }
}
