/** Runoff: non-life loss reserving over HTTP. Every Java type is internal. */
@NullMarked
package dev.runoff;

import org.jspecify.annotations.NullMarked;
