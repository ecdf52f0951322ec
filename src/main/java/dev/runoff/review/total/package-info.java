/** Adds segments up. */
@NullMarked
package dev.runoff.review.total;

import org.jspecify.annotations.NullMarked;
