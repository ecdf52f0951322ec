package dev.runoff.web.security;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.web.observation.RequestLog;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsProcessor;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;

/** Lets pages on the listed origins call the service. It comes before the token check, as a preflight has no token. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
@EnableConfigurationProperties(CrossOriginFilter.Settings.class)
class CrossOriginFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @ConfigurationProperties(prefix = "runoff.cors", ignoreUnknownFields = false)
    record Settings(@DefaultValue List<String> allowedOrigins) {}

    private final transient CorsConfiguration allowed = new CorsConfiguration();
    private final transient CorsProcessor processor = new DefaultCorsProcessor() {
        @Override
        protected void rejectRequest(ServerHttpResponse response) {
            throw Refusal.of(ProblemCode.FORBIDDEN, "", "a page on another origin may use only GET, HEAD and POST");
        }
    };

    CrossOriginFilter(Settings settings) {
        allowed.setAllowedOrigins(settings.allowedOrigins());
        allowed.setAllowedMethods(List.of("GET", "HEAD", "POST"));
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE,
                RequestLog.ID_HEADER,
                RequestLog.VERSION_HEADER));
        allowed.setMaxAge(Duration.ofHours(1));
    }

    /**
     * Other requests from an unlisted origin pass without the headers that would let the page read the answer. To
     * refuse them would also refuse the service's own page behind a proxy, which changes the origin that the service
     * sees.
     */
    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean listed = allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) != null;
        if (listed) {
            processor.processRequest(allowed, request, response);
        }
        if (!CorsUtils.isPreFlightRequest(request)) {
            chain.doFilter(request, response);
        } else if (!listed) {
            throw Refusal.of(
                    ProblemCode.FORBIDDEN, "", "this origin is not listed in the setting runoff.cors.allowed-origins");
        }
    }
}
