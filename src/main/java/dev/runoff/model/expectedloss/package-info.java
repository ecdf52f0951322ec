/** Methods that spread an expected loss along the chain ladder's pattern: Bornhuetter-Ferguson and Cape Cod. */
@NullMarked
package dev.runoff.model.expectedloss;

import org.jspecify.annotations.NullMarked;
