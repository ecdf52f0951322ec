package dev.runoff.web;

import dev.runoff.analysis.Computation;
import dev.runoff.forecast.Estimator;
import org.springframework.stereotype.Component;

/** Runs every computation that a request asks for. */
@Component
public class Computations {
    private final Estimator estimator;

    Computations(Estimator estimator) {
        this.estimator = estimator;
    }

    public <T> T run(Computation<T> computation) {
        return computation.compute(estimator);
    }
}
