package dev.runoff.web.observation;

import dev.runoff.estimate.FitObserver;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Counts and times fits by model and outcome. */
@Component
class FitMetrics implements FitObserver {
    private record Kind(String model, String outcome) {}

    private final MeterRegistry registry;
    private final Map<Kind, Timer> timers = new ConcurrentHashMap<>();

    FitMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    @Override
    public void ended(String model, String outcome, long nanos) {
        timers.computeIfAbsent(new Kind(model, outcome), this::timer).record(nanos, TimeUnit.NANOSECONDS);
    }

    private Timer timer(Kind kind) {
        return Timer.builder("runoff.fits")
                .description("Fits, with the time that each took")
                .tag("model", kind.model())
                .tag("outcome", kind.outcome())
                .register(registry);
    }
}
