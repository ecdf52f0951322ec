package dev.runoff.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers every fault of one kind, so that the caller can mend them all at once. */
public final class Violations {
    private static final int MOST_LISTED = 100;

    private final ProblemCode code;
    private final List<Violation> listed = new ArrayList<>();
    private int count;

    public Violations(ProblemCode code) {
        this.code = code;
    }

    public static Violations invalidRequest() {
        return new Violations(ProblemCode.INVALID_REQUEST);
    }

    public void add(String pointer, String message) {
        Violation violation = new Violation(pointer, message);
        if (count >= MOST_LISTED) {
            count++;
        } else if (!listed.contains(violation)) {
            listed.add(violation);
            count++;
        }
    }

    /** Adds a fault unless the list is absent or has one entry for each of {@code expected} things. */
    public void requireSize(String pointer, @Nullable List<?> list, int expected, String each) {
        if (list != null && list.size() != expected) {
            add(pointer, "has " + list.size() + " entries; give " + expected + ", one for each " + each);
        }
    }

    public void refuseIfAny() {
        if (count > 0) {
            throw new Refusal(code, listed, count);
        }
    }
}
