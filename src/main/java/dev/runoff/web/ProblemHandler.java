package dev.runoff.web;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Problem;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Gives every failure the same problem shape. */
@RestControllerAdvice
class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    @ExceptionHandler
    ResponseEntity<Problem> handle(Exception failure) {
        Problem problem = explain(failure).problem();
        HttpHeaders headers = failure instanceof ErrorResponse response ? response.getHeaders() : HttpHeaders.EMPTY;
        return ResponseEntity.status(problem.status())
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private static Refusal explain(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Refusal.invalid(
                    "", "the body is missing or cut short; send a JSON object, such as one from /v1/samples");
        }
        if (failure instanceof HttpMediaTypeNotSupportedException unsupported) {
            return Refusal.of(
                    ProblemCode.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "send the header Content-Type with " + names(unsupported.getSupportedMediaTypes()));
        }
        if (failure instanceof HttpMediaTypeNotAcceptableException unacceptable) {
            return Refusal.of(
                    ProblemCode.NOT_ACCEPTABLE,
                    "",
                    "leave out the header Accept, or ask for " + names(unacceptable.getSupportedMediaTypes()));
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrongMethod) {
            return Refusal.of(
                    ProblemCode.METHOD_NOT_ALLOWED,
                    "",
                    "use "
                            + String.join(" or ", requireNonNullElse(wrongMethod.getSupportedMethods(), new String[] {
                                "another method"
                            })));
        }
        if (failure instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            return response.getStatusCode().value() == ProblemCode.NOT_FOUND.status()
                    ? Refusal.of(ProblemCode.NOT_FOUND, "", "no route has this path; /swagger-ui.html lists the routes")
                    : Refusal.invalid(
                            "", requireNonNullElse(response.getBody().getDetail(), "the request cannot be read"));
        }
        LOG.error("A request failed unexpectedly", failure);
        return Refusal.of(
                ProblemCode.INTERNAL_ERROR, "", "this is a fault in the service, not in the request; please report it");
    }

    private static String names(List<MediaType> types) {
        return types.isEmpty()
                ? MediaType.APPLICATION_JSON_VALUE
                : types.stream().map(MediaType::toString).collect(Collectors.joining(" or "));
    }
}
