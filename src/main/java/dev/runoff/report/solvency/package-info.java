/** The Solvency II template S.19.01, Non-life insurance claims. */
@NullMarked
package dev.runoff.report.solvency;

import org.jspecify.annotations.NullMarked;
