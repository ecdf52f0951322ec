package dev.runoff.web.observation;

import dev.runoff.web.limits.Capacity;
import dev.runoff.web.limits.CapacityLane;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Shows how full the lanes and the shares of the heap are. */
@Component
class CapacityMetrics implements MeterBinder {
    private final Capacity capacity;

    CapacityMetrics(Capacity capacity) {
        this.capacity = capacity;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (CapacityLane lane : capacity.lanes()) {
            Gauge.builder("runoff.computations.running", lane::running)
                    .description("Computations that are running")
                    .tag("lane", lane.name())
                    .register(registry);
            Gauge.builder("runoff.computations.waiting", lane::waiting)
                    .description("Computations that wait for a turn")
                    .tag("lane", lane.name())
                    .register(registry);
            reserved(lane.name(), lane::usedBytes, registry);
        }
        reserved("bodies", capacity::bodyBytes, registry);
    }

    private static void reserved(String share, Supplier<Number> bytes, MeterRegistry registry) {
        Gauge.builder("runoff.memory.reserved", bytes)
                .description("Heap that requests have reserved")
                .baseUnit("bytes")
                .tag("share", share)
                .register(registry);
    }
}
