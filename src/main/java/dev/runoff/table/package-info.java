/** Reads triangles from tables, laid out as a grid or as records. */
@NullMarked
package dev.runoff.table;

import org.jspecify.annotations.NullMarked;
