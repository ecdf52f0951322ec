/** What a computation costs, when it must stop, and how it spreads over the cores. */
@NullMarked
package dev.runoff.work;

import org.jspecify.annotations.NullMarked;
