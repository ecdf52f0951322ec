/** How a request is refused, and the wording that messages share. */
@NullMarked
package dev.runoff.problem;

import org.jspecify.annotations.NullMarked;
