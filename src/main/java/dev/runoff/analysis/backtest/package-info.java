/** Tests models on history: fit without the last diagonals, and see where the outcome fell. */
@NullMarked
package dev.runoff.analysis.backtest;

import org.jspecify.annotations.NullMarked;
