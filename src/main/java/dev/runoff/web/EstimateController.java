package dev.runoff.web;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.forecast.Options;
import dev.runoff.report.EstimatesExport;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.Format;
import dev.runoff.web.files.Query;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.UnaryOperator;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Estimates")
class EstimateController {
    private final Answers answers;

    EstimateController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping("/estimates")
    @Operation(
            summary = "Complete a triangle",
            description = "Returns the reserve with its errors, cash flows and diagnostics. There is an example"
                    + " for every model. It also takes a CSV, TSV or xlsx file in place of JSON.")
    void estimate(@RequestBody EstimateRequest request, HttpServletRequest http, HttpServletResponse response) {
        Query.requireNone(http);
        answers.sendEstimate(Format.ofReport(http), request, UnaryOperator.identity(), response);
    }

    @PostMapping("/comparisons")
    @Operation(
            summary = "Compare models on one triangle",
            description = "A model that does not fit gets a problem in its place, and the others still answer.")
    void compare(@RequestBody ComparisonRequest request, HttpServletRequest http, HttpServletResponse response) {
        Query.requireNone(http);
        Format format = Format.ofReport(http);
        ComparisonRequest detailed = new ComparisonRequest(
                request.triangle(), request.models(), Options.of(request.options(), format.detailOfMany()));
        answers.send(
                format,
                detailed,
                new Answers.Download<>(
                        "comparison",
                        comparison -> EstimatesExport.of(detailed, comparison),
                        () -> EstimatesExport.workingsCost(detailed)),
                response);
    }
}
