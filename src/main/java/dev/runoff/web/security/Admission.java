package dev.runoff.web.security;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.web.observation.RequestLog;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;

/** Decides whether a valid token opens the API, and tells a refused caller why, as RFC 6750 has it. */
record Admission(@Nullable String scope) {
    /** Spring's own descriptions can quote the token, so each is known by a phrase and replaced. */
    private static final List<Map.Entry<String, String>> REASONS = List.of(
            Map.entry("expired", "has expired"),
            Map.entry("used before", "is not valid yet"),
            Map.entry("exp claim", "has no expiry"),
            Map.entry("aud claim", "is for another audience"),
            Map.entry("iss claim", "is from another issuer"),
            Map.entry("typ value", "is of another type"));

    Admission {
        if (scope != null && !scope.matches("[!#-\\[\\]-~]+")) {
            throw new IllegalArgumentException(TokensRequired.SCOPE + " must be one scope, without spaces or quotes");
        }
    }

    boolean admits(@Nullable Authentication caller, HttpServletRequest request) {
        if (!(caller instanceof JwtAuthenticationToken token)) {
            return false;
        }
        RequestLog.identify(request, requireNonNullElse(token.getToken().getSubject(), "unnamed"));
        return scope == null
                || token.getAuthorities().stream()
                        .anyMatch(granted -> ("SCOPE_" + scope).equals(granted.getAuthority()));
    }

    void deny(HttpServletResponse response) {
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\", scope=\"" + scope + "\"");
        throw Refusal.of(ProblemCode.FORBIDDEN, "", "the token lacks the scope " + scope + "; ask the issuer for it");
    }

    static void challenge(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure) {
        if (!(failure instanceof OAuth2AuthenticationException)) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            throw Refusal.of(
                    ProblemCode.UNAUTHORIZED, "", "send the header Authorization: Bearer, followed by a token");
        }
        String reason = "the token " + reason(failure);
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\", error_description=\"" + reason + "\"");
        throw Refusal.of(
                ProblemCode.UNAUTHORIZED,
                "",
                reason + "; send one that the issuer signed for this audience, with an expiry that has not passed");
    }

    private static String reason(AuthenticationException failure) {
        String found = failure.getCause() instanceof JwtValidationException invalid
                ? invalid.getErrors().toString()
                : "";
        return REASONS.stream()
                .filter(reason -> found.contains(reason.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("is not valid, or not signed by the issuer");
    }
}
