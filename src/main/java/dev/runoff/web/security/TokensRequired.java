package dev.runoff.web.security;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Holds when an issuer, a key or a scope is set. Otherwise Spring Security is left out whole, and costs a request nothing. */
class TokensRequired implements Condition, AutoConfigurationImportFilter, EnvironmentAware {
    static final String SETTINGS = "spring.security.oauth2.resourceserver.jwt.";
    static final String SCOPE = "runoff.auth.required-scope";

    private boolean required;

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        return in(context.getEnvironment());
    }

    @Override
    public void setEnvironment(Environment environment) {
        required = in(environment);
    }

    @Override
    public boolean[] match(@Nullable String[] configurations, AutoConfigurationMetadata metadata) {
        boolean[] kept = new boolean[configurations.length];
        for (int k = 0; k < kept.length; k++) {
            String name = configurations[k];
            kept[k] = required || name == null || !name.startsWith("org.springframework.boot.security.");
        }
        return kept;
    }

    /**
     * A setting that is present but empty counts, so that an unset variable stops the start rather than opening the
     * API.
     */
    private static boolean in(Environment environment) {
        Binder binder = Binder.get(environment);
        return Stream.of(SETTINGS + "issuer-uri", SETTINGS + "jwk-set-uri", SETTINGS + "public-key-location", SCOPE)
                .anyMatch(source -> binder.bind(source, String.class).isBound());
    }
}
