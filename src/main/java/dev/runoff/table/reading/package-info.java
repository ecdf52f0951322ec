/** Reads files as a recipe says. It guesses nothing that the recipe could state. */
@NullMarked
package dev.runoff.table.reading;

import org.jspecify.annotations.NullMarked;
