/** Turns a text file or a workbook into sheets of rows, within the limits. */
@NullMarked
package dev.runoff.table.source;

import org.jspecify.annotations.NullMarked;
