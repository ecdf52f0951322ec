package dev.runoff.web;

import dev.runoff.review.RollForwardJob;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.AnswersWith;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Reviews")
class RollForwardController {
    private final Answers answers;

    RollForwardController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping("/roll-forwards")
    @Operation(
            summary = "Start the next review",
            description = "Carries every setting and note of the last review to new triangles, by label."
                    + " The answer is the next review's request, and can be posted as it is.")
    @AnswersWith(ReviewRequest.class)
    void rollForward(@RequestBody RollForwardRequest request, HttpServletResponse response) {
        answers.sendJson(new RollForwardJob(request), response);
    }
}
