/** One triangle at two valuations: which origins and ages correspond, and how development falls between. */
@NullMarked
package dev.runoff.triangle.succession;

import org.jspecify.annotations.NullMarked;
