package dev.runoff.findings.codes;

import dev.runoff.problem.Kebab;

/** Whether a warning says that a figure may mislead, or only records what was done. */
public enum Severity implements Kebab {
    CAUTION,
    NOTE
}
