package dev.runoff.forecast;

import dev.runoff.findings.Findings;

/** A model fitted to a triangle. */
public record Fit(Forecast forecast, Findings findings) {}
