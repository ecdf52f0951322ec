/** Keeps each request, and all of them together, within the time and memory of one replica. */
@NullMarked
package dev.runoff.web.limits;

import org.jspecify.annotations.NullMarked;
