package dev.runoff.web.page;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a browser run only the service's own scripts and styles, and send data nowhere else. */
@Component
class PageHeaders extends OncePerRequestFilter {
    private static final String STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'; base-uri 'none'; "
            + "form-action 'none'; frame-ancestors 'none'; ";
    private static final String PAGE = STRICT + "style-src 'self'; img-src 'self'";

    /** Swagger UI styles its elements inline, and keeps its icons in its style sheet. */
    private static final String SWAGGER_UI = STRICT + "style-src 'self' 'unsafe-inline'; img-src 'self' data:";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        if (!path.startsWith("/v1/")) {
            response.setHeader("Content-Security-Policy", path.startsWith("/swagger-ui/") ? SWAGGER_UI : PAGE);
            response.setHeader("X-Content-Type-Options", "nosniff");
            // The modules' names carry no version, so after an upgrade a cache could mix old ones with new.
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        }
        chain.doFilter(request, response);
    }
}
