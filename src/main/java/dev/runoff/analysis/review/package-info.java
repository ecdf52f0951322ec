/** A whole quarter-end: selected ultimates for each segment, the book's total and risk, and the change since last time. */
@NullMarked
package dev.runoff.analysis.review;

import org.jspecify.annotations.NullMarked;
