package dev.runoff.bench;

import tools.jackson.databind.JsonNode;

/** A triangle's reserve and its standard error; NaN where there is none. */
record ReserveAndError(double reserve, double standardError) {
    static final ReserveAndError NONE = new ReserveAndError(Double.NaN, Double.NaN);

    static ReserveAndError of(JsonNode estimate) {
        JsonNode total = estimate.path("total");
        return new ReserveAndError(
                total.path("reserve").asDouble(Double.NaN),
                total.path("standardError").asDouble(Double.NaN));
    }

    boolean isWhole(boolean withError) {
        return !Double.isNaN(reserve) && !(withError && Double.isNaN(standardError));
    }

    /** The larger relative difference of the two figures, or of the reserves alone. NaN if either lacks a figure. */
    double distanceTo(ReserveAndError peer, boolean withError) {
        return Math.max(relative(reserve, peer.reserve), withError ? relative(standardError, peer.standardError) : 0);
    }

    private static double relative(double ours, double theirs) {
        return Math.abs(ours - theirs) / Math.max(1, Math.abs(ours));
    }
}
