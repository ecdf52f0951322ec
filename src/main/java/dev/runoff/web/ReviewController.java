package dev.runoff.web;

import dev.runoff.findings.Warning;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Refusal;
import dev.runoff.report.ReviewExport;
import dev.runoff.report.review.ReviewSheets;
import dev.runoff.review.ReviewJob;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.AnswersWith;
import dev.runoff.web.answers.Format;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes that take a workbook have its own type, or one that clients give to any file. */
@RestController
@RequestMapping(
        path = "/v1",
        consumes = {Format.WORKBOOK_TYPE, MediaType.MULTIPART_FORM_DATA_VALUE, MediaType.APPLICATION_OCTET_STREAM_VALUE
        })
@Tag(name = "Reviews")
class ReviewController {
    private final Answers answers;
    private final SavedRequests savedRequests;

    ReviewController(Answers answers, SavedRequests savedRequests) {
        this.answers = answers;
        this.savedRequests = savedRequests;
    }

    @PostMapping(path = "/reviews", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Close a quarter",
            description = "Selects each origin's ultimate among several methods, adds up the segments, and gives"
                    + " the risk adjustment and the change since the previous review. It also takes a review's"
                    + " workbook in place of JSON.")
    @AnswersWith(value = Review.class, rows = "Each origin and total of each segment, and the book's total.")
    void review(@RequestBody ReviewRequest request, HttpServletRequest http, HttpServletResponse response) {
        send(Format.ofReport(http), request, List.of(), response);
    }

    /** WorkbookRoutes describes it, as part of the operation that takes JSON. */
    @Hidden
    @PostMapping("/reviews")
    void reviewWorkbook(HttpServletRequest http, HttpServletResponse response) throws IOException {
        Format format = Format.ofReport(http);
        SavedRequests.Reopened saved = savedRequests.read(http);
        if (!(saved.request() instanceof ReviewRequest request)) {
            throw Refusal.invalid(
                    "",
                    "the workbook comes from " + saved.route() + " and holds no review; /v1/saved-requests gives its"
                            + " request, and /v1/imports its triangles");
        }
        send(format, request, saved.warnings(), response);
    }

    @PostMapping(path = "/saved-requests", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Reopen a workbook",
            description =
                    "Takes any workbook that the service wrote, and returns the request behind it with its route.")
    void reopen(HttpServletRequest http, HttpServletResponse response) throws IOException {
        answers.sendJson(savedRequests.read(http).asAnswer(), response);
    }

    private void send(Format format, ReviewRequest request, List<Warning> ofUpload, HttpServletResponse response) {
        Options asked = Options.of(request.options(), Detail.FULL);
        // The workings need every origin's payments, whatever detail was asked for.
        ReviewRequest computed = format == Format.WORKBOOK
                ? request.withOptions(new Options(asked.quantiles(), asked.discountRates(), Detail.FULL))
                : request;
        answers.sendAmended(
                format,
                new ReviewJob(computed),
                review -> with(ofUpload, review),
                new Answers.Download<>(
                        "review", review -> new ReviewExport(request, review), () -> ReviewSheets.cost(request)),
                response);
    }

    private static Review with(List<Warning> ofUpload, Review review) {
        Stream<ReviewWarning> first = ofUpload.stream()
                .map(warning ->
                        new ReviewWarning(warning.code(), warning.severity(), null, null, warning.message(), null));
        return review.withWarnings(
                Stream.concat(first, review.warnings().stream()).toList());
    }
}
