package dev.runoff.web;

import dev.runoff.analysis.review.Review;
import dev.runoff.analysis.review.ReviewRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Reviews")
class ReviewController {
    private final Computations computations;

    ReviewController(Computations computations) {
        this.computations = computations;
    }

    @PostMapping("/reviews")
    @Operation(
            summary = "Close a quarter",
            description = "Selects each origin's ultimate among several methods, adds up the segments, and gives"
                    + " the risk adjustment and the change since the previous review.")
    Review review(@RequestBody ReviewRequest request) {
        return computations.run(request);
    }
}
