package dev.runoff.web.errors;

/** A failure with its types and stack traces but without its messages, which may quote a request. */
public final class Redacted extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CAUSES = 10;

    private Redacted(Throwable failure, int causes) {
        super(
                failure.getClass().getName(),
                failure.getCause() == null || causes == 0 ? null : new Redacted(failure.getCause(), causes - 1));
        setStackTrace(failure.getStackTrace());
    }

    public static Redacted of(Throwable failure) {
        return new Redacted(failure, MOST_CAUSES);
    }
}
