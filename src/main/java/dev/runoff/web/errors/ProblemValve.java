package dev.runoff.web.errors;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Answers in place of Tomcat's error page, for a request that Tomcat or a filter refuses by its status alone. */
final class ProblemValve extends ErrorReportValve {
    private final ProblemWriter writer;

    private ProblemValve(ProblemWriter writer) {
        this.writer = writer;
    }

    /** Listens for servers, because the management port has its own, which no customizer reaches. */
    @Component
    static class Installer {
        private final ProblemWriter writer;

        Installer(ProblemWriter writer) {
            this.writer = writer;
        }

        @EventListener
        void install(WebServerInitializedEvent event) {
            if (event.getWebServer() instanceof TomcatWebServer server) {
                server.getTomcat().getHost().getPipeline().addValve(new ProblemValve(writer));
            }
        }
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        AtomicBoolean connected = new AtomicBoolean();
        response.getCoyoteResponse().action(ActionCode.IS_IO_ALLOWED, connected);
        if (connected.get()) {
            try {
                writer.write(refusal(response.getStatus()), response);
                response.finishResponse();
            } catch (IOException | IllegalStateException gone) {
                response.getCoyoteResponse().action(ActionCode.CLOSE_NOW, gone);
            }
        }
    }

    static Refusal refusal(int status) {
        return switch (status) {
            case 403 -> Refusal.of(ProblemCode.FORBIDDEN, "", "the service does not allow this request");
            case 404 ->
                Refusal.of(ProblemCode.NOT_FOUND, "", "no route has this path; /swagger-ui.html lists the routes");
            case 405 -> Refusal.of(ProblemCode.METHOD_NOT_ALLOWED, "", "use GET or POST");
            case 408 -> Refusal.invalid("", "the body stopped coming; send all of it without a pause");
            case 500 ->
                Refusal.of(
                        ProblemCode.INTERNAL_ERROR,
                        "",
                        "this is a fault in the service, not in the request; please report it");
            case 503 -> Refusal.of(ProblemCode.BUSY, "", "the service is starting or stopping: send the request again");
            default ->
                Refusal.invalid(
                        "",
                        "the request is not valid HTTP/1.1; check its path, its headers"
                                + " (8 kB at most) and the length of its body");
        };
    }
}
