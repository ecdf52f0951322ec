package dev.runoff.model.regression;

/**
 * What a fit found of the standard deviation τ of a random term's contrasts.
 *
 * @param sd the root of the mean of τ²
 * @param variance that of τ; NaN where τ was given
 * @param uncertain whether the data leave τ so open, or so large, that its prior matters
 */
public record EffectSpread(double sd, double variance, boolean uncertain) {}
