package dev.runoff.web;

import static java.util.Objects.requireNonNull;

import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.FitObserver;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.work.Limits;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

/** Builds the parts of the service that know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {

    @Bean
    JsonMapper jsonMapper(Limits limits) {
        return Json.mapper(RequestReader.constraints(limits));
    }

    @Bean
    RequestReader requestReader(JsonMapper mapper, RequestReader.Gate gate) {
        return new RequestReader(mapper, gate);
    }

    @Bean
    Estimator estimator(BuildProperties build, FitObserver observer) {
        return new Estimator(requireNonNull(build.getVersion()), observer);
    }
}
