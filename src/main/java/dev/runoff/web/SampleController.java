package dev.runoff.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(path = "/v1/samples", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Samples")
class SampleController {
    private final Samples samples;

    SampleController(Samples samples) {
        this.samples = samples;
    }

    @GetMapping
    @Operation(summary = "List the samples", description = "Each is a complete request for the route that it names.")
    Samples.SampleList listSamples() {
        return samples.index();
    }

    @GetMapping("/{name}")
    @Operation(summary = "Get a sample", description = "Post the answer, as it is, to the sample's route.")
    @ApiResponse(
            responseCode = "200",
            description = "The request.",
            content = @Content(schema = @Schema(types = "object")))
    JsonNode getSample(
            @Parameter(description = "The sample's name.", example = "chain-ladder") @PathVariable String name) {
        return samples.request(name);
    }
}
