package dev.runoff.web;

import dev.runoff.analysis.review.Review;
import dev.runoff.analysis.review.ReviewRequest;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.report.ReviewExport;
import dev.runoff.report.review.ReviewSheets;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.AnswersWith;
import dev.runoff.web.answers.Format;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Reviews")
class ReviewController {
    private final Answers answers;

    ReviewController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping("/reviews")
    @Operation(
            summary = "Close a quarter",
            description = "Selects each origin's ultimate among several methods, adds up the segments, and gives"
                    + " the risk adjustment and the change since the previous review.")
    @AnswersWith(value = Review.class, rows = "Each origin and total of each segment, and the book's total.")
    void review(@RequestBody ReviewRequest request, HttpServletRequest http, HttpServletResponse response) {
        Format format = Format.ofReport(http);
        Options asked = Options.of(request.options(), Detail.FULL);
        // The workings need every origin's payments, whatever detail was asked for.
        ReviewRequest computed = format == Format.WORKBOOK
                ? request.withOptions(new Options(asked.quantiles(), asked.discountRates(), Detail.FULL))
                : request;
        answers.send(
                format,
                computed,
                new Answers.Download<>(
                        "review", review -> new ReviewExport(request, review), () -> ReviewSheets.cost(request)),
                response);
    }
}
