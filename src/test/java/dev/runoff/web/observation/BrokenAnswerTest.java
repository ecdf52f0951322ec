package dev.runoff.web.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.web.RawClient;
import dev.runoff.web.RunningService;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.Format;
import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(OutputCaptureExtension.class)
@Import(BrokenAnswerTest.Breaking.class)
class BrokenAnswerTest extends RunningService {
    private static final String ROUTE = "/breaks/{how}/{kilobytes}";

    @Autowired
    private MeterRegistry metrics;

    /** A route whose answer fails after it has written this much. */
    @RestController
    @TestComponent
    record Breaking(Answers answers) {
        @GetMapping(ROUTE)
        void answer(@PathVariable String how, @PathVariable int kilobytes, HttpServletResponse response) {
            Computation<String> nothing = new Computation<>() {
                @Override
                public Cost cost() {
                    return Cost.NONE;
                }

                @Override
                public String compute(Estimator estimator) {
                    return how;
                }
            };
            answers.send(
                    Format.JSON,
                    nothing,
                    (answer, out) -> {
                        for (int k = 0; k < kilobytes; k++) {
                            out.write(new byte[1024]);
                        }
                        if (how.equals("fault")) {
                            throw new IllegalStateException("a fault");
                        }
                        Deadline.postpone(-Duration.ofHours(1).toNanos());
                        out.write(0);
                    },
                    new Answers.Download<>("none", answer -> null),
                    response);
        }
    }

    @ParameterizedTest
    @CsvSource({"fault, 500", "late, 503"})
    void anAnswerThatBreaksOffDropsTheConnectionAndCountsAsAFailure(String how, int status, CapturedOutput log) {
        assertThatThrownBy(() -> get("/breaks/" + how + "/100")).hasCauseInstanceOf(IOException.class);

        awaitCounted(status);
        await().until(() -> log.getAll().contains(ROUTE + " broke off with " + status));
        assertThat(metrics.find("http.server.requests")
                        .tags("uri", ROUTE, "status", "200")
                        .timer())
                .isNull();
    }

    @Test
    void oneThatHasNotLeftYetBecomesAProblem() {
        assertProblem(get("/breaks/late/1"), 503, "deadline-exceeded");
    }

    @Test
    void aClientThatLeavesIsCountedApart() throws IOException {
        new RawClient(port)
                .send("GET /breaks/late/1000000 HTTP/1.1\r\nHost: localhost\r\n\r\n")
                .close();

        awaitCounted(BrokenAnswer.CLIENT_LEFT);
    }

    private void awaitCounted(int status) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> metrics.find("http.server.requests")
                                .tags("uri", ROUTE, "status", String.valueOf(status))
                                .timer()
                        != null);
    }
}
