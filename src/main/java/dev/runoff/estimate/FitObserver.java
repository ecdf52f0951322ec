package dev.runoff.estimate;

/** Hears of every fit, so that the service can count and time them. */
public interface FitObserver {
    FitObserver NONE = (model, outcome, nanos) -> {};

    /** Called when a fit ends. The outcome is "estimate" or the code of the problem. */
    void ended(String model, String outcome, long nanos);
}
