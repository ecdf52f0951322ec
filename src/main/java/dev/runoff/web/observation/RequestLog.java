package dev.runoff.web.observation;

import static java.util.Objects.requireNonNull;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;
import org.springframework.boot.info.BuildProperties;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each answer an id and the version, and logs its end by the route's pattern alone: a path or query is the caller's text. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public class RequestLog extends HttpFilter {
    public static final String ID_HEADER = "X-Request-Id";
    public static final String VERSION_HEADER = "Runoff-Version";

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger("runoff.requests");
    private static final String ID_KEY = "requestId";
    private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z0-9._:-]{1,64}");
    private static final long SLOW_MILLIS = 1000;
    private static final String SUBJECT_KEY = "subject";
    private static final String TRACE_KEY = "traceId";
    private static final Pattern TRACE_PARENT =
            Pattern.compile("[0-9a-f]{2}-([0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}.*");
    private static final int LONGEST_SUBJECT = 255;

    private final String version;

    RequestLog(BuildProperties build) {
        this.version = requireNonNull(build.getVersion());
    }

    /** Names the caller in the request's line. It keeps only characters that can start no line of their own. */
    public static void identify(HttpServletRequest request, String subject) {
        request.setAttribute(
                SUBJECT_KEY,
                subject.substring(0, Math.min(subject.length(), LONGEST_SUBJECT))
                        .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?"));
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        String given = request.getHeader(ID_HEADER);
        String id = given != null && PLAIN_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.setHeader(ID_HEADER, id);
        response.setHeader(VERSION_HEADER, version);
        MDC.put(ID_KEY, id);
        Matcher trace = TRACE_PARENT.matcher(requireNonNullElse(request.getHeader("traceparent"), ""));
        if (trace.matches()) {
            MDC.put(TRACE_KEY, trace.group(1));
        }
        HttpServletResponse observed = BrokenAnswer.shownIn(response, request);
        try {
            chain.doFilter(request, observed);
        } finally {
            log(request, observed.getStatus(), (System.nanoTime() - start) / 1_000_000);
            MDC.remove(ID_KEY);
            MDC.remove(TRACE_KEY);
        }
    }

    private static void log(HttpServletRequest request, int status, long millis) {
        Object subject = request.getAttribute(SUBJECT_KEY);
        Level level = subject != null || millis >= SLOW_MILLIS || status >= ProblemCode.BUSY.status()
                ? Level.INFO
                : Level.DEBUG;
        if (LOG.isEnabledForLevel(level)) {
            Object route = requireNonNullElse(
                    request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "no route");
            LoggingEventBuilder line = LOG.atLevel(level);
            (subject == null ? line : line.addKeyValue(SUBJECT_KEY, subject))
                    .addKeyValue("route", route)
                    .addKeyValue("status", status)
                    .addKeyValue("millis", millis)
                    .log(
                            BrokenAnswer.isMarked(request)
                                    ? "{} broke off with {} after {} ms{}"
                                    : "{} answered {} in {} ms{}",
                            route,
                            status,
                            millis,
                            subject == null ? "" : " for " + subject);
        }
    }
}
