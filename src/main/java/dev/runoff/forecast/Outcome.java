package dev.runoff.forecast;

/** The forecast of one sum of future cells. */
public record Outcome(double mean, Variance variance, Distribution distribution) {}
