package dev.runoff.web;

import dev.runoff.analysis.joint.JointEstimate;
import dev.runoff.analysis.joint.JointRequest;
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
class JointEstimateController {
    private final Answers answers;

    JointEstimateController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping(
            path = "/v1/joint-estimates",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Develop lines together",
            description =
                    "Fits the chain ladder to several lines at once, with correlated link ratios, and gives the total's error.")
    @AnswersWith(JointEstimate.class)
    void developTogether(@RequestBody JointRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }
}
