package dev.runoff.web;

import dev.runoff.analysis.PowerSweepRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Analyses")
class AnalysisController {
    private final Computations computations;

    AnalysisController(Computations computations) {
        this.computations = computations;
    }

    @PostMapping("/power-sweeps")
    @Operation(summary = "Sweep the Tweedie power", description = "Shows how far the reserve depends on the criterion.")
    PowerSweepRequest.PowerSweep sweepPower(@RequestBody PowerSweepRequest request) {
        return computations.run(request);
    }
}
