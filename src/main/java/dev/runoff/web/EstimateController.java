package dev.runoff.web;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.forecast.Estimate;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Estimates")
class EstimateController {
    private final Computations computations;

    EstimateController(Computations computations) {
        this.computations = computations;
    }

    @PostMapping(path = "/estimates", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Complete a triangle",
            description =
                    "Returns the reserve with its errors, cash flows and diagnostics. There is an example for every model.")
    Estimate estimate(@RequestBody EstimateRequest request) {
        return computations.run(request);
    }

    @PostMapping(path = "/comparisons", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Compare models on one triangle",
            description = "A model that does not fit gets a problem in its place, and the others still answer.")
    ComparisonRequest.Comparison compare(@RequestBody ComparisonRequest request) {
        return computations.run(request);
    }
}
