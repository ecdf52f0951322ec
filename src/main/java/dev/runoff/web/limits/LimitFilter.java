package dev.runoff.web.limits;

import dev.runoff.work.Limits;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** Puts a request under the limits, and frees what it reserved once its answer has been written. */
@Component
class LimitFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    private final transient Limits limits;
    private final transient Capacity capacity;

    LimitFilter(Limits limits, Capacity capacity) {
        this.limits = limits;
        this.capacity = capacity;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Capacity.Lease lease = capacity.open();
        PacedResponse paced = new PacedResponse(response, TransferPace.under(limits), lease);
        try (lease;
                LimitedRequest limited = new LimitedRequest(request, limits, lease)) {
            lease.underWayWhen(paced::isOpened);
            chain.doFilter(limited, paced);
        } finally {
            paced.dropIfAbandoned();
        }
    }
}
