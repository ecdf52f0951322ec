/** Joins what the sources of a recipe gave into segments. */
@NullMarked
package dev.runoff.table.segment;

import org.jspecify.annotations.NullMarked;
