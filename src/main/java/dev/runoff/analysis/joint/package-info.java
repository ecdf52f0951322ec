/** Lines that are developed together. */
@NullMarked
package dev.runoff.analysis.joint;

import org.jspecify.annotations.NullMarked;
