/** The immutable run-off triangle: its layers, gaps, exposure and calendar. */
@NullMarked
package dev.runoff.triangle;

import org.jspecify.annotations.NullMarked;
