/** Meyers' (2019) changing settlement rate model, with its linear parameters integrated out. */
@NullMarked
package dev.runoff.model.settlement;

import org.jspecify.annotations.NullMarked;
