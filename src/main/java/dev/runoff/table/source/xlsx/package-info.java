/** Streams the cells of an xlsx workbook, transitional or strict, with StAX. */
@NullMarked
package dev.runoff.table.source.xlsx;

import org.jspecify.annotations.NullMarked;
