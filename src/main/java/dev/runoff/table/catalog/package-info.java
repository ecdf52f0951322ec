/** The tables of a whole file: their names, which of them the settings ask for, and the reading of each. */
@NullMarked
package dev.runoff.table.catalog;

import org.jspecify.annotations.NullMarked;
