package dev.runoff.web;

import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.Estimator;
import dev.runoff.forecast.FitObserver;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.work.Limits;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.json.JsonMapper;

/** Builds the parts of the service that know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {

    @Bean
    Limits limits() {
        return Limits.DEFAULT;
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.mapper(StreamReadConstraints.defaults());
    }

    @Bean
    RequestReader requestReader(JsonMapper mapper) {
        return new RequestReader(mapper);
    }

    @Bean
    Estimator estimator(BuildProperties build) {
        return new Estimator(requireNonNull(build.getVersion()), FitObserver.NONE);
    }
}
