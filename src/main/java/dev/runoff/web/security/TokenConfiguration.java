package dev.runoff.web.security;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.web.SecurityFilterChain;

/** Requires a signed, current token with the right audience on /v1. The page and the API's description stay open. */
@Configuration(proxyBeanMethods = false)
@Conditional(TokensRequired.class)
class TokenConfiguration {
    TokenConfiguration(Environment environment) {
        String audiences = TokensRequired.SETTINGS + "audiences";
        if (Binder.get(environment)
                .bind(audiences, Bindable.listOf(String.class))
                .orElseGet(List::of)
                .isEmpty()) {
            throw new IllegalArgumentException(audiences + " is empty, which would let in tokens for any service");
        }
    }

    @Bean
    SecurityFilterChain api(HttpSecurity http, JwtDecoder decoder, Environment environment) {
        Admission admission = new Admission(
                Binder.get(environment).bind(TokensRequired.SCOPE, String.class).orElse(null));
        return http.securityMatcher("/v1/**")
                .authorizeHttpRequests(requests -> requests.anyRequest()
                        .access((caller, context) ->
                                new AuthorizationDecision(admission.admits(caller.get(), context.getRequest()))))
                .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.decoder(token -> decode(decoder, token)))
                        .authenticationEntryPoint(Admission::challenge))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(Admission::challenge)
                        .accessDeniedHandler((request, response, denial) -> admission.deny(response)))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // No cookie carries authority, so another site has nothing to forge.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    /** Spring's own validator lets a token without an expiry live for ever. */
    @Bean
    OAuth2TokenValidator<Jwt> expiryRequired() {
        return new JwtClaimValidator<>(JwtClaimNames.EXP, Objects::nonNull);
    }

    /** Spring's own validator takes only the type JWT, and so refuses the access tokens of RFC 9068. */
    @Bean
    OAuth2TokenValidator<Jwt> accessTokenTypes() {
        JwtTypeValidator types = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        return types;
    }

    static Jwt decode(JwtDecoder decoder, String token) {
        try {
            return decoder.decode(token);
        } catch (BadJwtException invalid) {
            throw invalid;
        } catch (JwtException noKeys) {
            throw Refusal.of(
                    ProblemCode.BUSY,
                    "",
                    "the token cannot be checked, because its issuer's keys cannot"
                            + " be fetched: send the request again later");
        }
    }
}
