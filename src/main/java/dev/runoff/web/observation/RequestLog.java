package dev.runoff.web.observation;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each request an id, and logs its end by the route's pattern alone: a path or query is the caller's text. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public class RequestLog extends HttpFilter {
    public static final String ID_HEADER = "X-Request-Id";

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger("runoff.requests");
    private static final String ID_KEY = "requestId";
    private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z0-9._:-]{1,64}");
    private static final long SLOW_MILLIS = 1000;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        String given = request.getHeader(ID_HEADER);
        String id = given != null && PLAIN_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.setHeader(ID_HEADER, id);
        MDC.put(ID_KEY, id);
        HttpServletResponse observed = BrokenAnswer.shownIn(response, request);
        try {
            chain.doFilter(request, observed);
        } finally {
            log(request, observed.getStatus(), (System.nanoTime() - start) / 1_000_000);
            MDC.remove(ID_KEY);
        }
    }

    private static void log(HttpServletRequest request, int status, long millis) {
        Level level = millis >= SLOW_MILLIS || status >= ProblemCode.BUSY.status() ? Level.INFO : Level.DEBUG;
        if (LOG.isEnabledForLevel(level)) {
            Object route = requireNonNullElse(
                    request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "no route");
            LOG.atLevel(level)
                    .addKeyValue("route", route)
                    .addKeyValue("status", status)
                    .addKeyValue("millis", millis)
                    .log(
                            BrokenAnswer.isMarked(request)
                                    ? "{} broke off with {} after {} ms"
                                    : "{} answered {} in {} ms",
                            route,
                            status,
                            millis);
        }
    }
}
