package dev.runoff.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.analysis.Admission;
import dev.runoff.analysis.Computation;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.time.Duration;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/**
 * The service without HTTP, under limits that keep each input quick. Whatever it throws but a refusal would be a 500.
 */
final class Harness {
    static final Limits LIMITS = new Limits(
            60,
            1 << 20,
            1 << 20,
            4 << 20,
            4 << 20,
            20,
            100,
            200,
            100,
            10,
            10,
            2000,
            3e8,
            64 << 20,
            Duration.ofSeconds(2));
    static final JsonMapper MAPPER = Json.mapper(RequestReader.constraints(LIMITS));
    static final RequestReader READER = new RequestReader(MAPPER);

    private Harness() {}

    static <T> T run(Computation<T> request) {
        Admission.check(request, LIMITS);
        return Deadline.within(LIMITS.deadline(), () -> request.compute(Fixtures.ESTIMATOR));
    }

    /** Writes the answer or the problem, as the service would. */
    static String answer(Supplier<Object> work) {
        Object answer;
        try {
            answer = work.get();
        } catch (Refusal refusal) {
            answer = refusal.problem();
        }
        String json = MAPPER.writeValueAsString(answer);
        assertThat(json).doesNotContain("\"code\":\"internal-error\"");
        return json;
    }
}
