/** Restatements of a triangle before a model is fitted: premium rates, inflation, case reserving and settlement. */
@NullMarked
package dev.runoff.adjustment;

import org.jspecify.annotations.NullMarked;
