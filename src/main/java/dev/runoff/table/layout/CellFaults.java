package dev.runoff.table.layout;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;

/** Gathers the faulty cells of a file, and stops reading once there are more than a problem lists. */
final class CellFaults {
    private static final int MOST = 100;

    private final Violations violations = Violations.invalidRequest();
    private int count;

    /** Runs one step of the reading, and keeps its refusal for later if a cell is at fault. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            keep(refusal);
        }
    }

    void keep(Refusal refusal) {
        if (refusal.code() != ProblemCode.INVALID_REQUEST) {
            throw refusal;
        }
        add(refusal);
    }

    void add(Refusal refusal) {
        refusal.violations().forEach(violation -> violations.add(violation.pointer(), violation.message()));
        if (++count >= MOST) {
            refuseIfAny();
        }
    }

    void refuseIfAny() {
        violations.refuseIfAny();
    }
}
