/** Writes estimates as CSV and as workbooks. */
@NullMarked
package dev.runoff.table.export;

import org.jspecify.annotations.NullMarked;
