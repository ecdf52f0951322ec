/** The recipe, which says how files become segments. It is a stored format: reviews and workbooks keep it. */
@NullMarked
package dev.runoff.recipe;

import org.jspecify.annotations.NullMarked;
