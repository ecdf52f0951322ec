/** Gives every failure the problem shape, wherever it arises. */
@NullMarked
package dev.runoff.web.errors;

import org.jspecify.annotations.NullMarked;
