package dev.runoff.web.errors;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.web.observation.BrokenAnswer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.coyote.CloseNowException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Explains every failure that reaches Spring's dispatcher. */
@RestControllerAdvice
class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final ProblemWriter writer;

    ProblemHandler(ProblemWriter writer) {
        this.writer = writer;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted() && response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) {
            // Tomcat has refused the body itself, and ProblemValve will say so; or the answer has broken off already.
            return;
        }
        if (cause(failure, CloseNowException.class) != null
                || (response.isCommitted() && cause(failure, IOException.class) != null)) {
            BrokenAnswer.mark(request, BrokenAnswer.CLIENT_LEFT);
            return;
        }
        Refusal refusal = explain(failure);
        if (response.isCommitted()) {
            BrokenAnswer.mark(request, refusal.code().status());
            return;
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        }
        writer.write(refusal, response);
    }

    private Refusal explain(Exception failure) {
        Refusal refusal = cause(failure, Refusal.class);
        if (refusal != null) {
            return refusal;
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Refusal.invalid(
                    "", "the body is missing or cut short; send a JSON object, such as one from /v1/samples");
        }
        if (failure instanceof HttpMediaTypeNotSupportedException unsupported) {
            return unsupportedType(unsupported.getSupportedMediaTypes());
        }
        if (failure instanceof InvalidMediaTypeException) {
            return unsupportedType(List.of());
        }
        if (failure instanceof HttpMediaTypeNotAcceptableException unacceptable) {
            return Refusal.of(
                    ProblemCode.NOT_ACCEPTABLE,
                    "",
                    "leave out the header Accept, or ask for " + names(unacceptable.getSupportedMediaTypes()));
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrongMethod) {
            String[] methods = wrongMethod.getSupportedMethods();
            return Refusal.of(
                    ProblemCode.METHOD_NOT_ALLOWED,
                    "",
                    "use " + (methods == null ? "another method" : String.join(" or ", methods)));
        }
        if (cause(failure, InvalidParameterException.class) != null) {
            return Refusal.invalid(
                    "",
                    "the query or form cannot be read; percent-encode it as UTF-8, and give a body its Content-Type");
        }
        if (failure instanceof TypeMismatchException mismatch) {
            return Refusal.invalid("", mismatch.getPropertyName() + " has a value of the wrong type");
        }
        if (failure instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            return response.getStatusCode().value() == ProblemCode.NOT_FOUND.status()
                    ? ProblemValve.refusal(ProblemCode.NOT_FOUND.status())
                    : Refusal.invalid(
                            "", requireNonNullElse(response.getBody().getDetail(), "the request cannot be read"));
        }
        LOG.error("A request failed unexpectedly", Redacted.of(failure));
        return ProblemValve.refusal(ProblemCode.INTERNAL_ERROR.status());
    }

    private static <T extends Throwable> @Nullable T cause(Throwable failure, Class<T> type) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        return null;
    }

    private static Refusal unsupportedType(List<MediaType> supported) {
        return Refusal.of(
                ProblemCode.UNSUPPORTED_MEDIA_TYPE, "", "send the header Content-Type with " + names(supported));
    }

    private static String names(List<MediaType> types) {
        return types.isEmpty()
                ? MediaType.APPLICATION_JSON_VALUE
                : types.stream().map(MediaType::toString).collect(Collectors.joining(" or "));
    }
}
