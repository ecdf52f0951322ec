package dev.runoff.web;

import dev.runoff.analysis.AdjustmentRequest;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.AnswersWith;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Analyses")
class AdjustmentController {
    private final Answers answers;

    AdjustmentController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping(
            path = "/v1/adjustments",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Restate a triangle",
            description =
                    "Shows what on-level premiums, inflation and the two Berquist-Sherman adjustments make of it.")
    @AnswersWith(AdjustmentRequest.Restated.class)
    void adjust(@RequestBody AdjustmentRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }
}
