/** Methods that forecast each increment from a volume: a premium, or a number of claims. */
@NullMarked
package dev.runoff.model.additive;

import org.jspecify.annotations.NullMarked;
