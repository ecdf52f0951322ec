/** The chain ladder with Mack's errors, and the development pattern that other models borrow from it. */
@NullMarked
package dev.runoff.model.chainladder;

import org.jspecify.annotations.NullMarked;
