package dev.runoff.web.errors;

import dev.runoff.web.observation.BrokenAnswer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.coyote.CloseNowException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Answers for the filters after it, which refuse a request by throwing. It follows the log and the metrics. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class RefusalFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    private final transient ProblemHandler handler;

    RefusalFilter(ProblemHandler handler) {
        this.handler = handler;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException failure) {
            handler.handle(failure, request, response);
        }
        if (BrokenAnswer.isMarked(request)) {
            throw new CloseNowException("the answer has begun, so only a dropped connection can say that it failed");
        }
    }
}
