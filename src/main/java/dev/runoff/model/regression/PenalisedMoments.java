package dev.runoff.model.regression;

import java.util.Map;

/**
 * The figures of a penalised fit that do not follow from its coefficients alone.
 *
 * @param unitCovariance of the coefficients, before the dispersion
 * @param effectiveParameters the trace of the hat matrix
 * @param spreads by term
 */
record PenalisedMoments(
        double dispersion, double[][] unitCovariance, double effectiveParameters, Map<Integer, EffectSpread> spreads) {}
