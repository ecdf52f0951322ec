package dev.runoff.forecast;

/** A model fitted to a triangle. */
public record Fit(Forecast forecast, Findings findings) {}
