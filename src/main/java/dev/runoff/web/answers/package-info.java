/** Writes an answer in the format that the caller accepts. */
@NullMarked
package dev.runoff.web.answers;

import org.jspecify.annotations.NullMarked;
