/** Reads requests from JSON strictly, and writes answers. */
@NullMarked
package dev.runoff.json;

import org.jspecify.annotations.NullMarked;
