/** The answer that every model gives, made from its forecast and findings. */
@NullMarked
package dev.runoff.estimate;

import org.jspecify.annotations.NullMarked;
