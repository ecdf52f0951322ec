package dev.runoff.problem;

/** The stable reasons for which a request is refused. */
public enum ProblemCode implements Kebab {
    INVALID_REQUEST(400, "The request is not valid"),
    UNAUTHORIZED(401, "A valid token is needed"),
    FORBIDDEN(403, "The request is not allowed"),
    NOT_FOUND(404, "There is nothing at this path"),
    METHOD_NOT_ALLOWED(405, "This path does not take that method"),
    NOT_ACCEPTABLE(406, "The answer cannot be given in that format"),
    TOO_LARGE(413, "The request is over a limit"),
    UNSUPPORTED_MEDIA_TYPE(415, "The body cannot be read in that format"),
    NEGATIVE_CELLS(422, "The model cannot take negative amounts"),
    NON_POSITIVE_CELLS(422, "The model needs positive amounts"),
    NON_POSITIVE_MEAN(422, "The model gives a mean that is not positive"),
    INVALID_EXPOSURE(422, "The model cannot use this exposure"),
    NOT_IDENTIFIED(422, "The data do not determine the model"),
    NO_FINITE_SOLUTION(422, "The model has no finite solution"),
    NOT_CONVERGED(422, "The fit did not converge"),
    TAIL_NOT_FITTED(422, "No tail curve fits the factors"),
    TOO_FEW_COMMON_CELLS(422, "The lines have too few cells in common"),
    MODEL_NOT_SUPPORTED(422, "The model cannot take part in this analysis"),
    BUSY(429, "The service is busy"),
    INTERNAL_ERROR(500, "The service failed"),
    DEADLINE_EXCEEDED(503, "The computation ran out of time");

    private final int status;
    private final String title;

    ProblemCode(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }
}
