/** A blend of the chain ladder and Cape Cod on both layers, with a distribution that was fitted on real outcomes. */
@NullMarked
package dev.runoff.model.consensus;

import org.jspecify.annotations.NullMarked;
