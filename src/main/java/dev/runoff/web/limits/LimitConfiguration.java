package dev.runoff.web.limits;

import dev.runoff.work.Limits;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.tomcat.TomcatProtocolHandlerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Turns the settings and the size of the heap into limits. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({LimitSettings.class, CapacitySettings.class})
class LimitConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(LimitConfiguration.class);

    private final HeapShares heap = HeapShares.of(Runtime.getRuntime().maxMemory());

    @Bean
    Limits limits(LimitSettings settings) {
        Limits limits = settings.limits(heap);
        if (settings.memoryBytes() == null && limits.memoryBytes() < Limits.DEFAULT.memoryBytes()) {
            LOG.warn("The heap is small, so runoff.limits.memory-bytes is {} MB", limits.memoryBytes() >> 20);
        }
        return limits;
    }

    @Bean
    Capacity capacity(CapacitySettings settings, Limits limits) {
        return new Capacity(settings, heap, limits.deadline());
    }

    /** A client that asks before it sends a body is told to go on only if the headers were not refused. */
    @Bean
    TomcatProtocolHandlerCustomizer<AbstractHttp11Protocol<?>> lateContinue() {
        return protocol -> protocol.setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
    }
}
