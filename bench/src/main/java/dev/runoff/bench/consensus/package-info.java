/** Fits the constants of the consensus to squares whose outcomes are known. */
@NullMarked
package dev.runoff.bench.consensus;

import org.jspecify.annotations.NullMarked;
