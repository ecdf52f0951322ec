/** Fits a segment's methods, and selects among them. */
@NullMarked
package dev.runoff.review.select;

import org.jspecify.annotations.NullMarked;
