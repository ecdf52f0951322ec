package dev.runoff.web.errors;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.web.limits.Capacity;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Writes a refusal as the answer, whatever format the request asked for. */
@Component
public class ProblemWriter {
    private final JsonMapper mapper;
    private final Capacity capacity;

    ProblemWriter(JsonMapper mapper, Capacity capacity) {
        this.mapper = mapper;
        this.capacity = capacity;
    }

    public void write(Refusal refusal, HttpServletResponse response) throws IOException {
        byte[] body = mapper.writeValueAsBytes(refusal.problem());
        response.resetBuffer();
        response.setStatus(refusal.code().status());
        response.setContentType(null);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        if (refusal.code() == ProblemCode.BUSY) {
            response.setIntHeader(HttpHeaders.RETRY_AFTER, capacity.retryAfterSeconds());
        }
        response.getOutputStream().write(body);
    }
}
