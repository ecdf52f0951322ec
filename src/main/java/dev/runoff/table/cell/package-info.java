/** Reads one cell as an amount, a period, an age or a label. */
@NullMarked
package dev.runoff.table.cell;

import org.jspecify.annotations.NullMarked;
