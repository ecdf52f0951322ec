package dev.runoff.web;

import dev.runoff.analysis.exhibits.Exhibits;
import dev.runoff.analysis.exhibits.ExhibitsRequest;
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
class ExhibitController {
    private final Answers answers;

    ExhibitController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping(
            path = "/v1/exhibits",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "See a triangle's ratios",
            description = "Gives the ratios to look at before choosing a method, and tests whether case reserves or the"
                    + " speed of settlement have changed.")
    @AnswersWith(Exhibits.class)
    void exhibit(@RequestBody ExhibitsRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }
}
