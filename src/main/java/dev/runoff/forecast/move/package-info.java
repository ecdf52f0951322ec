/** Moves a model's settings from one valuation to another. */
@NullMarked
package dev.runoff.forecast.move;

import org.jspecify.annotations.NullMarked;
