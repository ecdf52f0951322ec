package dev.runoff.web.security;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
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
    private static final String SCHEME = "bearer";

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
    SecurityFilterChain api(HttpSecurity http, JwtDecoder decoder) {
        return http.securityMatcher("/v1/**")
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.decoder(token -> decode(decoder, token)))
                        .authenticationEntryPoint(TokenConfiguration::challenge))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(TokenConfiguration::challenge))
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

    @Bean
    OpenApiCustomizer bearerScheme() {
        return api -> api.schemaRequirement(
                        SCHEME,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(SCHEME)
                                .bearerFormat("JWT"))
                .addSecurityItem(new SecurityRequirement().addList(SCHEME));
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

    private static void challenge(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException failure) {
        boolean hadToken = failure instanceof OAuth2AuthenticationException;
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, hadToken ? "Bearer error=\"invalid_token\"" : "Bearer");
        throw Refusal.of(
                ProblemCode.UNAUTHORIZED,
                "",
                hadToken
                        ? "the token is not valid; send one that the issuer signed for this audience, with an expiry that has not passed"
                        : "send the header Authorization: Bearer, followed by a token");
    }
}
