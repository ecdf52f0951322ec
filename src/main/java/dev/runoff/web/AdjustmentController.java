package dev.runoff.web;

import dev.runoff.analysis.AdjustmentRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Analyses")
class AdjustmentController {
    private final Computations computations;

    AdjustmentController(Computations computations) {
        this.computations = computations;
    }

    @PostMapping(
            path = "/v1/adjustments",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Restate a triangle",
            description =
                    "Shows what on-level premiums, inflation and the two Berquist-Sherman adjustments make of it.")
    AdjustmentRequest.Restated adjust(@RequestBody AdjustmentRequest request) {
        return computations.run(request);
    }
}
