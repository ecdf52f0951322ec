/** Suggests the recipe for a file, and asks where the file leaves a choice open. Reading never enters this package. */
@NullMarked
package dev.runoff.table.suggest;

import org.jspecify.annotations.NullMarked;
