/** Turns a selection into blocks of reserves. */
@NullMarked
package dev.runoff.review.derive;

import org.jspecify.annotations.NullMarked;
