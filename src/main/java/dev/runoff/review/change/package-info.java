/** Explains the change since the last review, and carries its settings to the next. */
@NullMarked
package dev.runoff.review.change;

import org.jspecify.annotations.NullMarked;
