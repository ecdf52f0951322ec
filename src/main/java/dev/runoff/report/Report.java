package dev.runoff.report;

import dev.runoff.estimate.Estimate;

/** An estimate that was computed before its export was priced. */
public record Report(Estimate estimate) {
    public static Report of(Estimate estimate) {
        return new Report(estimate);
    }

    public Export export() {
        return EstimatesExport.withoutRequest(estimate);
    }
}
