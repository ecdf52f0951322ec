/** The sheets of a review: the book's summary, and each segment's selection. */
@NullMarked
package dev.runoff.report.review;

import org.jspecify.annotations.NullMarked;
