package dev.runoff.triangle;

/** The known sum of an origin's increments from column {@code from} to {@code to}, both included, across a gap. */
public record Span(int origin, int from, int to, double amount) {}
