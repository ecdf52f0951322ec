package dev.runoff.web.observation;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;

/** Makes the log and the metrics show an answer that broke off as the failure that it is, though 200 has been sent. */
public final class BrokenAnswer {
    /** The status that proxies log for a client that left, or stopped reading. */
    public static final int CLIENT_LEFT = 499;

    private static final String STATUS = BrokenAnswer.class.getName();

    private BrokenAnswer() {}

    /** Records why the answer broke off. The first reason stands. */
    public static void mark(ServletRequest request, int status) {
        if (!isMarked(request)) {
            request.setAttribute(STATUS, status);
        }
    }

    public static boolean isMarked(ServletRequest request) {
        return request.getAttribute(STATUS) != null;
    }

    /** The response with the status of any break. */
    static HttpServletResponse shownIn(HttpServletResponse response, ServletRequest request) {
        return new HttpServletResponseWrapper(response) {
            @Override
            public int getStatus() {
                return request.getAttribute(STATUS) instanceof Integer status ? status : super.getStatus();
            }
        };
    }
}
