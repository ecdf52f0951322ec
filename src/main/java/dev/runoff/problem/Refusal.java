package dev.runoff.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;

/** Thrown when a request cannot be answered. It is an expected outcome, so it carries no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ProblemCode code;
    private final transient List<Violation> violations;
    private final int count;

    Refusal(ProblemCode code, List<Violation> violations, int count) {
        super(violations.get(0).message() + (count > 1 ? " (and " + (count - 1) + " more)" : ""), null, false, false);
        this.code = code;
        this.violations = List.copyOf(violations);
        this.count = count;
    }

    public static Refusal of(ProblemCode code, String pointer, String message) {
        return new Refusal(code, List.of(new Violation(pointer, message)), 1);
    }

    public static Refusal invalid(String pointer, String message) {
        return of(ProblemCode.INVALID_REQUEST, pointer, message);
    }

    public ProblemCode code() {
        return code;
    }

    public List<Violation> violations() {
        return violations;
    }

    /** Whether this ends the whole request, even where one failed item leaves the others standing. */
    public boolean endsRequest() {
        return code == ProblemCode.DEADLINE_EXCEEDED;
    }

    /** The same refusal for a request that holds the part at {@code from} in the place {@code to}. */
    public Refusal moved(String from, String to) {
        return map(violation -> violation.pointer().startsWith(from)
                ? new Violation(to + violation.pointer().substring(from.length()), violation.message())
                : violation);
    }

    /** The same refusal with every message opened by {@code subject}. */
    public Refusal about(String subject) {
        return map(violation -> new Violation(violation.pointer(), subject + ": " + violation.message()));
    }

    public Problem problem() {
        return new Problem(
                "urn:runoff:problem:" + code.label(),
                code.title(),
                code.status(),
                requireNonNull(getMessage()),
                code.label(),
                violations);
    }

    private Refusal map(UnaryOperator<Violation> change) {
        return endsRequest()
                ? this
                : new Refusal(code, violations.stream().map(change).toList(), count);
    }
}
