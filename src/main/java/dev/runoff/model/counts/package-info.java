/** Methods that project claim counts, and pay each claim. */
@NullMarked
package dev.runoff.model.counts;

import org.jspecify.annotations.NullMarked;
