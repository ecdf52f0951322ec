/** Follows single claims through their records: their balances, counts, split and excess-of-loss recoveries. */
@NullMarked
package dev.runoff.table.claims;

import org.jspecify.annotations.NullMarked;
