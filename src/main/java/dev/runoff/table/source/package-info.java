/** Turns the bytes of a text file or a workbook into rows of cells. */
@NullMarked
package dev.runoff.table.source;

import org.jspecify.annotations.NullMarked;
