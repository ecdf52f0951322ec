package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Penalised quasi-likelihood for a multiplicative model with random terms (ter Berg 2005, sections 9.3 and 9.4). It
 * alternates between a fit under given penalties and the strengths that this fit suggests.
 */
final class PenalisedSolver {
    private static final int MOST_ROUNDS = 60;

    /** In log λ. The data fix an estimated strength far more loosely than this. */
    private static final double ESTIMATED_TOLERANCE = 0.01;

    private static final double GIVEN_TOLERANCE = 1e-8;
    /** A strength stays within this factor of an average observation's information. */
    private static final double STRENGTH_RANGE = 1e6;

    private final RateRegression regression;
    private final RegressionDesign design;
    private final ObservedCells live;
    private final FreeParameters freedom;
    private final CellLoss loss;
    private final RateParameters start;
    private final StrengthPosterior.Range range;
    /** The observations less the parameters that no penalty touches. */
    private final int spare;

    PenalisedSolver(RateRegression regression) {
        this.regression = regression;
        this.design = regression.design();
        FittingMethod method = regression.method();
        double[] signs = PenalisedStart.signs(design, regression.data(), method);
        regression.requireUsable(signs, method.isPoisson() || method.isNormal());
        this.live = regression.live(signs);
        this.start = PenalisedStart.point(design, live, signs);
        this.freedom = regression.freedom(live, start);
        this.loss =
                start.hasNegativeLevel() && method.isPoisson() ? new CellLoss.Mirrored(method.loss()) : method.loss();
        this.spare = live.count()
                - freedom.count()
                + design.penalties(1).stream()
                        .mapToInt(EffectPenalty::contrastCount)
                        .sum();
        if (live.count() == 0) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    regression.naming().dataPointer(),
                    "the amounts add up to 0, so there are no effects to fit: leave out randomCalendar, shocks and smooth");
        }
        regression.requireIdentified(live, freedom);
        double typical = live.cells()
                .mapToDouble(cell ->
                        loss.information(live.exposures()[cell], start.at(cell)) * start.at(cell) * start.at(cell))
                .average()
                .orElse(1);
        this.range = new StrengthPosterior.Range(typical / STRENGTH_RANGE, typical * STRENGTH_RANGE);
    }

    RegressionFit fit() {
        List<EffectPenalty> penalties = design.penalties(range.weakest() * STRENGTH_RANGE);
        double tolerance =
                penalties.stream().anyMatch(penalty -> penalty.prior().isEstimated())
                        ? ESTIMATED_TOLERANCE
                        : GIVEN_TOLERANCE;
        RateParameters point = start;
        double[] lastMoves = new double[penalties.size()];
        double pace = 1;
        for (int count = 1; ; count++) {
            NewtonSolver newton = new NewtonSolver(live, regression.method(), loss, freedom, point, penalties);
            if (!newton.converge()) {
                throw regression.notConverged();
            }
            point = newton.rates();
            RegressionFit fit = new RegressionFit(regression, live, point, newton.loss(), freedom, penalties, null);
            if (penalties.isEmpty()) {
                return fit;
            }
            if (spare <= 0) {
                // The fixed effects fit every cell, so the means are the same under any strength, and the errors
                // unknown.
                return new RegressionFit(
                        regression,
                        live,
                        point,
                        newton.loss(),
                        freedom,
                        penalties,
                        new PenalisedMoments(Double.NaN, fit.unitCovariance(), live.count(), Map.of()));
            }
            Round round = new Round(fit, point, newton.loss(), penalties);
            double[] moves = round.moves();
            double change = Vectors.largestSize(moves);
            if (change < tolerance || (count == MOST_ROUNDS && change < 10 * ESTIMATED_TOLERANCE)) {
                return round.result();
            }
            if (count == MOST_ROUNDS || Double.isNaN(change)) {
                throw regression.notConverged();
            }
            // Negative amounts can make the strengths swing, so each turn slows them down.
            pace = Vectors.dot(moves, lastMoves) < -Vectors.dot(lastMoves, lastMoves) / 2
                    ? pace / 2
                    : Math.min(1, 1.2 * pace);
            lastMoves = moves;
            penalties = round.moved(Vectors.scaled(moves, pace));
        }
    }

    /** A fit under given strengths, and what it says of them. */
    private final class Round {
        private final RateParameters point;
        private final CellLoss fittedLoss;
        private final List<EffectPenalty> penalties;
        private final double[][] inverse;
        private final double effectiveParameters;
        private final double dispersion;
        private final Map<Integer, StrengthPosterior> posteriors = new HashMap<>();

        Round(RegressionFit fit, RateParameters point, CellLoss fittedLoss, List<EffectPenalty> penalties) {
            this.point = point;
            this.fittedLoss = fittedLoss;
            this.penalties = penalties;
            this.inverse = fit.unitCovariance();
            this.effectiveParameters = freedom.count()
                    - Vectors.sum(
                            Vectors.of(penalties.size(), k -> penalties.get(k).absorbedParameters(inverse)));
            // A perfect fit would leave no likelihood to weigh the strengths by.
            double pearson = Math.max(fit.pearson(), 1e-18 * range.weakest());
            this.dispersion = pearson / (live.count() - effectiveParameters);
            double squares = pearson
                    + 2
                            * Vectors.sum(Vectors.of(
                                    penalties.size(), k -> penalties.get(k).value(point.coefficients())));
            if (!Double.isFinite(squares) || !(dispersion > 0)) {
                throw regression.notConverged();
            }
            for (EffectPenalty penalty : penalties) {
                if (penalty.prior().isEstimated()) {
                    posteriors.put(
                            penalty.term(),
                            new StrengthPosterior(penalty, point.coefficients(), inverse, squares, spare, range));
                }
            }
        }

        /** For each penalty, the log of its suggested strength over its present one. */
        double[] moves() {
            return penalties.stream()
                    .mapToDouble(penalty -> Math.log(range.clamp(suggestedStrength(penalty)) / penalty.strength()))
                    .toArray();
        }

        List<EffectPenalty> moved(double[] moves) {
            return IntStream.range(0, moves.length)
                    .mapToObj(
                            k -> penalties.get(k).withStrength(penalties.get(k).strength() * Math.exp(moves[k])))
                    .toList();
        }

        private double suggestedStrength(EffectPenalty penalty) {
            StrengthPosterior posterior = posteriors.get(penalty.term());
            return posterior == null ? dispersion / Math.pow(penalty.prior().givenSd(), 2) : posterior.strength();
        }

        RegressionFit result() {
            double[] coefficients = point.coefficients();
            double[][] covariance = inverse;
            double scale = dispersion;
            Map<Integer, EffectSpread> spreads = new HashMap<>();
            for (EffectPenalty penalty : penalties) {
                StrengthPosterior posterior = posteriors.get(penalty.term());
                double given = penalty.prior().givenSd();
                spreads.put(
                        penalty.term(),
                        posterior == null ? new EffectSpread(given, Double.NaN, false) : posterior.spread());
                if (posterior == null) {
                    // A given τ must reach the errors in full even where the fit is perfect.
                    scale = Math.max(scale, penalty.strength() * given * given);
                } else if (penalty.prior().averaged()) {
                    StrengthPosterior.Average average = posterior.average();
                    coefficients = average.coefficients();
                    covariance = average.unitCovariance();
                    scale = posterior.dispersion();
                }
            }
            return new RegressionFit(
                    regression,
                    live,
                    new RateParameters(design, true, point.signs(), coefficients),
                    fittedLoss,
                    freedom,
                    penalties,
                    new PenalisedMoments(scale, covariance, effectiveParameters, spreads));
        }
    }
}
