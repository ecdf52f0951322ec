package dev.runoff.forecast;

import dev.runoff.problem.Kebab;

/** How much of an estimate is returned. */
public enum Detail implements Kebab {
    FULL,
    SUMMARY,
    TOTALS
}
