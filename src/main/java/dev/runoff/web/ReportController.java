package dev.runoff.web;

import dev.runoff.report.Fingerprint;
import dev.runoff.report.committee.CommitteeReport;
import dev.runoff.review.ReportJob;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.Format;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Reviews")
class ReportController {
    private final Answers answers;
    private final JsonMapper mapper;

    ReportController(Answers answers, JsonMapper mapper) {
        this.answers = answers;
        this.mapper = mapper;
    }

    @PostMapping(path = "/v1/reports", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Write a review's report",
            description =
                    "Takes a review, and returns the report for a reserving committee: one HTML file with no script"
                            + " and no outside resource, which prints on A4 and Letter.")
    @ApiResponse(
            responseCode = "200",
            description = "The report.",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_HTML_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    void report(@RequestBody ReviewRequest request, HttpServletRequest http, HttpServletResponse response) {
        Format.accepted(http, List.of(Format.HTML));
        answers.sendDocument(
                new ReportJob(request),
                CommitteeReport.cost(request),
                explained -> CommitteeReport.of(request, explained, Fingerprint.of(request, mapper), mapper),
                response);
    }
}
