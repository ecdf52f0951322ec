/** Finds the grids and listings on a sheet, with their titles. It judges by looks, and reads no amount. */
@NullMarked
package dev.runoff.table.find;

import org.jspecify.annotations.NullMarked;
