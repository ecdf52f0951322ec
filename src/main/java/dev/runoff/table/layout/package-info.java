/** Reads one table, a grid or a listing of records, into triangles. */
@NullMarked
package dev.runoff.table.layout;

import org.jspecify.annotations.NullMarked;
